package org.mapremix.rasterize.preview;

import java.awt.geom.Path2D;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.grid.Grid;

/**
 * A window on a map and the pixels that show it. It may reach outside the map.
 *
 * @param left map metres from the map's west edge to the window's
 * @param top map metres from the map's north edge to the window's
 * @param pixel metres per pixel
 * @param width pixels
 * @param height pixels
 */
public record Viewport(double left, double top, double pixel, int width, int height) {
  /** Vertices nearer than this many pixels to the last one add nothing to a line. */
  private static final double FINEST = 0.7;

  /** An edge of this many pixels keeps its first vertex, or it would tilt along the map's rim. */
  private static final double LONG_EDGE = 8;

  /** Pens are never wider than this many pixels, unless the feature itself is. */
  private static final double PEN_MARGIN = 8;

  /** The whole of a map, at {@code longerSide} pixels. */
  public static Viewport whole(Grid grid, int longerSide) {
    int cells = Math.max(grid.width(), grid.height());
    return new Viewport(
        0,
        0,
        grid.cell() * cells / longerSide,
        Math.max(1, grid.width() * longerSide / cells),
        Math.max(1, grid.height() * longerSide / cells));
  }

  double column(double metres) {
    return (metres - left) / pixel;
  }

  double row(double metres) {
    return (metres - top) / pixel;
  }

  /** Whether any of a shape may be seen, if it is drawn {@code metres} wide. */
  boolean shows(Geometry shape, double metres) {
    Envelope box = shape.getEnvelopeInternal();
    double margin = PEN_MARGIN + metres / pixel;
    return !box.isNull()
        && column(box.getMaxX()) > -margin
        && column(box.getMinX()) < width + margin
        && row(box.getMaxY()) > -margin
        && row(box.getMinY()) < height + margin;
  }

  /** Adds a line to a path in pixels. */
  void trace(LineString line, Path2D path) {
    int last = line.getNumPoints() - 1;
    double lastX = 0;
    double lastY = 0;
    for (int i = 0; i <= last; i++) {
      double x = column(line.getCoordinateN(i).x);
      double y = row(line.getCoordinateN(i).y);
      if (i == 0) {
        path.moveTo(x, y);
      } else if (i == last
          || Math.abs(x - lastX) + Math.abs(y - lastY) > FINEST
          || line.getCoordinateN(i).distance(line.getCoordinateN(i + 1)) > LONG_EDGE * pixel) {
        path.lineTo(x, y);
      } else {
        continue;
      }
      lastX = x;
      lastY = y;
    }
  }

  /** Adds a polygon's rings, wound so that overlapping polygons do not cancel each other. */
  void trace(Polygon polygon, Path2D path) {
    Polygon wound = (Polygon) polygon.norm();
    trace(wound.getExteriorRing(), path);
    for (int i = 0; i < wound.getNumInteriorRing(); i++) {
      trace(wound.getInteriorRingN(i), path);
    }
  }
}
