package org.mapremix.generator.nn;

import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * A layer built for one input shape. It returns arrays of its own, which the next call overwrites,
 * and writes to one that it is given only if the layer before {@link #forgetsOutput}.
 */
interface Node {
  Shape output();

  INDArray forward(INDArray input);

  /** Turns the gradient at the last forward pass's output into that at its input. */
  INDArray backward(INDArray gradient);

  /** Whether its output is an array of its own that its backward pass does not read. */
  default boolean forgetsOutput() {
    return false;
  }

  /** The convolutions inside, in a fixed order. */
  default List<Convolution> convolutions() {
    return List.of();
  }

  /** The modulations inside, in a fixed order. */
  default List<Modulated> modulations() {
    return List.of();
  }
}
