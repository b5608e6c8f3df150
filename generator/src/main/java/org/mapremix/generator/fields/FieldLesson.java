package org.mapremix.generator.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import org.mapremix.core.BadInputException;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.PixelRnn;

/**
 * Trains a field by cross-entropy against the real layer. The recurrent window and the coarser
 * level hold the network's own answers, renewed several times in the lesson. With the real layer
 * there it would learn to copy its neighbours, and have nothing to copy on a new map.
 */
public final class FieldLesson implements Lesson {
  // Cells in a step, and batches over which the held-out loss is averaged.
  private static final int BATCH = 256;
  private static final int HELD_OUT_BATCHES = 32;

  /**
   * How often in a lesson the network's own answers are renewed; each time costs a pass over all
   * regions.
   */
  private static final int SWEEPS = 6;

  private static final int FINEST = FieldLevel.LEVELS - 1;

  // The peak learning rate, and the share of its mean gradient that Adam keeps at each step.
  private static final double RATE = 2e-3;
  private static final double MOMENTUM = 0.9;

  // The share by which weights shrink each step, since a few valleys' worth of data is easily
  // learned by heart. Weights below the second number become 0, before they reach slow denormal
  // floats.
  private static final float DECAY = 3e-4f;
  private static final float NEGLIGIBLE = 1e-12f;

  /** One level of one region, with the cells that may be drawn from it. */
  private record Pool(int region, int depth, int[] cells) {}

  private final Field field;
  private final List<FieldRegion> regions;
  private final List<Pool> training;
  private final List<Pool> heldOut;
  private final Learner learner;
  private final float[] inputs = new float[BATCH * FieldRnn.INPUTS];
  private final float[] gradient = new float[BATCH];
  private List<List<FieldRnn.Sweep>> sweeps;
  private int sweep = -1;

  /** Starts from the field's network among {@code start}, or from random weights. */
  public FieldLesson(
      Field field, List<GeoMap> maps, Map<String, float[]> start, SplittableRandom random) {
    this.field = field;
    regions = maps.stream().map(map -> FieldRegion.of(field, map)).toList();
    training = pools(FieldRegion::training);
    heldOut = pools(FieldRegion::heldOut);
    if (training.isEmpty() || heldOut.isEmpty()) {
      throw new BadInputException(
          "too small to learn from: the mapped land holds too few cells for the "
              + field.tag()
              + " network");
    }
    Network network = FieldRnn.RNN.network(BATCH);
    float[] weights = start.get(field.tag());
    learner =
        new Learner(network, weights == null ? network.initialWeights(random) : weights, MOMENTUM);
  }

  @Override
  public double step(double done, SplittableRandom random) {
    if ((int) (done * SWEEPS) != sweep) {
      sweep = (int) (done * SWEEPS);
      renewSweeps();
    }
    double loss = loss(training, random);
    learner.step(
        learner.network().backward(gradient),
        Lesson.rate(RATE, done),
        weights -> {
          for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.abs(weights[i]) < NEGLIGIBLE ? 0 : weights[i] * (1 - DECAY);
          }
        });
    return loss;
  }

  @Override
  public double heldOutLoss() {
    return learner.heldOutLoss(HELD_OUT_BATCHES, random -> loss(heldOut, random));
  }

  /** How well the field, and flatness alone, rank the held-out cells that have the feature. */
  @Override
  public Map<String, Double> figures() {
    renewSweeps();
    Ranking byField = new Ranking();
    Ranking bySlope = new Ranking();
    for (int r = 0; r < regions.size(); r++) {
      FieldRegion region = regions.get(r);
      for (int cell : region.heldOut().get(FINEST)) {
        boolean present = region.shares().get(FINEST).values()[cell] > 0;
        byField.add(sweeps.get(r).get(FINEST).scores().values()[cell], present);
        bySlope.add(-region.pyramid().get(FINEST).steepness().values()[cell], present);
      }
    }
    Map<String, Double> figures = new TreeMap<>();
    byField.auc().ifPresent(auc -> figures.put("AUC", auc));
    bySlope.auc().ifPresent(auc -> figures.put("AUC of slope alone", auc));
    return figures;
  }

  @Override
  public Map<String, Learner> learners() {
    return Map.of(field.tag(), learner);
  }

  /** A pool is listed more often the finer it is: the finest level is the one that gets used. */
  private List<Pool> pools(Function<FieldRegion, List<int[]>> part) {
    List<Pool> pools = new ArrayList<>();
    for (int r = 0; r < regions.size(); r++) {
      for (int depth = 0; depth < FieldLevel.LEVELS; depth++) {
        int[] cells = part.apply(regions.get(r)).get(depth);
        pools.addAll(
            Collections.nCopies(
                (int) Math.ceil(Math.sqrt(cells.length)), new Pool(r, depth, cells)));
      }
    }
    return pools;
  }

  private void renewSweeps() {
    float[] weights = learner.averagedWeights();
    sweeps = regions.stream().map(region -> FieldRnn.sweep(weights, region.pyramid())).toList();
  }

  private double loss(List<Pool> pools, SplittableRandom random) {
    float[] wanted = new float[BATCH];
    int side = 2 * PixelRnn.REACH + 1;
    float[] patch = new float[side * side];
    for (int i = 0; i < BATCH; i++) {
      Pool pool = pools.get(random.nextInt(pools.size()));
      int cell = pool.cells[random.nextInt(pool.cells.length)];
      FieldRnn.Sweep made = sweeps.get(pool.region).get(pool.depth);
      int x = cell % made.scores().width();
      int y = cell / made.scores().width();
      for (int k = 0; k < patch.length / 2; k++) {
        int column = x + k % side - PixelRnn.REACH;
        int row = y + k / side - PixelRnn.REACH;
        patch[k] =
            column < 0 || row < 0 || column >= made.scores().width()
                ? 0
                : made.scores().get(column, row);
      }
      PixelRnn.window(patch, patch.length / 2, 1, side, inputs, i * FieldRnn.INPUTS);
      made.model().describe(x, y, inputs, i * FieldRnn.INPUTS);
      wanted[i] = regions.get(pool.region).shares().get(pool.depth).values()[cell];
    }
    float[] scores = learner.network().forward(inputs);
    double sum = 0;
    for (int i = 0; i < BATCH; i++) {
      double share = FieldRnn.share(scores[i]);
      gradient[i] = (float) (share - wanted[i]);
      sum -= wanted[i] * Math.log(share + 1e-9) + (1 - wanted[i]) * Math.log(1 - share + 1e-9);
    }
    return sum / BATCH;
  }
}
