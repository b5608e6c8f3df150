package org.mapremix.generator.texture;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A sliced Wasserstein loss between the small patches of two patterns on the same square, class by
 * class, at three scales. Patches are turned along the grain. It ignores where a patch lies, and
 * teaches a small network contrast and streaks far sooner than a critic does.
 */
final class PatchLoss {
  private static final int SCALES = 3;
  private static final int SIDE = 5;
  private static final int LENGTH = 3 * SIDE * SIDE;
  private static final int PATCHES = 192;
  private static final int DIRECTIONS = 24;

  /** Pixels from a patch's middle that it may reach when turned. */
  private static final int REACH = 3;

  /** Added to a projection for each class's code, so that sorting keeps the classes apart. */
  private static final float APART = 128;

  private PatchLoss() {}

  /** The loss, whose gradient at {@code made} is added to {@code gradient}. */
  static double add(Photo.Square real, float[] made, float[] gradient, SplittableRandom random) {
    double loss = 0;
    int side = real.canvas().width();
    for (int step = 1; step < 1 << SCALES && side / step > 2 * REACH; step *= 2) {
      float[] coarse = new float[gradient.length / (step * step)];
      loss +=
          compare(
              real.canvas(),
              step,
              shrunk(real.pattern(), side, step),
              shrunk(made, side, step),
              coarse,
              random);
      for (int i = 0; i < gradient.length; i++) {
        gradient[i] += coarse[shrunkIndex(i, side, step)] / (step * step);
      }
    }
    return loss / SCALES;
  }

  private static double compare(
      Canvas canvas,
      int step,
      float[] real,
      float[] made,
      float[] gradient,
      SplittableRandom random) {
    int side = canvas.width() / step;
    int[][] places = new int[LENGTH][PATCHES];
    float[] offsets = new float[PATCHES];
    for (int patch = 0; patch < PATCHES; patch++) {
      int x = random.nextInt(REACH, side - REACH);
      int y = random.nextInt(REACH, side - REACH);
      offsets[patch] = APART * canvas.classes().get(x * step, y * step);
      double cos = Math.cos(canvas.grain().angle().get(x * step / 2, y * step / 2));
      double sin = Math.sin(canvas.grain().angle().get(x * step / 2, y * step / 2));
      for (int i = 0; i < SIDE * SIDE; i++) {
        int along = i % SIDE - SIDE / 2;
        int across = i / SIDE - SIDE / 2;
        int column = (int) (x + 0.5 + along * cos - across * sin);
        int row = (int) (y + 0.5 + along * sin + across * cos);
        for (int part = 0; part < 3; part++) {
          places[3 * i + part][patch] = 3 * (row * side + column) + part;
        }
      }
    }
    float[][] ofReal = gathered(real, places);
    float[][] ofMade = gathered(made, places);
    float[][] pushes = new float[LENGTH][PATCHES];
    double loss = 0;
    for (int slice = 0; slice < DIRECTIONS; slice++) {
      float[] direction = direction(random, slice % 4 != 0);
      float[] wanted = projected(ofReal, direction, offsets);
      Arrays.sort(wanted);
      float[] found = projected(ofMade, direction, offsets);
      int[] order = order(found);
      float[] signs = new float[PATCHES];
      for (int rank = 0; rank < PATCHES; rank++) {
        float excess = found[order[rank]] - wanted[rank];
        loss += Math.abs(excess);
        signs[order[rank]] = Math.signum(excess) / (PATCHES * DIRECTIONS * SCALES);
      }
      for (int i = 0; i < LENGTH; i++) {
        addTimes(pushes[i], signs, direction[i]);
      }
    }
    for (int i = 0; i < LENGTH; i++) {
      for (int patch = 0; patch < PATCHES; patch++) {
        gradient[places[i][patch]] += pushes[i][patch];
      }
    }
    return loss / (PATCHES * DIRECTIONS);
  }

  /** A unit vector. One that is {@code centred} is blind to a patch's mean colour. */
  private static float[] direction(SplittableRandom random, boolean centred) {
    double[] values = random.doubles(LENGTH, -1, 1).toArray();
    double[] means = new double[3];
    for (int i = 0; centred && i < LENGTH; i++) {
      means[i % 3] += values[i] / (SIDE * SIDE);
    }
    Arrays.setAll(values, i -> values[i] - means[i % 3]);
    double length = Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
    float[] unit = new float[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      unit[i] = (float) (values[i] / length);
    }
    return unit;
  }

  private static float[][] gathered(float[] pattern, int[][] places) {
    float[][] values = new float[LENGTH][PATCHES];
    for (int i = 0; i < LENGTH; i++) {
      for (int patch = 0; patch < PATCHES; patch++) {
        values[i][patch] = pattern[places[i][patch]];
      }
    }
    return values;
  }

  private static float[] projected(float[][] patches, float[] direction, float[] offsets) {
    float[] sums = offsets.clone();
    for (int i = 0; i < LENGTH; i++) {
      addTimes(sums, patches[i], direction[i]);
    }
    return sums;
  }

  private static void addTimes(float[] sums, float[] values, float factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  /** The indices of the values, from the least. Positive floats sort as their bits do. */
  private static int[] order(float[] values) {
    long[] keys = new long[values.length];
    Arrays.setAll(keys, i -> (long) Float.floatToIntBits(values[i] + APART) << Integer.SIZE | i);
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  private static float[] shrunk(float[] pattern, int side, int step) {
    float[] means = new float[pattern.length / (step * step)];
    for (int i = 0; i < pattern.length; i++) {
      means[shrunkIndex(i, side, step)] += pattern[i] / (step * step);
    }
    return means;
  }

  private static int shrunkIndex(int index, int side, int step) {
    int pixel = index / 3;
    return 3 * (pixel / side / step * (side / step) + pixel % side / step) + index % 3;
  }
}
