package org.mapremix.generator.nn;

import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;

/** The mean of each 3 × 3 neighbourhood, as far as it lies within the image. */
final class Blur implements Node {
  /** Kernel, stride, padding and dilation for each axis, then "same", padding left out, NHWC. */
  private static final long[] POOLING = {3, 3, 1, 1, 0, 0, 1, 1, 1, 0, 1};

  private final Shape shape;
  private final Arena.Op forward;
  private final Arena.Op backward;
  private final INDArray result;
  private final Supplier<INDArray> inputGradient;

  Blur(Arena arena, Shape shape) {
    this.shape = shape;
    forward = arena.op("avgpool2d", POOLING);
    backward = arena.op("avgpool2d_bp", POOLING);
    result = arena.array(shape);
    inputGradient = arena.onDemand(shape);
  }

  @Override
  public Shape output() {
    return shape;
  }

  @Override
  public INDArray forward(INDArray input) {
    return forward.from(input).into(result);
  }

  @Override
  public INDArray backward(INDArray gradient) {
    return backward.from(result, gradient).into(inputGradient.get());
  }
}
