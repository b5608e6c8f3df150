package org.mapremix.rasterize.region;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.ingest.dem.DemFile;

/** Chooses the cell of a region for which the user named none. */
final class RegionCell {
  /** A DEM is fine if this many of its cells, or more, fit along one of the usual size. */
  private static final double FINE = 2;

  /** Cells on the longer side below which a region is too small to look at or to learn from. */
  private static final int TOO_FEW = 128;

  /** Cells on the longer side that a chosen cell gives at most: a few seconds' work. */
  private static final int PLENTY = 2048;

  /** Metres; the least that a map can be remixed at. */
  private static final double FINEST = 1;

  private final RegionSources sources;
  private final double demCell;
  private final Progress progress;

  RegionCell(RegionSources sources, List<DemFile> dems, Progress progress) {
    this.sources = sources;
    this.progress = progress;
    demCell = dems.stream().mapToDouble(dem -> dem.grid().cellMetres()).min().orElseThrow();
  }

  double usual() {
    return sources.cell();
  }

  double of(Bounds area) {
    return of(Math.max(area.widthMetres(), area.heightMetres()));
  }

  /** The usual cell, unless that would leave next to nothing of a fine DEM. */
  double of(double longerSideMetres) {
    double usual = usual();
    double own = rounded(demCell);
    if (!sources.fitCell() || own * FINE > usual) {
      return usual;
    }
    if (longerSideMetres / usual >= TOO_FEW) {
      progress.note(
          "the DEM has cells of "
              + text(own)
              + " m and the region of "
              + text(usual)
              + " m; --cell "
              + text(own)
              + " keeps all its detail");
      return usual;
    }
    double cell = Math.max(own, Math.max(FINEST, Math.ceil(longerSideMetres / PLENTY)));
    progress.note(
        "the area is small and the DEM has cells of "
            + text(own)
            + " m, so the region has cells of "
            + text(cell)
            + " m; --cell chooses another size");
    return cell;
  }

  /** To two figures, which hides the scale of a projection. */
  private static double rounded(double metres) {
    return BigDecimal.valueOf(metres).round(new MathContext(2)).doubleValue();
  }

  private static String text(double metres) {
    return BigDecimal.valueOf(metres).stripTrailingZeros().toPlainString();
  }
}
