package org.mapremix.generator.landform;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * The smooth heights that one level of landforms is made round: paint, or a coarser level. The
 * network works on the land's <em>detail</em>: its height above these, whitened, and divided by
 * {@code scale}.
 *
 * @param heights metres
 * @param sea share of each cell that is sea, blurred
 * @param scale metres that a detail of 1 stands for hereabouts; always positive
 * @param cell metres
 * @param blur cells by which a coarser level was blurred to give the heights, or {@link #PAINT}
 */
record Guidance(Tier tier, Raster heights, Raster sea, Raster scale, double cell, double blur) {
  /**
   * Paint is no known blur of the land: the network must judge from its look how far to trust it.
   */
  static final double PAINT = 0;

  // The least and most cells by which a coarser level may be blurred.
  static final double LEAST_BLUR = 1.8;
  static final double MOST_BLUR = 6;
  static final double LEAST_FINE_BLUR = 1.1;

  /** The blur of a level that was only enlarged to twice its size. */
  static final double DOUBLED = 0.5;

  // Cells over which the steepness is averaged, near and far, and the far one's weight.
  private static final double NEAR = 6;
  private static final double FAR = 24;
  private static final double FAR_WEIGHT = 0.6;

  /** The grade that even level heights count as having. */
  private static final double LEAST_GRADE = 0.004;

  // Real detail's deviation over the steepness, on the built-in styles' regions.
  private static final double PAINT_DETAIL = 0.9;
  private static final double LEVEL_DETAIL = 0.5;

  /** Cells by which a coast is blurred. */
  private static final double COAST_BLUR = 1.5;

  static Guidance of(Raster heights, Raster sea, double cell, double blur) {
    Raster steepness = Filters.blur(Filters.slope(heights), NEAR);
    double detail = blur == PAINT ? PAINT_DETAIL : LEVEL_DETAIL;
    Raster scale =
        steepness.combine(
            Filters.blur(steepness, FAR),
            (near, far) -> detail * (near + FAR_WEIGHT * far + LEAST_GRADE * cell));
    return new Guidance(Tier.LANDFORMS, heights, Filters.blur(sea, COAST_BLUR), scale, cell, blur);
  }

  /** From a coarser level, which lies on the new cells and is not blurred yet. */
  static Guidance above(Raster level, Raster sea, double cell, double blur) {
    return Tier.of(cell) == Tier.FINE
        ? fine(blur == DOUBLED ? level : Mirror.blurred(level, blur), sea, cell, blur)
        : of(Filters.blur(level, blur), sea, cell, blur);
  }

  /**
   * For the fine network. Lidar's detail follows the coarser level's bends far more than its
   * slopes: a steep meadow is smooth, and a level blockfield is rough. The weights are fitted to
   * lidar.
   */
  static Guidance fine(Raster heights, Raster sea, double cell, double blur) {
    Raster bends = Filters.blur(Filters.blur(curvature(heights), 1.3).map(Math::abs), 4);
    Raster wider = Filters.blur(bends, 6);
    Raster slope = Filters.blur(Filters.slope(heights), 3);
    Raster scale =
        Raster.of(
            heights.width(),
            heights.height(),
            (x, y) ->
                (0.25 + 0.5 * blur) * (bends.get(x, y) + 0.3 * wider.get(x, y))
                    + 0.011 * blur * slope.get(x, y)
                    + (0.002 + 0.0004 * blur) * cell);
    return new Guidance(Tier.FINE, heights, Filters.blur(sea, COAST_BLUR), scale, cell, blur);
  }

  /** The Laplacian, in metres a cell squared. An edge has that of the cells beside it. */
  static Raster curvature(Raster heights) {
    return Raster.of(
        heights.width(),
        heights.height(),
        (column, row) -> {
          int x = Math.max(1, Math.min(heights.width() - 2, column));
          int y = Math.max(1, Math.min(heights.height() - 2, row));
          return (double) heights.get(x + 1, y)
              + heights.get(x - 1, y)
              + heights.get(x, y + 1)
              + heights.get(x, y - 1)
              - 4.0 * heights.get(x, y);
        });
  }

  /** The same heights, round which a detail stands for {@code gain} times as many metres. */
  Guidance stretched(double gain) {
    return new Guidance(tier, heights, sea, scale.map(unit -> gain * unit), cell, blur);
  }

  int width() {
    return heights.width();
  }

  int height() {
    return heights.height();
  }

  /** The detail that makes these heights into {@code land}. */
  Raster detailOf(Raster land) {
    return detailOfChange(land.combine(heights, (h, u) -> h - u));
  }

  /** What must be added to a detail to raise its land by {@code metres}. */
  Raster detailOfChange(Raster metres) {
    return Whitening.whiten(metres).combine(scale, (value, unit) -> value / unit);
  }

  Raster landOf(Raster detail) {
    return Whitening.restore(detail.combine(scale, (value, unit) -> value * unit))
        .combine(heights, Double::sum);
  }
}
