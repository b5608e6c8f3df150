package org.mapremix.generator.nn;

import org.nd4j.linalg.api.ndarray.INDArray;

/** A convolution's two passes as matrix products, where ND4J's own op would be slow. */
interface Products {
  void forward(INDArray values, INDArray weights, INDArray bias, INDArray result);

  void backward(
      INDArray values,
      INDArray weights,
      INDArray gradient,
      INDArray atInput,
      INDArray atKernel,
      INDArray atBias);
}
