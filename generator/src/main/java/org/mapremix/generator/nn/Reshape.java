package org.mapremix.generator.nn;

import org.nd4j.linalg.api.ndarray.INDArray;

/** The same values in the same order, seen in another shape. */
record Reshape(Shape input, Shape output) implements Node {
  @Override
  public INDArray forward(INDArray values) {
    return view(values, output);
  }

  @Override
  public INDArray backward(INDArray gradient) {
    return view(gradient, input);
  }

  private static INDArray view(INDArray values, Shape shape) {
    return values.reshape('c', shape.batch(), shape.height(), shape.width(), shape.channels());
  }
}
