package org.mapremix.generator.nn;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Two branches that read the same input, added together. */
final class Sum implements Node {

  private final Node first;
  private final Node second;
  private final Arena.Op add;
  private final INDArray result;
  private final Supplier<INDArray> inputGradient;

  Sum(Arena arena, Shape input, Node first, Node second) {
    if (!first.output().equals(second.output())) {
      throw new IllegalArgumentException(
          "cannot add " + first.output() + " and " + second.output());
    }
    inputGradient = arena.onDemand(input);

    this.first = first;
    this.second = second;
    add = arena.op("add");
    result = arena.array(first.output());
  }

  @Override
  public Shape output() {
    return first.output();
  }

  @Override
  public INDArray forward(INDArray values) {
    return add.from(first.forward(values), second.forward(values)).into(result);
  }

  @Override
  public INDArray backward(INDArray gradient) {
    return add.from(first.backward(gradient), second.backward(gradient)).into(inputGradient.get());
  }

  @Override
  public boolean forgetsOutput() {
    return true;
  }

  @Override
  public List<Convolution> convolutions() {
    return Stream.concat(first.convolutions().stream(), second.convolutions().stream()).toList();
  }

  @Override
  public List<Modulated> modulations() {
    return Stream.concat(first.modulations().stream(), second.modulations().stream()).toList();
  }
}
