package org.mapremix.rasterize.tiles;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.grid.Grid;

/** Which tiles show a grid. */
public final class Pyramid {
  private static final double EQUATOR_METRES = 40_075_016.686;
  private static final int SHARPEST_MAP = 18;
  private static final int SHARPEST_TEXTURE = 20;
  private static final int SHARPEST_FEATURES = 16;

  private final Grid grid;
  private final GridProjection projection;
  private final Bounds bounds;

  public Pyramid(Grid grid) {
    this.grid = grid;
    projection = new GridProjection(grid);
    bounds = projection.bounds(0);
  }

  /** In degrees. An edge lies beyond 180° if the map crosses that meridian. */
  public Bounds bounds() {
    return bounds;
  }

  /** Longitude and latitude of the grid's corners, clockwise from the north-west. */
  public List<double[]> corners() {
    double width = grid.widthMetres();
    double height = grid.heightMetres();
    return List.of(corner(0, 0), corner(width, 0), corner(width, height), corner(0, height));
  }

  private double[] corner(double x, double y) {
    Coordinate degrees = projection.toLonLat(x, y);
    return new double[] {Bounds.unwrap(degrees.x, bounds.middleLon()), degrees.y};
  }

  /** The greatest zoom at which the whole map is no larger than two tiles. */
  public int overviewZoom() {
    double longerSide = Math.max(grid.widthMetres(), grid.heightMetres());
    return Math.max(0, zoomFor(longerSide / Tile.SIZE));
  }

  /** The zoom beyond which a layer's tiles show nothing new. */
  public int maxZoom(TileLayer layer) {
    int cells = zoomFor(grid.cell());
    return switch (layer) {
      case MAP, GROUND -> Math.max(SHARPEST_MAP, cells);
      case FEATURES -> Math.max(SHARPEST_FEATURES, overviewZoom());
      case HEIGHTS -> Math.min(Tile.MAX_ZOOM, cells + 1);
      case TEXTURE -> Math.min(Tile.MAX_ZOOM, Math.max(SHARPEST_TEXTURE, cells + 2));
    };
  }

  /** Whether a tile touches the map's bounds. */
  public boolean holds(Tile tile) {
    return tile.exists() && window(tile).getArea() > 0;
  }

  /** For a tile that the pyramid holds. */
  Footprint footprint(Tile tile) {
    return new Footprint(tile, window(tile), projection);
  }

  GridProjection projection() {
    return projection;
  }

  /** The tile's pixels that the bounds cover. */
  private Envelope window(Tile tile) {
    double turns =
        Bounds.unwrap(bounds.middleLon(), tile.lon(Tile.SIZE / 2.0)) - bounds.middleLon();
    return new Envelope(
            tile.column(bounds.west() + turns),
            tile.column(bounds.east() + turns),
            tile.row(bounds.north()),
            tile.row(bounds.south()))
        .intersection(new Envelope(0, Tile.SIZE, 0, Tile.SIZE));
  }

  /** The least zoom whose pixels are no larger than this. */
  private int zoomFor(double metres) {
    double world = EQUATOR_METRES * Math.cos(Math.toRadians(bounds.middleLat()));
    int zoom = (int) Math.ceil(Math.log(world / Tile.SIZE / metres) / Math.log(2));
    return Math.max(0, Math.min(Tile.MAX_ZOOM, zoom));
  }
}
