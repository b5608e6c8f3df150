package org.mapremix.generator.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;

/**
 * A rectangle of a map's cells that holds one part to be made anew, and some land round it. All the
 * work is done in the window, so its cost does not depend on the map's size.
 *
 * @param map the whole map's grid
 * @param part 1 on the part, on the window's cells
 * @param newLand whether the part lies beyond the old map
 */
@Internal
public record Window(Grid map, int left, int top, ByteRaster part, boolean newLand) {
  /** Cells on the side of the blocks by which patches are told apart. */
  private static final int BLOCK = 32;

  /**
   * One window for each group of patches in {@code mask} that lie near each other.
   *
   * @param context cells on each side of a group
   */
  public static List<Window> around(ByteRaster mask, Grid grid, int context) {
    int columns = grid.width() / BLOCK + 1;
    int rows = grid.height() / BLOCK + 1;
    Envelope[] boxes = new Envelope[columns * rows];
    boolean[] near = new boolean[boxes.length];
    for (int cell = 0; cell < grid.cells(); cell++) {
      if (mask.values()[cell] != 0) {
        int x = cell % grid.width();
        int y = cell / grid.width();
        int block = y / BLOCK * columns + x / BLOCK;
        if (boxes[block] == null) {
          boxes[block] = new Envelope();
          Patches.forNeighbours(block, columns, rows, other -> near[other] = true);
          near[block] = true;
        }
        boxes[block].expandToInclude(x, y);
      }
    }
    List<Window> windows = new ArrayList<>();
    for (int[] group : Patches.of(columns, near)) {
      Envelope box = new Envelope();
      BitSet own = new BitSet();
      Arrays.stream(group).filter(block -> boxes[block] != null).forEach(own::set);
      own.stream().forEach(block -> box.expandToInclude(boxes[block]));
      windows.add(
          of(
              grid,
              box,
              context,
              false,
              (x, y) -> own.get(y / BLOCK * columns + x / BLOCK) ? mask.get(x, y) : 0));
    }
    return windows;
  }

  /** The window round a box of cells, whose last column and row count too. */
  static Window of(Grid grid, Envelope box, int context, boolean newLand, ByteRaster.Cells part) {
    int left = Math.max(0, (int) box.getMinX() - context);
    int top = Math.max(0, (int) box.getMinY() - context);
    int right = Math.min(grid.width(), (int) box.getMaxX() + 1 + context);
    int bottom = Math.min(grid.height(), (int) box.getMaxY() + 1 + context);
    return new Window(
        grid,
        left,
        top,
        ByteRaster.of(right - left, bottom - top, (x, y) -> part.at(left + x, top + y)),
        newLand);
  }

  public Grid grid() {
    return new Grid(
        part.width(),
        part.height(),
        map.cell(),
        map.west() + left * map.cell(),
        map.north() - top * map.cell(),
        map.epsg());
  }

  /** All the flags that a picture of the whole map has on the part. */
  public int flagsOnPart(ByteRaster whole) {
    byte[] flags = crop(whole).values();
    return IntStream.range(0, flags.length)
        .filter(cell -> part.values()[cell] != 0)
        .reduce(0, (all, cell) -> all | flags[cell]);
  }

  Raster crop(Raster whole) {
    return whole.window(left, top, part.width(), part.height());
  }

  /** {@code whole} covers the map at any size. */
  ByteRaster crop(ByteRaster whole) {
    return ByteRaster.of(
        part.width(),
        part.height(),
        (x, y) -> whole.get(column(x, whole.width()), row(y, whole.height())));
  }

  Colours crop(Colours whole) {
    return Colours.of(part.width(), part.height(), (x, y) -> whole.get(left + x, top + y));
  }

  /** The column under one of the window's, in a picture of the map that is so many wide. */
  int column(int x, int columns) {
    return (int) ((left + x + 0.5) * columns / map.width());
  }

  int row(int y, int rows) {
    return (int) ((top + y + 0.5) * rows / map.height());
  }

  /** Hears of a cell's index in the window and in the whole map. */
  interface Paste {
    void accept(int from, int to);
  }

  void forCells(IntPredicate chosen, Paste paste) {
    for (int cell = 0; cell < part.values().length; cell++) {
      if (chosen.test(cell)) {
        paste.accept(cell, (top + cell / part.width()) * map.width() + left + cell % part.width());
      }
    }
  }

  boolean touches(Geometry shape) {
    double cell = map.cell();
    return shape
        .getEnvelopeInternal()
        .intersects(
            new Envelope(
                left * cell,
                (left + part.width()) * cell,
                top * cell,
                (top + part.height()) * cell));
  }

  /** From the map's metres to the window's. */
  Shift inward() {
    return new Shift(-left * map.cell(), -top * map.cell());
  }

  Shift outward() {
    return new Shift(left * map.cell(), top * map.cell());
  }
}
