package org.mapremix.generator.nn;

import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.impl.scalar.RectifiedLinear;
import org.nd4j.linalg.api.ops.impl.scalar.Step;
import org.nd4j.linalg.factory.Nd4j;

/** max(0, x). Its gradient is a step times a product, which is much faster than {@code relu_bp}. */
final class Relu implements Node {
  private final Arena arena;
  private final Shape shape;
  private final Arena.Op multiply;
  private final INDArray result;
  private INDArray inputGradient;

  Relu(Arena arena, Shape shape) {
    this.arena = arena;
    this.shape = shape;
    multiply = arena.op("multiply");
    result = arena.array(shape);
  }

  @Override
  public Shape output() {
    return shape;
  }

  @Override
  public INDArray forward(INDArray input) {
    Nd4j.exec(new RectifiedLinear(input, result));
    return result;
  }

  @Override
  public INDArray backward(INDArray gradient) {
    if (inputGradient == null) {
      inputGradient = arena.array(shape);
    }
    Nd4j.exec(new Step(result, inputGradient));
    return multiply.from(inputGradient, gradient).into(inputGradient);
  }
}
