package org.mapremix.core.grid;

/**
 * Square cells in a metric CRS, north up.
 *
 * <p>Features are in <em>map metres</em>: x runs east from the west edge and y runs south from the
 * north edge, so the centre of cell (column, row) is ((column + 0.5) × cell, (row + 0.5) × cell).
 *
 * @param width columns
 * @param height rows
 * @param cell side of a cell in metres
 * @param west easting of the west edge in the CRS
 * @param north northing of the north edge in the CRS
 * @param epsg code of the CRS
 */
public record Grid(int width, int height, double cell, double west, double north, int epsg) {
  /** The most cells that a map may have on a side. */
  public static final int MAX_SIDE = 8192;

  /** Metres of the coarsest cell at which a map has earthworks and trees. */
  public static final double GAME_CELL = 4;

  public static final int WEB_MERCATOR = 3857;

  /** The grid of an invented map, centred on 0°, 0°. */
  public static Grid invented(int width, int height, double cell) {
    return new Grid(width, height, cell, -width * cell / 2, height * cell / 2, WEB_MERCATOR);
  }

  public boolean isGameScale() {
    return cell <= GAME_CELL;
  }

  public int cells() {
    return width * height;
  }

  public double widthMetres() {
    return width * cell;
  }

  public double heightMetres() {
    return height * cell;
  }
}
