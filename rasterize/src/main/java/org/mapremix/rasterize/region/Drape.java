package org.mapremix.rasterize.region;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.dem.Window;
import org.mapremix.ingest.imagery.Imagery;

/** Resamples imagery onto a region's grid. Black is kept for the cells that it has no data for. */
final class Drape {
  private static final int NO_DATA = 0x000000;
  private static final int DARKEST = 0x010101;

  /** Finer imagery is first averaged in blocks, down to about this many pixels across a cell. */
  private static final int PIXELS_PER_CELL = 2;

  /** Reflectances and 12- or 14-bit sensors stay under this; a 16-bit picture does not. */
  private static final int BRIGHTEST_SENSOR = 1 << 14;

  /** Share of the values that stay below white when imagery is stretched. */
  private static final double BELOW_WHITE = 0.995;

  private static final int VALUES_SAMPLED = 100_000;

  private Drape() {}

  static Colours of(Imagery imagery, Grid grid, Progress progress) {
    Window window = SourcePositions.needed(grid, imagery.grid());
    if (window.cells() == 0) {
      throw misses(imagery, grid);
    }
    SourcePositions pixels = new SourcePositions(grid, imagery.grid());
    int block =
        (int) Math.max(1, Math.min(pixels.columnSpan(), pixels.rowSpan()) / PIXELS_PER_CELL);
    Imagery.Part part = imagery.read(window, block);
    double gain = imagery.eightBit() ? 1 : 255 / white(part.bands(), progress);
    Colours texture = warp(part, gain, grid);
    long missing = Arrays.stream(texture.values()).filter(colour -> colour == NO_DATA).count();
    if (missing == grid.cells()) {
      throw misses(imagery, grid);
    }
    if (missing > 0) {
      progress.note(
          String.format(
              Locale.ROOT,
              "%d cells (%.2f%%) have no imagery and are black in the texture",
              missing,
              100.0 * missing / grid.cells()));
    }
    return texture;
  }

  private static Colours warp(Imagery.Part part, double gain, Grid grid) {
    int[] colours = new int[grid.cells()];
    SourcePositions positions = new SourcePositions(grid, part.grid());
    positions.forEachInsideByRow(
        () -> {
          List<CubicSampler> bands =
              part.bands().stream()
                  .map(band -> new CubicSampler(band, positions.columnSpan(), positions.rowSpan()))
                  .toList();
          return (x, y, column, row) -> {
            float red = bands.get(0).at(column, row);
            if (!Float.isNaN(red)) {
              int colour =
                  Colours.pack(
                      gain * red,
                      gain * bands.get(1).at(column, row),
                      gain * bands.get(2).at(column, row));
              colours[y * grid.width() + x] = colour == NO_DATA ? DARKEST : colour;
            }
          };
        });
    return new Colours(grid.width(), grid.height(), colours);
  }

  /** The value to show as white, for a file of more than 8 bits. */
  private static double white(List<Raster> bands, Progress progress) {
    int length = bands.get(0).values().length;
    int count = Math.min(length, VALUES_SAMPLED);
    double[] values =
        bands.stream()
            .flatMapToDouble(
                band ->
                    LongStream.range(0, count)
                        .mapToDouble(i -> band.values()[(int) (i * length / count)]))
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    double bright = values.length == 0 ? 255 : values[(int) (BELOW_WHITE * values.length)];
    if (bright >= BRIGHTEST_SENSOR) {
      return 65_535;
    }
    if (bright > 2 && bright <= 255) {
      return 255;
    }
    progress.note(String.format(Locale.ROOT, "the imagery was stretched: %.4g is white", bright));
    return bright;
  }

  private static BadInputException misses(Imagery imagery, Grid grid) {
    return BadInputException.of(
        imagery.path(),
        "the imagery, which covers "
            + imagery.grid().bounds().orElseThrow()
            + ", has no data in the region at "
            + new GridProjection(grid).bounds(0));
  }
}
