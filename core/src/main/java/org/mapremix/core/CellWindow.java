package org.mapremix.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Grid;

/** A rectangle of a map's cells. Columns and rows count from 0 at the map's north-west corner. */
public record CellWindow(int column, int row, int width, int height) {
  /** Metres. An edge that moves less than this has not moved. */
  private static final double SAME_PLACE = 0.001;

  /** Reads "COLUMN,ROW,WIDTH,HEIGHT". */
  public static CellWindow parse(String text) {
    String bare = text.strip().replaceAll("\\s*,\\s*", ",");
    OptionRules.require(
        bare.matches("-?\\d{1,9}(,-?\\d{1,9}){3}"),
        "the window must be four whole numbers of cells, COLUMN,ROW,WIDTH,HEIGHT, as 100,200,64,64",
        text);
    int[] parts = Arrays.stream(bare.split(",", -1)).mapToInt(Integer::parseInt).toArray();
    return new CellWindow(parts[0], parts[1], parts[2], parts[3]);
  }

  /**
   * This window of {@code map} in cells of {@code cell} metres, which are counted from the map's
   * north-west corner. Each edge goes to the nearest edge of those, so windows that touch give
   * grids that touch.
   *
   * @throws BadInputException saying what would fit, if the window leaves the map, the cell is no
   *     finer than the map's, or the grid would be too small or have over {@code mostSide} a side
   */
  @Internal
  public Grid zoomed(Grid map, double cell, int mostSide) {
    requireInside(map);
    requireFiner(map, cell);
    long left = edge(column, map, cell);
    long top = edge(row, map, cell);
    long across = edge(column + width, map, cell) - left;
    long down = edge(row + height, map, cell) - top;
    String size =
        "the window would have %s x %s cells of %s m".formatted(across, down, plain(cell));
    if (Math.max(across, down) > mostSide) {
      throw new BadInputException(
          "%s, and the limit is %s a side; %s"
              .formatted(size, mostSide, whatFits(map, cell, mostSide)));
    }
    if (Math.min(across, down) < OptionRules.MIN_SIDE) {
      throw new BadInputException(
          "%s, and a map has at least %s a side; at this cell, take %s or more of the map's cells a side"
              .formatted(
                  size,
                  OptionRules.MIN_SIDE,
                  (int) Math.ceil(OptionRules.MIN_SIDE * cell / map.cell())));
    }
    return new Grid(
        (int) across,
        (int) down,
        cell,
        map.west() + (double) left * cell,
        map.north() - (double) top * cell,
        map.epsg());
  }

  /** What to tell the user if {@link #zoomed} moves an edge. */
  @Internal
  public Optional<String> rounding(Grid map, double cell) {
    double furthest =
        IntStream.of(column, row, column + width, row + height)
            .mapToDouble(at -> Math.abs((double) edge(at, map, cell) * cell - at * map.cell()))
            .max()
            .orElseThrow();
    return furthest < SAME_PLACE
        ? Optional.empty()
        : Optional.of(
            "the window's edges moved by up to %s m, to lie on whole cells of %s m"
                .formatted(plain(furthest), plain(cell)));
  }

  private static long edge(int cells, Grid map, double cell) {
    return Math.round(cells * map.cell() / cell);
  }

  private void requireInside(Grid map) {
    OptionRules.require(
        width > 0 && height > 0, "the window's width and height must be 1 or more", this);
    if (column < 0 || row < 0 || width > map.width() - column || height > map.height() - row) {
      int across = Math.min(width, map.width());
      int down = Math.min(height, map.height());
      CellWindow nearest =
          new CellWindow(
              Math.max(0, Math.min(column, map.width() - across)),
              Math.max(0, Math.min(row, map.height() - down)),
              across,
              down);
      throw new BadInputException(
          "the window %s reaches outside the map, which has %s x %s cells; the nearest that fits is %s"
              .formatted(this, map.width(), map.height(), nearest));
    }
  }

  private static void requireFiner(Grid map, double cell) {
    if (map.cell() <= OptionRules.MIN_CELL) {
      throw new BadInputException(
          "the map's cells of %s m cannot be made finer: the finest is %s m"
              .formatted(plain(map.cell()), OptionRules.MIN_CELL));
    }
    OptionRules.cell(cell);
    if (cell >= map.cell()) {
      throw new BadInputException(
          "a cell of %s m is no finer than the map's; it must be at least %s m and less than %s m"
              .formatted(plain(cell), OptionRules.MIN_CELL, plain(map.cell())));
    }
  }

  private String whatFits(Grid map, double cell, int mostSide) {
    String smaller =
        "at this cell, take up to %s of the map's cells a side"
            .formatted((int) (mostSide * cell / map.cell()));
    BigDecimal coarser =
        BigDecimal.valueOf(Math.max(width, height) * map.cell() / mostSide)
            .round(new MathContext(2, RoundingMode.CEILING));
    return coarser.doubleValue() < map.cell()
        ? smaller + "; this window fits at " + plain(coarser.doubleValue()) + " m"
        : smaller;
  }

  private static String plain(double metres) {
    return BigDecimal.valueOf(metres)
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return column + "," + row + "," + width + "," + height;
  }
}
