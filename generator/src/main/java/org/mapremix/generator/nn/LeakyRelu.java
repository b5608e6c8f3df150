package org.mapremix.generator.nn;

import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.impl.scalar.Step;
import org.nd4j.linalg.factory.Nd4j;

/** x where it is positive, else a fifth of it, as GANs use so that no gradient dies. */
final class LeakyRelu implements Node {
  private static final float LEAK = 0.2f;

  private final Shape shape;
  private final Arena.Op multiply;
  private final INDArray slope;
  private final INDArray result;
  private final Supplier<INDArray> inputGradient;

  LeakyRelu(Arena arena, Shape shape) {
    inputGradient = arena.onDemand(shape);
    this.shape = shape;
    multiply = arena.op("multiply");
    slope = arena.array(shape);
    result = arena.array(shape);
  }

  @Override
  public Shape output() {
    return shape;
  }

  @Override
  public INDArray forward(INDArray input) {
    Nd4j.exec(new Step(input, slope));
    slope.muli(1 - LEAK).addi(LEAK);
    return multiply.from(input, slope).into(result);
  }

  @Override
  public INDArray backward(INDArray gradient) {
    return multiply.from(gradient, slope).into(inputGradient.get());
  }
}
