package org.mapremix.generator.altitude;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mapremix.generator.nn.Adversary;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.View;

/** Trains the refiner against its critic, with an L1 loss plus a least-squares adversarial one. */
public final class RefinerLesson implements Lesson {
  // Squares in a step, their side in cells, and batches over which the held-out loss is averaged.
  private static final int BATCH = 4;
  private static final int SIDE = RealLevel.CROP;
  private static final int HELD_OUT_BATCHES = 6;

  // Peak learning rates: from random weights, and from trained ones, which a high rate would undo.
  private static final double FRESH_RATE = 8e-4;
  private static final double TUNING_RATE = 3e-4;

  /** The weight of the critic's loss beside L1, which alone gives smooth ground. */
  private static final double ADVERSARIAL_WEIGHT = 1.5;

  /** Share of a lesson from random weights that uses the L1 loss alone. */
  private static final double WARM_UP = 0.1;

  private final TerrainExamples examples;
  private final boolean fresh;
  private final Learner refiner;
  private final Adversary critic;
  private final float[] inputs = new float[BATCH * SIDE * SIDE * RefinerInputs.CHANNELS];
  private final float[] real = new float[BATCH * SIDE * SIDE];

  /** Starts from the refiner and critic among {@code start}, or from random weights. */
  public RefinerLesson(
      TerrainExamples examples, Map<String, float[]> start, SplittableRandom random) {
    this.examples = examples;
    fresh = !start.containsKey(TerrainModel.REFINER);
    refiner =
        Adversary.learner(
            new Network(Refiner.BLUEPRINT, new Shape(BATCH, SIDE, SIDE, RefinerInputs.CHANNELS)),
            start.get(TerrainModel.REFINER),
            random);
    critic =
        new Adversary(
            new Network(Critic.BLUEPRINT, new Shape(BATCH, SIDE, SIDE, Critic.CHANNELS)),
            start.get(TerrainModel.CRITIC),
            random);
  }

  /** Returns the L1 part of the loss: the adversarial part says little about progress. */
  @Override
  public double step(double done, SplittableRandom random) {
    double rate = Lesson.rate(fresh ? FRESH_RATE : TUNING_RATE, done);
    float[] made = attempt(examples::training, random);
    float[] gradient = fresh && done < WARM_UP ? new float[made.length] : contest(made, rate);
    for (int i = 0; i < made.length; i++) {
      gradient[i] += Math.signum(made[i] - real[i]) / made.length;
    }
    refiner.step(refiner.network().backward(gradient), rate);
    return error(made);
  }

  @Override
  public double heldOutLoss() {
    SplittableRandom random = new SplittableRandom(0);
    return refiner.withAveragedWeights(
        () ->
            IntStream.range(0, HELD_OUT_BATCHES)
                    .mapToDouble(i -> error(attempt(examples::heldOut, random)))
                    .sum()
                / HELD_OUT_BATCHES);
  }

  @Override
  public Map<String, Learner> learners() {
    return Map.of(TerrainModel.REFINER, refiner, TerrainModel.CRITIC, critic.learner());
  }

  /** Gives the critic one step, and returns the adversarial loss's gradient at {@code made}. */
  private float[] contest(float[] made, double rate) {
    return Critic.detailGradient(
        critic
            .contest(
                Critic.input(inputs, real, SIDE),
                Critic.input(inputs, made, SIDE),
                ADVERSARIAL_WEIGHT,
                rate)
            .gradient(),
        SIDE);
  }

  /** Loads a batch and returns the refiner's detail for it. */
  private float[] attempt(
      Function<SplittableRandom, TerrainExamples.Crop> source, SplittableRandom random) {
    int cell = 0;
    for (int image = 0; image < BATCH; image++) {
      TerrainExamples.Crop crop = source.apply(random);
      RealLevel level = crop.level();
      View view = View.turned(crop.left(), crop.top(), SIDE, level.width(), crop.turn());
      for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
          level
              .inputs()
              .describe(
                  view.index(x, y),
                  view,
                  Refiner.noise(random.nextDouble()),
                  Refiner.noise(random.nextDouble()),
                  inputs,
                  cell * RefinerInputs.CHANNELS);
          real[cell++] = level.detail().values()[view.index(x, y)];
        }
      }
    }
    return refiner.network().forward(inputs);
  }

  private double error(float[] made) {
    double sum = 0;
    for (int i = 0; i < made.length; i++) {
      sum += Math.abs(made[i] - real[i]);
    }
    return sum / made.length;
  }
}
