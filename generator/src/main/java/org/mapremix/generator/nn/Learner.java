package org.mapremix.generator.nn;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;

/**
 * A network in training: Adam, and a running average of the weights, which is steadier than the
 * weights themselves and is what gets kept.
 */
public final class Learner implements AutoCloseable {
  private static final float SECOND_DECAY = 0.99f;
  private static final float AVERAGE_DECAY = 0.998f;

  /** The root mean square of Adam's steps over its rate, which Muon's are scaled to. */
  private static final float ADAM_STEP = 0.2f;

  /** Muon's steps never shrink by themselves, so its kernels decay by this share of the rate. */
  private static final float WEIGHT_DECAY = 0.05f;

  /** Kernels with fewer outputs gain nothing from Muon. */
  private static final int LEAST_MUON_OUTPUTS = 16;

  private final Network network;
  private final List<Network.Kernel> byMuon;
  private final float momentum;
  private final float[] weights;
  private final float[] first;
  private final float[] second;
  private final float[] average;
  private int steps;

  /** Takes over {@code network}, which it closes when it is closed. */
  public Learner(Network network, float[] start, double momentum) {
    this(network, start, momentum, List.of());
  }

  /** One that steps by {@link Muon} in the hidden kernels, and by Adam in the rest. */
  @Internal
  public static Learner withMuon(Network network, float[] start, double momentum) {
    return new Learner(
        network,
        start,
        momentum,
        network.kernels().stream()
            .skip(1)
            .filter(
                kernel ->
                    kernel.outputs() >= LEAST_MUON_OUTPUTS && kernel.inputs() >= kernel.outputs())
            .toList());
  }

  private Learner(Network network, float[] start, double momentum, List<Network.Kernel> byMuon) {
    this.byMuon = byMuon;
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
    int from = 0;
    for (Network.Kernel kernel : byMuon) {
      adam(gradient, from, kernel.offset(), size);
      muon(gradient, kernel, (float) rate);
      from = kernel.offset() + kernel.inputs() * kernel.outputs();
    }
    adam(gradient, from, weights.length, size);
    constraint.accept(weights);
    float keep = Math.min(AVERAGE_DECAY, steps / (steps + 9f));
    for (int i = 0; i < weights.length; i++) {
      average[i] = keep * average[i] + (1 - keep) * weights[i];
    }
    network.load(weights);
  }

  private void adam(float[] gradient, int from, int to, float size) {
    for (int i = from; i < to; i++) {
      // The tiny terms keep the moments of unused weights out of the slow subnormal range.
      first[i] = momentum * first[i] + (1 - momentum) * gradient[i] + 1e-20f;
      second[i] =
          SECOND_DECAY * second[i] + (1 - SECOND_DECAY) * gradient[i] * gradient[i] + 1e-20f;
      weights[i] -= size * first[i] / ((float) Math.sqrt(second[i]) + 1e-8f);
    }
  }

  private void muon(float[] gradient, Network.Kernel kernel, float rate) {
    float[] ahead = new float[kernel.inputs() * kernel.outputs()];
    int at = kernel.offset();
    for (int i = 0; i < ahead.length; i++) {
      first[at + i] = momentum * first[at + i] + (1 - momentum) * gradient[at + i];
      ahead[i] = momentum * first[at + i] + (1 - momentum) * gradient[at + i];
    }
    float[] direction = Muon.orthogonalised(ahead, kernel.inputs(), kernel.outputs());
    float size = rate * ADAM_STEP * (float) Math.sqrt(kernel.inputs());
    float keep = 1 - rate * WEIGHT_DECAY;
    for (int i = 0; i < ahead.length; i++) {
      weights[at + i] = keep * weights[at + i] - size * direction[i];
    }
  }

  /** Gives its weights to another network of the same blueprint. */
  void loadInto(Network other) {
    other.load(weights);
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
