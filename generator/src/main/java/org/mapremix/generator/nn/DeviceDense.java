package org.mapremix.generator.nn;

import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * A 1 × 1 convolution as one matrix product on the device. At every call, ND4J's convolution either
 * copies its input into patches or has cuDNN time all its algorithms, and a pixel-RNN makes
 * thousands of small calls.
 */
final class DeviceDense implements Products {
  private final Arithmetic arithmetic;
  private final Arena.Op product;
  private final Arena.Op firstTransposed;
  private final Arena.Op secondTransposed;
  private final Arena.Op columnSums;

  DeviceDense(Arena arena) {
    arithmetic = new Arithmetic(arena);
    product = arena.op("matmul", 0, 0);
    firstTransposed = arena.op("matmul", 1, 0);
    secondTransposed = arena.op("matmul", 0, 1);
    columnSums = arena.op("reduce_sum", 0);
  }

  @Override
  public void forward(INDArray values, INDArray weights, INDArray bias, INDArray result) {
    INDArray sums = product.from(matrix(values), matrix(weights)).into(matrix(result));
    arithmetic.add(sums, bias, sums);
  }

  @Override
  public void backward(
      INDArray values,
      INDArray weights,
      INDArray gradient,
      INDArray atInput,
      INDArray atKernel,
      INDArray atBias) {
    INDArray slopes = matrix(gradient);
    secondTransposed.from(slopes, matrix(weights)).into(matrix(atInput));
    firstTransposed.from(matrix(values), slopes).into(matrix(atKernel));
    columnSums.from(slopes).into(atBias);
  }

  /** A view with a column for each channel. */
  private static INDArray matrix(INDArray images) {
    long channels = images.size(Shape.CHANNELS);
    return images.reshape('c', images.length() / channels, channels);
  }
}
