package org.mapremix.generator.nn;

import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;

/** Layers one after another; with none it passes its input on. */
record Chain(List<Node> nodes, Shape output) implements Node {
  @Override
  public INDArray forward(INDArray input) {
    INDArray values = input;
    for (Node node : nodes) {
      values = node.forward(values);
    }
    return values;
  }

  @Override
  public INDArray backward(INDArray gradient) {
    INDArray values = gradient;
    for (int i = nodes.size() - 1; i >= 0; i--) {
      values = nodes.get(i).backward(values);
    }
    return values;
  }

  @Override
  public List<Convolution> convolutions() {
    return nodes.stream().flatMap(node -> node.convolutions().stream()).toList();
  }

  @Override
  public List<Modulated> modulations() {
    return nodes.stream().flatMap(node -> node.modulations().stream()).toList();
  }
}
