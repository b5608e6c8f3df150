package org.mapremix.ingest.dem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Raster;

/** An elevation file whose header has been read. Its cells are read a window at a time. */
public final class DemFile {
  /** The most cells that are read at once, from one file or from several side by side. */
  public static final long MAX_CELLS = 400_000_000;

  /** Nothing on Earth lies outside these, in metres or in feet above the sea. */
  private static final float DEEPEST = -12_000;

  private static final float HIGHEST = 30_000;
  private static final float COMMON_VOID = -9999;

  /** Gives a window's values in the file's unit, with NaN for its declared no-data value. */
  interface Cells {
    Raster read(Window window) throws IOException;
  }

  private final Path path;
  private final DemGrid grid;
  private final double unitMetres;
  private final Cells cells;

  DemFile(Path path, DemGrid grid, double unitMetres, Cells cells) {
    this.path = path;
    this.grid = grid;
    this.unitMetres = unitMetres;
    this.cells = cells;
    Placement.requireSound(path, grid);
  }

  public Path path() {
    return path;
  }

  public DemGrid grid() {
    return grid;
  }

  /** Reads a window that lies inside the grid. Values that cannot be heights become NaN. */
  public Dem read(Window window) {
    requireRoom(path, window);
    Raster heights;
    try {
      heights = cells.read(window);
    } catch (IOException e) {
      throw DemReader.damaged(path, e);
    }
    float[] values = heights.values();
    for (int i = 0; i < values.length; i++) {
      float metres = (float) (values[i] * unitMetres);
      boolean marker =
          values[i] == COMMON_VOID
              || Math.abs(values[i]) == Short.MAX_VALUE
              || values[i] == Short.MIN_VALUE;
      values[i] = !marker && metres > DEEPEST && metres < HIGHEST ? metres : Float.NaN;
    }
    return new Dem(grid.window(window), heights);
  }

  /** Refuses a window that is past the limit, or that would fill half the memory. */
  static void requireRoom(Path path, Window window) {
    String size = String.format(Locale.ROOT, "%,d x %,d cells", window.width(), window.height());
    if (window.cells() > MAX_CELLS) {
      throw BadInputException.of(
          path,
          String.format(
              Locale.ROOT,
              "%s are more than the limit of %,d; take a part with --bbox",
              size,
              MAX_CELLS));
    }
    if (window.cells() * Float.BYTES > Runtime.getRuntime().maxMemory() / 2) {
      throw BadInputException.of(path, size + " do not fit in memory; take a part with --bbox");
    }
  }
}
