package org.mapremix.rasterize.tiles;

/**
 * A tile of the XYZ scheme on Web Mercator.
 *
 * @param x 0 at 180° west, rising eastward
 * @param y 0 at the north edge, rising southward
 */
public record Tile(int zoom, int x, int y) {
  /** Pixels on a side of a raster tile. */
  public static final int SIZE = 256;

  public static final int MAX_ZOOM = 22;

  /** The tile that holds a point. */
  public static Tile at(double lon, double lat, int zoom) {
    Tile origin = new Tile(zoom, 0, 0);
    return new Tile(
        zoom,
        Math.floorMod((int) Math.floor(origin.column(lon) / SIZE), 1 << zoom),
        (int) Math.floor(origin.row(lat) / SIZE));
  }

  boolean exists() {
    return zoom >= 0 && zoom <= MAX_ZOOM && Math.min(x, y) >= 0 && Math.max(x, y) < 1 << zoom;
  }

  /** Pixels east of the tile's west edge. */
  double column(double lon) {
    return ((lon + 180) / 360 * (1 << zoom) - x) * SIZE;
  }

  /** Pixels south of the tile's north edge. */
  double row(double lat) {
    double northing = Math.log(Math.tan(Math.PI / 4 + Math.toRadians(lat) / 2));
    return ((1 - northing / Math.PI) / 2 * (1 << zoom) - y) * SIZE;
  }

  double lon(double column) {
    return (x + column / SIZE) / (1 << zoom) * 360 - 180;
  }

  double lat(double row) {
    return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * (y + row / SIZE) / (1 << zoom)))));
  }
}
