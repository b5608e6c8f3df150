package org.mapremix.generator.altitude;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.PixelRnn;
import org.mapremix.generator.scene.View;

/** Trains the draft pixel-RNN by likelihood, with the real heights in its recurrent window. */
public final class DraftLesson implements Lesson {
  // Cells in a step, how many of them come from one square, and batches over which the held-out
  // loss is averaged.
  private static final int BATCH = 512;
  private static final int CELLS_PER_CROP = 8;
  private static final int HELD_OUT_BATCHES = 8;

  // The peak learning rate, and the share of its mean gradient that Adam keeps at each step.
  private static final double RATE = 2e-3;
  private static final double MOMENTUM = 0.9;

  private final TerrainExamples examples;
  private final Learner learner;
  private final float[] inputs = new float[BATCH * Draft.INPUTS];
  private final float[] targets = new float[BATCH];
  private final float[] gradient = new float[BATCH * Mixture.OUTPUTS];

  /** Starts from the draft among {@code start}, or from random weights if there is none. */
  public DraftLesson(
      TerrainExamples examples, Map<String, float[]> start, SplittableRandom random) {
    this.examples = examples;
    Network network = Draft.RNN.network(BATCH);
    float[] weights = start.get(TerrainModel.DRAFT);
    learner =
        new Learner(network, weights == null ? network.initialWeights(random) : weights, MOMENTUM);
  }

  @Override
  public double step(double done, SplittableRandom random) {
    double loss = loss(examples::training, random);
    learner.step(learner.network().backward(gradient), Lesson.rate(RATE, done));
    return loss;
  }

  @Override
  public double heldOutLoss() {
    return learner.heldOutLoss(HELD_OUT_BATCHES, random -> loss(examples::heldOut, random));
  }

  @Override
  public Map<String, Learner> learners() {
    return Map.of(TerrainModel.DRAFT, learner);
  }

  private double loss(
      Function<SplittableRandom, TerrainExamples.Crop> source, SplittableRandom random) {
    for (int first = 0; first < BATCH; first += CELLS_PER_CROP) {
      TerrainExamples.Crop crop = source.apply(random);
      for (int i = first; i < first + CELLS_PER_CROP; i++) {
        describe(
            crop,
            crop.left() + random.nextInt(RealLevel.CROP),
            crop.top() + random.nextInt(RealLevel.CROP),
            i);
      }
    }
    float[] outputs = learner.network().forward(inputs);
    double sum = 0;
    for (int i = 0; i < BATCH; i++) {
      sum += Mixture.loss(outputs, i * Mixture.OUTPUTS, targets[i], gradient);
    }
    return sum / BATCH;
  }

  private void describe(TerrainExamples.Crop crop, int x, int y, int row) {
    RealLevel level = crop.level();
    View view = View.turned(x, y, 1, level.width(), crop.turn());
    PixelRnn.window(
        level.residual().values(),
        view.origin(),
        view.right(),
        view.down(),
        inputs,
        row * Draft.INPUTS);
    level.draft().describe(x, y, crop.turn(), inputs, row * Draft.INPUTS);
    targets[row] = Draft.limit(level.residual().get(x, y) / level.relief().get(x, y));
  }
}
