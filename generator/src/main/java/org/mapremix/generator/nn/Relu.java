package org.mapremix.generator.nn;

import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.impl.scalar.RectifiedLinear;
import org.nd4j.linalg.api.ops.impl.scalar.Step;
import org.nd4j.linalg.factory.Nd4j;

/** max(0, x). Its gradient is a step times a product, which is much faster than {@code relu_bp}. */
final class Relu implements Node {

  private final Shape shape;
  private final Arena.Op multiply;
  private final Supplier<INDArray> own;
  private final Supplier<INDArray> inputGradient;

  private boolean overwrites;
  private INDArray result;

  Relu(Arena arena, Shape shape) {
    inputGradient = arena.onDemand(shape);
    this.shape = shape;
    multiply = arena.op("multiply");
    own = arena.onDemand(shape);
  }

  /** Spares an array, where the layer before has no more use for its output. */
  void overwriteInput() {
    overwrites = true;
  }

  @Override
  public Shape output() {
    return shape;
  }

  @Override
  public INDArray forward(INDArray input) {
    result = overwrites ? input : own.get();
    Nd4j.exec(new RectifiedLinear(input, result));
    return result;
  }

  @Override
  public INDArray backward(INDArray gradient) {
    Nd4j.exec(new Step(result, inputGradient.get()));
    return multiply.from(inputGradient.get(), gradient).into(inputGradient.get());
  }
}
