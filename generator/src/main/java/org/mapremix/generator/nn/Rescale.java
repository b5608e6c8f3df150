package org.mapremix.generator.nn;

import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * Halves an image by averaging 2 × 2 blocks, or doubles it by spreading each value evenly over a
 * block. Each is the other's gradient, and pooling is several times faster than {@code
 * upsampling2d}.
 */
final class Rescale implements Node {
  /**
   * Kernel, stride, padding and dilation for each axis, then no padding, its treatment, and NHWC.
   */
  private static final long[] POOLING = {2, 2, 2, 2, 0, 0, 1, 1, 0, 0, 1};

  private final boolean halves;
  private final Shape output;
  private final Arena.Op average;
  private final Arena.Op spread;
  private final Supplier<INDArray> small;
  private final Supplier<INDArray> large;

  Rescale(Arena arena, Shape input, boolean halves) {
    if (halves && (input.height() % 2 != 0 || input.width() % 2 != 0)) {
      throw new IllegalArgumentException("cannot halve " + input);
    }
    this.halves = halves;
    output =
        halves
            ? input.resized(input.height() / 2, input.width() / 2)
            : input.resized(input.height() * 2, input.width() * 2);
    average = arena.op("avgpool2d", POOLING);
    spread = arena.op("avgpool2d_bp", POOLING);
    small = arena.onDemand(halves ? output : input);
    large = arena.onDemand(halves ? input : output);
  }

  @Override
  public Shape output() {
    return output;
  }

  @Override
  public INDArray forward(INDArray input) {
    return halves ? average(input) : spread(input);
  }

  @Override
  public INDArray backward(INDArray gradient) {
    return halves ? spread(gradient) : average(gradient);
  }

  private INDArray average(INDArray values) {
    return average.from(values).into(small.get());
  }

  /** The op reads only the shape of its first input. */
  private INDArray spread(INDArray values) {
    return spread.from(large.get(), values).into(large.get());
  }
}
