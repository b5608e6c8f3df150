package org.mapremix.generator.altitude;

import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;

/** Eases steep ground under painted towns into benches, on which streets can be laid. */
final class Benches {
  /** The steepest that a bench is left, before the networks roughen it. */
  private static final double GRADE = 0.12;

  /** Metres that a bench reaches beyond the paint, and over which it then fades into the slope. */
  private static final double VERGE = 150;

  private static final double FADE = 450;

  /** Earth moves about the root of this many cells, so a mountain painted over stays a mountain. */
  private static final int SWEEPS = 60;

  private Benches() {}

  /**
   * @param height metres above the sea, which is left as it is
   * @param fromPaint metres to the nearest painted town
   * @param cell metres
   */
  static Raster under(Raster height, Raster fromPaint, double cell) {
    int width = height.width();
    Raster eased = height.combine(fromPaint, (h, far) -> h > 0 && far < VERGE ? h : Double.NaN);
    float[] level = eased.values();
    int[] bench = IntStream.range(0, level.length).filter(i -> !Float.isNaN(level[i])).toArray();
    if (bench.length == 0) {
      return height;
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i : bench) {
        if (i % width + 1 < width) {
          slide(level, i, i + 1, GRADE * cell);
        }
        if (i + width < level.length) {
          slide(level, i, i + width, GRADE * cell);
        }
      }
    }
    Raster change =
        WishedHeights.continued(eased.combine(height, (now, was) -> now - was))
            .combine(
                fromPaint,
                (metres, far) -> metres * Math.exp(-Math.pow(Math.max(0, far - VERGE) / FADE, 2)));
    return height.combine(change, (h, metres) -> h > 0 ? Math.max(h / 4, h + metres) : h);
  }

  /** Moves earth from the higher cell to the lower until they differ by {@code step} at most. */
  private static void slide(float[] level, int one, int other, double step) {
    float drop = level[one] - level[other];
    if (Math.abs(drop) > step) {
      float moved = (float) Math.copySign((Math.abs(drop) - step) / 2, drop);
      level[one] -= moved;
      level[other] += moved;
    }
  }
}
