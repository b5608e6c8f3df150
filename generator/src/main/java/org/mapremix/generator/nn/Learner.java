package org.mapremix.generator.nn;

import java.nio.FloatBuffer;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A network in training: Adam, and a running average of the weights, which is steadier than the
 * weights themselves and is what gets kept.
 */
public final class Learner implements AutoCloseable {
  private static final float SECOND_DECAY = 0.99f;
  private static final float AVERAGE_DECAY = 0.998f;

  private final Network network;
  private final float momentum;
  private final float[] weights;
  private final float[] first;
  private final float[] second;
  private final float[] average;
  private int steps;

  /** Takes over {@code network}, which it closes when it is closed. */
  public Learner(Network network, float[] start, double momentum) {
    this.network = network;
    this.momentum = (float) momentum;
    weights = start.clone();
    average = start.clone();
    first = new float[start.length];
    second = new float[start.length];
    network.load(weights);
  }

  public Network network() {
    return network;
  }

  public void step(float[] gradient, double rate) {
    step(gradient, rate, unchanged -> {});
  }

  /** A step after which {@code constraint} may change the weights in place. */
  public void step(float[] gradient, double rate, Consumer<float[]> constraint) {
    steps++;
    float size =
        (float)
            (rate * Math.sqrt(1 - Math.pow(SECOND_DECAY, steps)) / (1 - Math.pow(momentum, steps)));
    for (int i = 0; i < weights.length; i++) {
      // The tiny terms keep the moments of unused weights out of the slow subnormal range.
      first[i] = momentum * first[i] + (1 - momentum) * gradient[i] + 1e-20f;
      second[i] =
          SECOND_DECAY * second[i] + (1 - SECOND_DECAY) * gradient[i] * gradient[i] + 1e-20f;
      weights[i] -= size * first[i] / ((float) Math.sqrt(second[i]) + 1e-8f);
    }
    constraint.accept(weights);
    float keep = Math.min(AVERAGE_DECAY, steps / (steps + 9f));
    for (int i = 0; i < weights.length; i++) {
      average[i] = keep * average[i] + (1 - keep) * weights[i];
    }
    network.load(weights);
  }

  public float[] averagedWeights() {
    return average.clone();
  }

  /** Runs {@code work} while the network holds the averaged weights. */
  public double withAveragedWeights(DoubleSupplier work) {
    network.load(average);
    try {
      return work.getAsDouble();
    } finally {
      network.load(weights);
    }
  }

  /** All that is needed to go on later, for {@link #restore}. */
  public float[] state() {
    FloatBuffer state = FloatBuffer.allocate(4 * weights.length + 1);
    return state.put(weights).put(first).put(second).put(average).put(steps).array();
  }

  public void restore(float[] state) {
    steps = (int) FloatBuffer.wrap(state).get(weights).get(first).get(second).get(average).get();
    network.load(weights);
  }

  @Override
  public void close() {
    network.close();
  }

  /** The mean loss of some batches with the averaged weights, drawn alike each time. */
  public double heldOutLoss(int batches, ToDoubleFunction<SplittableRandom> loss) {
    SplittableRandom random = new SplittableRandom(0);
    return withAveragedWeights(
        () ->
            IntStream.range(0, batches).mapToDouble(i -> loss.applyAsDouble(random)).sum()
                / batches);
  }
}
