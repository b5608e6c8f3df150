package org.mapremix.generator.landform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.nn.Network;

/** Trains a flow network by flow matching. */
@Internal
public final class LandformLesson implements Lesson {
  private static final int BATCH = 6;
  private static final int SIDE = 72;

  /** Cells at an example's edge whose blurs saw too little; no tile takes them. */
  private static final int RIM = 16;

  /** Examples take long to prepare, so tiles are cut from a pool that gets one new one a step. */
  private static final int POOL = 160;

  private static final int HELD_OUT_BATCHES = 4;
  private static final double FRESH_RATE = 2e-3;
  private static final double TUNING_RATE = 2e-4;

  /** The perceptron's share of the rate: each of its weights moves whole channels. */
  private static final double PERCEPTRON_RATE = 1 / 3.0;

  private static final double MOMENTUM = 0.9;

  /** Errors beyond this count by their size rather than their square. */
  private static final double OUTLIER = 4;

  /**
   * A tile's loss is divided by this power of its detail's variance, so that none drowns the rest.
   */
  private static final double EVENING = 0.5;

  private final LandformExamples examples;
  private final double peakRate;
  private final FlowNetwork network;
  private final Learner unet;
  private final Learner perceptron;
  private final List<Example> pool = new ArrayList<>();
  private final List<Example> heldOut;
  private final float[] gradient = new float[BATCH * SIDE * SIDE];

  private record Tile(Raster mixture, Raster velocity, Raster weight, double time) {}

  private LandformLesson(
      LandformExamples examples,
      double peakRate,
      Function<Network, float[]> unetStart,
      Function<Network, float[]> perceptronStart) {
    this.examples = examples;
    this.peakRate = peakRate;
    network = new FlowNetwork(examples.tier(), BATCH, SIDE, SIDE);
    unet = Learner.withMuon(network.unet(), unetStart.apply(network.unet()), MOMENTUM);
    perceptron =
        new Learner(network.perceptron(), perceptronStart.apply(network.perceptron()), MOMENTUM);
    SplittableRandom same = new SplittableRandom(0);
    heldOut =
        Stream.generate(() -> examples.draw(true, same)).limit(HELD_OUT_BATCHES * BATCH).toList();
  }

  /** From random weights. */
  public static LandformLesson fresh(LandformExamples examples, SplittableRandom random) {
    Function<Network, float[]> start = network -> network.initialWeights(random);
    return new LandformLesson(examples, FRESH_RATE, start, start);
  }

  /** Goes on from a short lesson's weights, as boldly as that began. */
  public static LandformLesson following(
      LandformExamples examples, float[] unet, float[] perceptron) {
    return new LandformLesson(examples, FRESH_RATE, network -> unet, network -> perceptron);
  }

  public static LandformLesson tuning(LandformExamples examples, LandformModel start) {
    return new LandformLesson(
        examples, TUNING_RATE, network -> start.unet(), network -> start.perceptron());
  }

  @Override
  public double step(double done, SplittableRandom random) {
    do {
      pool.add(examples.draw(false, random));
    } while (pool.size() < 4 * BATCH);
    if (pool.size() > POOL) {
      pool.remove(0);
    }
    double loss =
        attempt(
            random.ints(BATCH, 0, pool.size()).mapToObj(pool::get).toList(),
            (Example.SIDE - SIDE) / 2 - RIM,
            random);
    // The rate rises over the first hundredth, holds for a third, and falls to a fiftieth.
    double rate = peakRate * Math.min(0.05 + 100 * done, Math.min(1, 1.52 - 1.5 * done));
    float[] atUnet = network.unet().backward(gradient);
    perceptron.step(
        network.perceptron().backward(network.unet().modulationGradient()), rate * PERCEPTRON_RATE);
    unet.step(atUnet, rate);
    return loss;
  }

  @Override
  public double heldOutLoss() {
    SplittableRandom random = new SplittableRandom(0);
    return perceptron.withAveragedWeights(
        () ->
            unet.withAveragedWeights(
                () ->
                    IntStream.range(0, HELD_OUT_BATCHES)
                            .mapToDouble(
                                i ->
                                    attempt(heldOut.subList(i * BATCH, (i + 1) * BATCH), 0, random))
                            .sum()
                        / HELD_OUT_BATCHES));
  }

  @Override
  public Map<String, Learner> learners() {
    return Map.of(examples.tier().unet(), unet, examples.tier().perceptron(), perceptron);
  }

  /**
   * Runs the network on a tile of each example, within {@code shift} cells of its middle. Leaves
   * the loss's gradient in {@link #gradient}, and returns the loss.
   */
  private double attempt(List<Example> batch, int shift, SplittableRandom random) {
    List<Tile> tiles = new ArrayList<>();
    for (int image = 0; image < BATCH; image++) {
      int left = (Example.SIDE - SIDE) / 2 + random.nextInt(-shift, shift + 1);
      int top = (Example.SIDE - SIDE) / 2 + random.nextInt(-shift, shift + 1);
      // One time from each stretch keeps batches alike; the curve favours the middle.
      double even = 2 * (image + random.nextDouble()) / BATCH - 1;
      double time = 0.5 + even * (0.3 + 0.195 * even * even);
      Tile tile = tile(batch.get(image), left, top, time, random);
      network.put(image, tile.mixture(), batch.get(image).conditions(), left, top, time);
      tiles.add(tile);
    }
    float[] answers = network.run();
    double loss = 0;
    double weights = 1e-9;
    for (int image = 0; image < BATCH; image++) {
      Tile tile = tiles.get(image);
      double deviation = FlowNetwork.deviation(tile.time());
      for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
          int at = network.index(image, x, y);
          double error =
              deviation
                  * (FlowNetwork.velocity(answers[at], tile.mixture().get(x, y), tile.time())
                      - tile.velocity().get(x, y));
          double held = error > OUTLIER ? OUTLIER : error < -OUTLIER ? -OUTLIER : error;
          double weight = tile.weight().get(x, y);
          gradient[at] = (float) (2 * weight * held / gradient.length);
          loss += weight * held * (2 * error - held);
          weights += weight;
        }
      }
    }
    return loss / weights;
  }

  private static Tile tile(
      Example example, int left, int top, double time, SplittableRandom random) {
    Raster detail = example.detail().window(left, top, SIDE, SIDE);
    Raster noise = Raster.zeros(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
      noise.values()[i] = (float) random.nextGaussian();
    }
    double evening = Math.pow(Math.max(1, detail.map(x -> x * x).mean()), -EVENING);
    return new Tile(
        detail.combine(noise, (x, n) -> time * x + (1 - time) * n),
        detail.combine(noise, (x, n) -> x - n),
        example.weight().window(left, top, SIDE, SIDE).map(weight -> weight * evening),
        time);
  }
}
