package org.mapremix.generator.nn;

import java.nio.FloatBuffer;
import java.util.Optional;

/**
 * The network of a pixel-RNN: two hidden layers, and perhaps a linear path beside them. It trains
 * as any other, but on a processor it runs on BLAS alone, since a call to ND4J costs more than a
 * thousand cells' arithmetic.
 */
public record Perceptron(int inputs, int hidden, int outputs, boolean linearPath) {
  Blueprint blueprint() {
    Blueprint deep = Blueprint.INPUT.dense(hidden).relu().dense(hidden).relu().dense(outputs);
    return linearPath ? Blueprint.INPUT.sum(Blueprint.INPUT.dense(outputs), deep) : deep;
  }

  /** The network with these weights, for one thread and up to so many cells at a time. */
  Loaded load(float[] weights, int mostCells) {
    return new Loaded(weights, mostCells);
  }

  private static int size(int from, int to) {
    return (from + 1) * to;
  }

  /** The layers, and room for what passes between them. */
  final class Loaded {
    private final Optional<Dense> linear;
    private final Dense first;
    private final Dense second;
    private final Dense last;
    private final FloatBuffer given;
    private final FloatBuffer passed;
    private final FloatBuffer spare;
    private final float[] sums;
    private final float[] answers;

    private Loaded(float[] weights, int mostCells) {
      Backend.load();
      int deep = linearPath ? size(inputs, outputs) : 0;
      int middle = deep + size(inputs, hidden);
      int end = middle + size(hidden, hidden);
      Network.requireWeights(weights, end + size(hidden, outputs));
      linear =
          linearPath
              ? Optional.of(new Dense(inputs, outputs, mostCells, weights, 0))
              : Optional.empty();
      first = new Dense(inputs, hidden, mostCells, weights, deep);
      second = new Dense(hidden, hidden, mostCells, weights, middle);
      last = new Dense(hidden, outputs, mostCells, weights, end);
      given = Dense.matrix(mostCells, inputs);
      passed = Dense.matrix(mostCells, hidden);
      spare = Dense.matrix(mostCells, Math.max(hidden, outputs));
      sums = new float[spare.capacity()];
      answers = new float[mostCells * outputs];
    }

    /** The outputs of so many cells, one after another, in an array that the next call reuses. */
    float[] run(float[] values, int cells) {
      given.put(0, values, 0, cells * inputs);
      first.apply(given, cells, spare, sums);
      second.apply(rectified(cells), cells, spare, sums);
      last.apply(rectified(cells), cells, spare, answers);
      if (linear.isPresent()) {
        linear.get().apply(given, cells, spare, sums);
        for (int i = 0; i < cells * outputs; i++) {
          answers[i] += sums[i];
        }
      }
      return answers;
    }

    /** This form of max(0, x) becomes the quickest vector code. */
    private FloatBuffer rectified(int cells) {
      float[] values = sums;
      int length = cells * hidden;
      for (int i = 0; i < length; i++) {
        values[i] = 0.5f * (values[i] + Math.abs(values[i]));
      }
      return passed.put(0, values, 0, length);
    }
  }
}
