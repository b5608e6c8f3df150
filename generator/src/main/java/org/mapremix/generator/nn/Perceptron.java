package org.mapremix.generator.nn;

/**
 * The network of a pixel-RNN: two hidden layers, and perhaps a linear path beside them. It trains
 * as any other, but runs in plain Java, since a call to ND4J costs more than a thousand cells'
 * arithmetic.
 */
public record Perceptron(int inputs, int hidden, int outputs, boolean linearPath) {
  Blueprint blueprint() {
    Blueprint deep = Blueprint.INPUT.dense(hidden).relu().dense(hidden).relu().dense(outputs);
    return linearPath ? Blueprint.INPUT.sum(Blueprint.INPUT.dense(outputs), deep) : deep;
  }

  /** The network with these weights, for one thread. */
  Loaded load(float[] weights) {
    return new Loaded(weights);
  }

  private static int size(int from, int to) {
    return (from + 1) * to;
  }

  /** The linear path's outputs are computed with the first layer's, and follow them in its sums. */
  final class Loaded {
    private final Dense first;
    private final Dense second;
    private final Dense last;

    private Loaded(float[] weights) {
      int deep = linearPath ? size(inputs, outputs) : 0;
      int middle = deep + size(inputs, hidden);
      int end = middle + size(hidden, hidden);
      Network.requireWeights(weights, end + size(hidden, outputs));
      first = new Dense(inputs, hidden + (linearPath ? outputs : 0));
      first.take(weights, deep, 0, hidden);
      first.take(weights, 0, hidden, linearPath ? outputs : 0);
      second = new Dense(hidden, hidden);
      second.take(weights, middle, 0, hidden);
      last = new Dense(hidden, outputs);
      last.take(weights, end, 0, outputs);
    }

    /** The outputs for one cell, in an array that the next call overwrites. */
    float[] run(float[] values) {
      float[] sums = first.apply(values, false);
      float[] answers = last.apply(second.apply(sums, true), true);
      for (int i = hidden; i < sums.length; i++) {
        answers[i - hidden] += sums[i];
      }
      return answers;
    }
  }
}
