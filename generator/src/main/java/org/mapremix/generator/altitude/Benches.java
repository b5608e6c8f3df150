package org.mapremix.generator.altitude;

import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.scene.Infill;

/** Eases steep ground under painted towns into benches, on which streets can be laid. */
final class Benches {
  /** The steepest that a bench is left, before the networks roughen it. */
  private static final double GRADE = 0.12;

  /** Metres that a bench reaches beyond the paint, and over which it then fades into the slope. */
  private static final double VERGE = 150;

  private static final double FADE = 450;

  // On cells of fewer metres than this, a town is small and its bench is seen from close by. These
  // take the place of the two lengths above.
  private static final double FINE_CELL = 25;
  private static final double FINE_VERGE = 30;
  private static final double FINE_FADE = 150;

  /** Earth moves about the root of this many cells, so a mountain painted over stays a mountain. */
  private static final int SWEEPS = 60;

  /** Ground keeps at least this share of its height, so that no bench sinks into the sea. */
  private static final double LEAST_LEFT = 0.25;

  // Metres by which a bench is blurred, and the share of the finer relief that it keeps.
  private static final double ROUNDING = 120;
  private static final double TEXTURE = 0.35;

  /** Metres of earth moved from which a bench has a rim to round in full. */
  private static final double RIM = 10;

  private Benches() {}

  /**
   * @param height metres above the sea, which is left as it is
   * @param fromPaint metres to the nearest painted town
   * @param cell metres
   */
  static Raster under(Raster height, Raster fromPaint, double cell) {
    Optional<Raster> benched =
        cell < FINE_CELL
            ? tilted(height, fromPaint, cell)
            : change(height, fromPaint, cell, VERGE, FADE)
                .map(change -> height.combine(change, Double::sum))
                .map(sharp -> rounded(sharp, height, fromPaint, cell));
    return benched
        .map(all -> height.combine(all, (h, now) -> h > 0 ? Math.max(LEAST_LEFT * h, now) : h))
        .orElse(height);
  }

  /** Eases only the broad slope, so that the ground keeps all of its detail. */
  private static Optional<Raster> tilted(Raster height, Raster fromPaint, double cell) {
    int factor = (int) Math.ceil(FINE_CELL / cell);
    return change(
            Resampling.shrink(height, factor),
            Resampling.shrink(fromPaint, factor),
            factor * cell,
            FINE_VERGE,
            FINE_FADE)
        .map(change -> Filters.blur(change, FINE_VERGE / (factor * cell)))
        .map(change -> Resampling.enlarge(change, factor, height.width(), height.height()))
        .map(change -> height.combine(change, Double::sum));
  }

  /** The metres to add; empty if no town is painted on land. */
  private static Optional<Raster> change(
      Raster height, Raster fromPaint, double cell, double verge, double fade) {
    int width = height.width();
    Raster eased = height.combine(fromPaint, (h, far) -> h > 0 && far < verge ? h : Double.NaN);
    float[] level = eased.values();
    int[] bench = IntStream.range(0, level.length).filter(i -> !Float.isNaN(level[i])).toArray();
    if (bench.length == 0) {
      return Optional.empty();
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
    return Optional.of(
        Infill.continued(eased.combine(height, (now, was) -> now - was))
            .combine(
                fromPaint,
                (metres, far) -> metres * Math.exp(-Math.pow(Math.max(0, far - verge) / fade, 2))));
  }

  /** Takes the rim off the benches, and gives them back a little of the ground's own texture. */
  private static Raster rounded(Raster benched, Raster was, Raster fromPaint, double cell) {
    Raster moved =
        Filters.blur(benched.combine(was, (now, h) -> Math.abs(now - h)), ROUNDING / cell);
    Raster smooth = Filters.blur(benched, ROUNDING / cell);
    Raster wasSmooth = Filters.blur(was, ROUNDING / cell);
    return Raster.of(
        was.width(),
        was.height(),
        (x, y) -> {
          double near = Math.exp(-Math.pow(Math.max(0, fromPaint.get(x, y) - VERGE) / VERGE, 2));
          double round = smooth.get(x, y) + TEXTURE * (was.get(x, y) - wasSmooth.get(x, y));
          return benched.get(x, y)
              + near * Math.min(1, moved.get(x, y) / RIM) * (round - benched.get(x, y));
        });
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
