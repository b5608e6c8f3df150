package org.mapremix.generator.nn;

import java.util.Arrays;
import java.util.List;

/**
 * The network of a pixel-RNN: two hidden layers, and perhaps a linear path beside them. It trains
 * as any other, but runs in plain Java, since a call to ND4J costs more than a wavefront's
 * arithmetic.
 */
public record Perceptron(int inputs, int hidden, int outputs, boolean linearPath) {
  /**
   * So many inputs are added in one pass over an output, which the compiler turns into vector code.
   */
  private static final int AT_ONCE = 4;

  Blueprint blueprint() {
    Blueprint deep = Blueprint.INPUT.dense(hidden).relu().dense(hidden).relu().dense(outputs);
    return linearPath ? Blueprint.INPUT.sum(Blueprint.INPUT.dense(outputs), deep) : deep;
  }

  /** Room for {@code capacity} cells at a time, for one thread. */
  Batch batch(float[] weights, int capacity) {
    Network.requireWeights(
        weights,
        (linearPath ? size(inputs, outputs) : 0)
            + size(inputs, hidden)
            + size(hidden, hidden)
            + size(hidden, outputs));
    return new Batch(weights, capacity);
  }

  private static int size(int from, int to) {
    return (from + 1) * to;
  }

  /** Each array holds one value of every cell, so a cell's result does not depend on its batch. */
  final class Batch {
    private final float[] weights;
    private final float[][] given;
    private final float[][] first;
    private final float[][] second;
    private final float[][] answers;

    private Batch(float[] weights, int capacity) {
      this.weights = weights;
      given = new float[inputs][capacity];
      first = new float[hidden][capacity];
      second = new float[hidden][capacity];
      answers = new float[outputs][capacity];
    }

    void put(int cell, float[] values) {
      for (int i = 0; i < inputs; i++) {
        given[i][cell] = values[i];
      }
    }

    void get(int cell, float[] values) {
      for (int o = 0; o < outputs; o++) {
        values[o] = answers[o][cell];
      }
    }

    void run(int count) {
      for (float[][] layer : List.of(first, second, answers)) {
        for (float[] values : layer) {
          Arrays.fill(values, 0, count, 0);
        }
      }
      int at = linearPath ? add(0, given, answers, count) : 0;
      at = add(at, given, first, count);
      rectify(first, count);
      at = add(at, first, second, count);
      rectify(second, count);
      add(at, second, answers, count);
    }

    /** Adds the dense layer whose weights begin {@code at}; returns where they end. */
    private int add(int at, float[][] from, float[][] to, int count) {
      int whole = from.length / AT_ONCE * AT_ONCE;
      for (int o = 0; o < to.length; o++) {
        for (int i = 0; i < whole; i += AT_ONCE) {
          addFour(to[o], from, i, at + i * to.length + o, to.length, count);
        }
        for (int i = whole; i < from.length; i++) {
          addOne(to[o], from[i], weights[at + i * to.length + o], 0, count);
        }
        addOne(to[o], from[0], 0, weights[at + from.length * to.length + o], count);
      }
      return at + size(from.length, to.length);
    }

    private void addFour(float[] sum, float[][] from, int start, int at, int stride, int count) {
      float[] a = from[start];
      float[] b = from[start + 1];
      float[] c = from[start + 2];
      float[] d = from[start + 3];
      float wa = weights[at];
      float wb = weights[at + stride];
      float wc = weights[at + 2 * stride];
      float wd = weights[at + 3 * stride];
      for (int n = 0; n < count; n++) {
        sum[n] += (wa * a[n] + wb * b[n]) + (wc * c[n] + wd * d[n]);
      }
    }
  }

  private static void addOne(float[] sum, float[] values, float weight, float bias, int count) {
    for (int n = 0; n < count; n++) {
      sum[n] += weight * values[n] + bias;
    }
  }

  private static void rectify(float[][] layer, int count) {
    for (float[] values : layer) {
      for (int n = 0; n < count; n++) {
        values[n] = Math.max(0, values[n]);
      }
    }
  }
}
