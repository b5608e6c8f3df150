package org.mapremix.rasterize.tiles;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.crs.GridProjection;

/**
 * Where a tile's pixels lie on a map. Only the part of the tile within the map's bounds is
 * projected, at the nodes of a lattice; a pixel outside it counts as the nearest one inside.
 */
final class Footprint {
  private static final int STEPS = 16;

  private final Envelope window;
  private final Coordinate[][] nodes = new Coordinate[STEPS + 1][STEPS + 1];
  private final Envelope envelope = new Envelope();

  /**
   * @param covered the pixels that the map's bounds cover
   */
  Footprint(Tile tile, Envelope covered, GridProjection projection) {
    window =
        new Envelope(
            Math.floor(covered.getMinX()),
            Math.ceil(covered.getMaxX()),
            Math.floor(covered.getMinY()),
            Math.ceil(covered.getMaxY()));
    for (int j = 0; j <= STEPS; j++) {
      for (int i = 0; i <= STEPS; i++) {
        nodes[j][i] =
            projection.toMap(
                tile.lon(window.getMinX() + window.getWidth() * i / STEPS),
                tile.lat(window.getMinY() + window.getHeight() * j / STEPS));
        envelope.expandToInclude(nodes[j][i]);
      }
    }
  }

  /** In map metres. */
  Envelope envelope() {
    return envelope.copy();
  }

  /** Map metres per pixel. */
  double pixel() {
    return nodes[STEPS / 2][0].distance(nodes[STEPS / 2][STEPS]) / window.getWidth();
  }

  boolean covers(int column, int row) {
    return window.contains(column + 0.5, row + 0.5);
  }

  /** The centre of a pixel in map metres. */
  Coordinate centre(int column, int row) {
    double across =
        Math.max(0, Math.min(1, (column + 0.5 - window.getMinX()) / window.getWidth())) * STEPS;
    double down =
        Math.max(0, Math.min(1, (row + 0.5 - window.getMinY()) / window.getHeight())) * STEPS;
    int i = Math.min(STEPS - 1, (int) across);
    int j = Math.min(STEPS - 1, (int) down);
    return between(
        between(nodes[j][i], nodes[j][i + 1], across - i),
        between(nodes[j + 1][i], nodes[j + 1][i + 1], across - i),
        down - j);
  }

  private static Coordinate between(Coordinate from, Coordinate to, double share) {
    return new Coordinate(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
  }
}
