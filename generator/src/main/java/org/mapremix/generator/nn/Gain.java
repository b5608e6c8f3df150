package org.mapremix.generator.nn;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Multiplies each channel by a fixed number. */
final class Gain implements Node {
  private final Shape shape;
  private final Arena.Op multiply;
  private final INDArray gains;
  private final INDArray result;
  private final Supplier<INDArray> inputGradient;

  Gain(Arena arena, Shape shape, IntToDoubleFunction ofChannel) {
    this.shape = shape;
    multiply = arena.op("multiply");
    // Whole images of gains multiply several times faster than a short vector that is broadcast.
    gains = arena.array(shape);
    float[] values = new float[shape.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) ofChannel.applyAsDouble(i % shape.channels());
    }
    Arena.write(values, 0, gains);
    result = arena.array(shape);
    inputGradient = arena.onDemand(shape);
  }

  @Override
  public Shape output() {
    return shape;
  }

  @Override
  public INDArray forward(INDArray input) {
    return multiply.from(input, gains).into(result);
  }

  @Override
  public INDArray backward(INDArray gradient) {
    return multiply.from(gradient, gains).into(inputGradient.get());
  }
}
