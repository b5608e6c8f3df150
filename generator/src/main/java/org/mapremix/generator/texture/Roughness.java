package org.mapremix.generator.texture;

import java.util.Arrays;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * How rough ground looks: the mean step in brightness, in levels of 255, between a pixel and those
 * round it. Patterns are learned with it divided out, and multiplied by it when they are painted.
 */
@Internal
public final class Roughness {
  // The first grade, the factor between two, and their number. More than the last is cast shadow.
  private static final double LEAST = 1.8;
  private static final double STEP = 1.5;
  private static final int GRADES = 6;
  private static final double MOST = LEAST * Math.pow(STEP, GRADES - 1);

  /** The roughness whose {@link #input} is 0. */
  private static final double MIDDLE = Math.sqrt(LEAST * MOST);

  // Pixels: the blur that a pixel is compared with, and that over which the steps are averaged.
  private static final double NEAR = 2;
  private static final double REACH = 8;

  /** The mean step in the logarithm of brightness of a pattern with a {@link #gain} of 1. */
  private static final double UNIT = 0.08;

  private Roughness() {}

  /** Of imagery, class by class. The steps between the mean colours of labels do not count. */
  static Raster of(Colours imagery, ByteRaster labels) {
    int width = imagery.width();
    int height = imagery.height();
    Raster light = Raster.of(width, height, (x, y) -> brightness(imagery.get(x, y)));
    double[] sums = new double[Labels.FIRST_CROP + Labels.CROPS];
    int[] counts = new int[sums.length];
    for (int i = 0; i < light.values().length; i++) {
      sums[labels.values()[i]] += light.values()[i];
      counts[labels.values()[i]]++;
    }
    Raster flat =
        Raster.of(width, height, (x, y) -> sums[labels.get(x, y)] / counts[labels.get(x, y)]);
    Raster rest = light.combine(Filters.blur(flat, PatternNet.SOFT), (own, mean) -> own - mean);
    Raster steps = rest.combine(Filters.blur(rest, NEAR), (own, near) -> Math.abs(own - near));
    float[] found = new float[width * height];
    Arrays.fill(found, (float) MIDDLE);
    for (Cover cover : PatternNet.CLASSES) {
      Raster own = labels.where(label -> Labels.cover(label) == cover);
      if (own.max() > 0) {
        Raster sum = spread(steps.combine(own, (step, share) -> step * share));
        Raster weight = spread(own);
        for (int i = 0; i < found.length; i++) {
          if (own.values()[i] > 0) {
            double x = (i % width + 0.5) / 2;
            int row = i / width;
            double y = (row + 0.5) / 2;
            found[i] =
                (float) Math.max(LEAST / STEP, sum.sample(x, y) / (weight.sample(x, y) + 1e-6));
          }
        }
      }
    }
    return new Raster(width, height, found);
  }

  /** The nearest grade, which is all that a label tells. */
  public static double graded(double roughness) {
    double grade = Math.rint(Math.log(roughness / LEAST) / Math.log(STEP));
    return LEAST * Math.pow(STEP, Math.max(0, Math.min(GRADES - 1, grade)));
  }

  /** The mean of a packed colour's bands, 0 to 255. */
  public static double brightness(int colour) {
    return (Colours.part(colour, 0) + Colours.part(colour, 1) + Colours.part(colour, 2)) / 3.0;
  }

  /** No more than unlit ground has. */
  static double unlit(double roughness) {
    return Math.min(MOST, roughness);
  }

  /** What networks read and tell: its logarithm, within about ±1. */
  static float input(double roughness) {
    return (float) Math.log(unlit(roughness) / MIDDLE);
  }

  static double ofInput(double input) {
    return MIDDLE * Math.exp(input);
  }

  /** What a pattern is multiplied by to be this rough on this colour. */
  static double gain(double roughness, int colour) {
    return roughness / (UNIT * Logs.slope(brightness(colour)));
  }

  private static Raster spread(Raster raster) {
    return Filters.blur(Resampling.shrink(raster, 2), REACH / 2);
  }
}
