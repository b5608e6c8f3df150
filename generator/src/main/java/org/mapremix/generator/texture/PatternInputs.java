package org.mapremix.generator.texture;

import java.util.Arrays;
import java.util.List;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.scene.Dice;

/**
 * What {@link PatternNet} reads of each block of a canvas. All of it depends only on the ground
 * nearby and on noise that is hashed from the place. Trained models hold only for the numbers here.
 */
final class PatternInputs {
  static final int CHANNELS = 32;

  /** The first channels, which hold noise and relief, and which the critic does not see. */
  static final int HIDDEN = 15;

  // Where each kind of input begins. Spots are first.
  private static final int STREAKS = 4;
  private static final int SMOOTH = 8;
  private static final int BANDS = HIDDEN - 1;
  private static final int EDGES = HIDDEN;
  private static final int SHARES = EDGES + 4;
  private static final int REST = SHARES + PatternNet.CLASSES.size();

  /** Blocks: the widths of the smooth noises. Relief takes the place of the first three. */
  private static final double[] WIDTHS = {1.7, 5, 3, 2.5, 6, 14};

  /** Metres between spots, which is about that between trees. */
  private static final double SPOT = 7;

  /** Pixels: closer spots are white noise. */
  private static final double CLOSEST_SPOTS = 2;

  // Noise is smeared each way along the grain: by so many pixels for streaks, and by so many blocks
  // for bands, whose noise is this many blocks wide.
  private static final int STREAK = 4;
  private static final int BAND = 9;
  private static final double BAND_WIDTH = 1.6;

  /** The rise over run at which relief and noise have equal shares. */
  private static final double GENTLE = 0.06;

  /** The step in the logarithm of brightness that makes a clear edge. */
  private static final double EDGE = 0.2;

  // What brings noise of ±0.5, and smooth noise, to a deviation of 1.
  private static final double WHITE_GAIN = Math.sqrt(12);
  private static final double SMOOTH_GAIN = 2.2;

  /** What brings the usual order of a grain to about 1. */
  private static final float ORDER_GAIN = 3;

  /** The metres a pixel whose input is 0. */
  private static final double USUAL_CELL = 6;

  private final Canvas canvas;
  private final int left;
  private final int top;
  private final Raster spots;
  private final Raster[] smooth = new Raster[WIDTHS.length];
  private final Raster fibres;
  private final Raster ropes;
  private final Raster light;
  private final Raster steepness;
  private final List<Raster> relief;
  private final float scale;

  /**
   * @param scale metres a pixel of the pattern, which need not be the canvas's
   * @param left the canvas's first column among all the cells of its size; even, as is {@code top}
   */
  PatternInputs(Canvas canvas, double scale, int left, int top, Dice dice) {
    this.canvas = canvas;
    this.left = left;
    this.top = top;
    this.scale = (float) Math.log(scale / USUAL_CELL);
    spots = spots(SPOT / scale, dice.fork("spots"));
    Arrays.setAll(smooth, i -> smoothNoise(0, WIDTHS[i], SMOOTH_GAIN, dice.fork(i)));
    Dice fibre = dice.fork("fibres");
    fibres =
        Raster.of(
            canvas.width() + 2 * STREAK,
            canvas.height() + 2 * STREAK,
            (x, y) -> WHITE_GAIN * (fibre.uniform(left + x, top + y) - 0.5));
    ropes = smoothNoise(BAND, BAND_WIDTH, SMOOTH_GAIN / Math.sqrt(BAND_WIDTH), dice.fork("ropes"));
    light =
        Raster.of(
            canvas.width(),
            canvas.height(),
            (x, y) -> {
              int colour = canvas.flat().get(x, y);
              return (Logs.of(colour, 0) + Logs.of(colour, 1) + Logs.of(colour, 2)) / 3;
            });
    Raster height = Resampling.shrink(canvas.ground(), 2).map(h -> h / (2 * canvas.cell()));
    Raster slope = Filters.slope(height);
    Raster near = Filters.blur(height, 1);
    steepness = Filters.blur(slope, 3);
    relief =
        List.of(
            relative(height, near, 0.2),
            relative(near, Filters.blur(height, 3), 0.7),
            relative(slope, steepness, 0.4));
  }

  /** How far the inputs of a block are relief, and not noise: 0 on level ground, to 1. */
  double reliefShare(int x, int y) {
    return steepness.get(x, y) / (steepness.get(x, y) + GENTLE);
  }

  void describe(int x, int y, float[] inputs, int at) {
    double angle = canvas.grain().angle().get(x, y);
    float order = ORDER_GAIN * canvas.grain().order().get(x, y);
    float cos = (float) Math.cos(angle);
    float sin = (float) Math.sin(angle);
    Arrays.fill(inputs, at + SHARES, at + REST, 0);
    for (int i = 0; i < 4; i++) {
      int column = 2 * x + i % 2;
      int row = 2 * y + i / 2;
      inputs[at + i] = spots.get(column, row);
      inputs[at + STREAKS + i] = smeared(fibres, STREAK, column, row, cos, sin);
      inputs[at + EDGES + i] = edge(column, row);
      int kind = canvas.classes().get(column, row) - Cover.FOREST.code();
      if (kind >= 0 && kind < PatternNet.CLASSES.size()) {
        inputs[at + SHARES + kind] += 0.5f;
      }
    }
    inputs[at + BANDS] = 2 * order * smeared(ropes, BAND, x, y, cos, sin);
    double share = reliefShare(x, y);
    for (int i = 0; i < WIDTHS.length; i++) {
      double noise = smooth[i].get(x, y);
      inputs[at + SMOOTH + i] =
          (float)
              (i < relief.size()
                  ? share * relief.get(i).get(x, y) + Math.sqrt(1 - share * share) * noise
                  : noise);
    }
    int colour = canvas.flat().get(2 * x, 2 * y);
    inputs[at + REST] = scale;
    inputs[at + REST + 1] = 2 * Math.abs(scale) - 2;
    inputs[at + REST + 2] = 2 * Roughness.input(canvas.roughness().get(2 * x, 2 * y));
    inputs[at + REST + 3] = 4 * (Logs.of(colour, 1) - Logs.of(colour, 0));
    inputs[at + REST + 4] = order * (cos * cos - sin * sin);
    inputs[at + REST + 5] = order * 2 * cos * sin;
    inputs[at + REST + 6] = 1;
  }

  /** On the blocks and a {@code rim} round them. It changes over {@code width} blocks. */
  private Raster smoothNoise(int rim, double width, double gain, Dice dice) {
    Raster noise = Raster.zeros(canvas.width() / 2 + 2 * rim, canvas.height() / 2 + 2 * rim);
    Raster.forRows(
        noise.width(),
        noise.height(),
        y -> {
          Dice.Walk walk = dice.walk();
          for (int x = 0; x < noise.width(); x++) {
            double value = walk.smooth((left / 2 + x) / width, (top / 2 + y) / width);
            noise.set(x, y, (float) (gain * value));
          }
        });
    return noise;
  }

  /** Domes of random place, width and height, about so many pixels apart. */
  private Raster spots(double apart, Dice dice) {
    int width = canvas.width();
    int height = canvas.height();
    if (apart < CLOSEST_SPOTS) {
      return Raster.of(
          width, height, (x, y) -> WHITE_GAIN * (dice.uniform(left + x, top + y) - 0.5));
    }
    Raster domes = Raster.zeros(width, height);
    for (int row = (int) Math.floor(top / apart) - 1; row <= (top + height) / apart + 1; row++) {
      for (int column = (int) Math.floor(left / apart) - 1;
          column <= (left + width) / apart + 1;
          column++) {
        double east = (column + dice.uniform(3 * column, row)) * apart - left;
        double south = (row + dice.uniform(3 * column + 1, row)) * apart - top;
        double size = 0.5 + dice.uniform(3 * column + 2, row) / 2;
        double radius = 0.75 * size * apart;
        for (int y = (int) Math.max(0, south - radius); y < Math.min(height, south + radius); y++) {
          for (int x = (int) Math.max(0, east - radius); x < Math.min(width, east + radius); x++) {
            double squares = (x - east) * (x - east) + (y - south) * (y - south);
            domes.set(
                x, y, (float) Math.max(domes.get(x, y), size * (1 - squares / (radius * radius))));
          }
        }
      }
    }
    return domes.map(dome -> 3.5 * dome - 1.2);
  }

  /** One raster less another, of which {@code usual} times the slope round about counts as 1. */
  private Raster relative(Raster own, Raster around, double usual) {
    return Raster.of(
        own.width(),
        own.height(),
        (x, y) -> {
          double value = (own.get(x, y) - around.get(x, y)) / (usual * steepness.get(x, y) + 1e-4);
          return value / Math.sqrt(1 + value * value / 6);
        });
  }

  /** The noise has a rim of {@code reach}, and keeps its deviation. */
  private static float smeared(Raster noise, int reach, int x, int y, float cos, float sin) {
    float sum = 0;
    for (int step = -reach; step <= reach; step++) {
      sum +=
          noise.get(x + (int) (reach + 0.5f + step * cos), y + (int) (reach + 0.5f + step * sin));
    }
    return sum / (float) Math.sqrt(2 * reach + 1);
  }

  private float edge(int x, int y) {
    float own = light.get(x, y);
    float step =
        Math.max(
            Math.max(
                Math.abs(light.clamped(x - 1, y) - own), Math.abs(light.clamped(x + 1, y) - own)),
            Math.max(
                Math.abs(light.clamped(x, y - 1) - own), Math.abs(light.clamped(x, y + 1) - own)));
    return (float) (3 * step / (step + EDGE));
  }
}
