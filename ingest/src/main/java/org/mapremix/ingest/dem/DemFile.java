package org.mapremix.ingest.dem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;

/** An elevation file whose header has been read. Its cells are read a window at a time. */
public final class DemFile {
  /** The most cells that are read at once, from one file or from several side by side. */
  public static final long MAX_CELLS = 400_000_000;

  /** Nothing on Earth lies outside these, in metres or in feet above the sea. */
  private static final float DEEPEST = -12_000;

  private static final float HIGHEST = 30_000;
  private static final float COMMON_VOID = -9999;

  /** A file of up to this many cells is read whole when a window leaves its voids in doubt. */
  private static final long MOST_CELLS_FOR_A_LOOK =
      Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 32);

  /** Gives a window's values in the file's unit, with NaN for its declared no-data value. */
  interface Cells {
    Raster read(Window window) throws IOException;
  }

  private final Path path;
  private final DemGrid grid;
  private final double unitMetres;
  private final Cells cells;
  private final boolean keepsZeros;
  private final Consumer<String> notes;

  DemFile(Path path, DemGrid grid, double unitMetres, Cells cells) {
    this(path, grid, unitMetres, cells, false, note -> {});
    Placement.requireSound(path, grid);
  }

  private DemFile(
      Path path,
      DemGrid grid,
      double unitMetres,
      Cells cells,
      boolean keepsZeros,
      Consumer<String> notes) {
    this.path = path;
    this.grid = grid;
    this.unitMetres = unitMetres;
    this.cells = cells;
    this.keepsZeros = keepsZeros;
    this.notes = notes;
  }

  /** The same file, telling {@code listener} of the undeclared voids that it finds. */
  @Internal
  public DemFile noting(Consumer<String> listener) {
    return new DemFile(path, grid, unitMetres, cells, keepsZeros, listener);
  }

  /** The same file, with 0 m always taken as a height. */
  @Internal
  public DemFile keepingZeros() {
    return new DemFile(path, grid, unitMetres, cells, true, notes);
  }

  public Path path() {
    return path;
  }

  public DemGrid grid() {
    return grid;
  }

  /**
   * Reads a window that lies inside the grid. Values that cannot be heights become NaN, and so does
   * a constant that fills the file where it has no data, such as zeros round a turned tile.
   */
  public Dem read(Window window) {
    Raster heights = metres(window);
    if (window.cells() == 0) {
      return new Dem(grid.window(window), heights);
    }
    UndeclaredVoids voids = new UndeclaredVoids(heights);
    Window whole = grid.whole();
    if (voids.inDoubt() && !window.equals(whole) && whole.cells() <= MOST_CELLS_FOR_A_LOOK) {
      heights =
          read(whole)
              .heights()
              .window(window.left(), window.top(), window.width(), window.height());
    } else if (!keepsZeros || voids.fill() != 0) {
      report(voids.mask(), voids.fill());
    }
    return new Dem(grid.window(window), heights);
  }

  private void report(long voids, float fill) {
    if (voids > 0) {
      notes.accept(
          String.format(
              Locale.ROOT,
              "%,d cells of %s hold %.0f where the ground breaks off, and were taken as undeclared"
                  + " voids (no data)",
              voids,
              path.getFileName(),
              fill));
    }
  }

  private Raster metres(Window window) {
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
    return heights;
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
