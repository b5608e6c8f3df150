package org.mapremix.generator.nn;

import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Calls a layer with plain arrays, for arithmetic that ND4J has no fast op for. */
final class Port {
  private final Node node;
  private final INDArray input;
  private final INDArray outputGradient;

  Port(Arena arena, Shape inputShape, Node node) {
    this.node = node;
    input = arena.array(inputShape);
    outputGradient = arena.array(node.output());
  }

  static Port of(Arena arena, Shape input, Blueprint blueprint) {
    return new Port(arena, input, blueprint.build(arena, input));
  }

  float[] forward(float[] values) {
    Arena.write(values, 0, input);
    return Arena.read(node.forward(input));
  }

  float[] backward(float[] gradient) {
    Arena.write(gradient, 0, outputGradient);
    return Arena.read(node.backward(outputGradient));
  }

  List<Convolution> convolutions() {
    return node.convolutions();
  }
}
