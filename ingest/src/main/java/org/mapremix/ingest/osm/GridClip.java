package org.mapremix.ingest.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.Grid;

/**
 * Projects shapes from degrees to a grid's map metres and cuts them at its edge. Lines keep their
 * direction and every vertex inside, so junctions stay shared; a cut end lies exactly on the edge.
 */
final class GridClip {
  /** In metres. Shorter lines and narrower slivers would vanish in a file's seven decimals. */
  private static final double SHORTEST = 0.05;

  private static final double SMALLEST_AREA = 0.25;
  private static final double ON_EDGE = 1e-6;

  private final GridProjection projection;
  private final Envelope frame;
  private final Bounds box;

  GridClip(Grid grid) {
    projection = new GridProjection(grid);
    frame = new Envelope(0, grid.widthMetres(), 0, grid.heightMetres());
    box = projection.bounds(grid.cell());
  }

  /** A box in degrees that holds the grid. */
  Bounds box() {
    return box;
  }

  /** Empty outside the grid. */
  Optional<Coordinate> point(double lon, double lat) {
    return box.contains(lon, lat)
        ? Optional.of(projection.toMap(lon, lat)).filter(frame::contains)
        : Optional.empty();
  }

  /** Whether the box round these points meets the grid's. */
  boolean reaches(Coordinate[] lonLat) {
    return box.intersects(Bounds.of(CoordinateArrays.envelope(lonLat)));
  }

  List<LineString> lines(Coordinate[] lonLat) {
    List<LineString> lines = new ArrayList<>();
    if (!reaches(lonLat)) {
      return lines;
    }
    List<Coordinate> run = new ArrayList<>();
    Coordinate from = projection.toMap(lonLat[0].x, lonLat[0].y);
    for (int i = 1; i < lonLat.length; i++) {
      Coordinate to = projection.toMap(lonLat[i].x, lonLat[i].y);
      addInside(from, to, run);
      if (!frame.contains(to) || i == lonLat.length - 1) {
        LineString line = Shapes.line(run);
        if (line.getLength() >= SHORTEST) {
          lines.add(line);
        }
        run.clear();
      }
      from = to;
    }
    return lines;
  }

  /** Uncut, and empty for what lies wholly outside. */
  Optional<Geometry> whole(Geometry lonLat) {
    Geometry shape = lonLat.copy();
    CoordinateFilter project = point -> point.setCoordinate(projection.toMap(point.x, point.y));
    shape.apply(project);
    shape.geometryChanged();
    return frame.disjoint(shape.getEnvelopeInternal()) ? Optional.empty() : Optional.of(shape);
  }

  List<Polygon> polygons(Geometry lonLat) {
    return whole(lonLat).map(this::cut).orElse(List.of());
  }

  private List<Polygon> cut(Geometry uncut) {
    Geometry shape = uncut;
    if (!frame.contains(shape.getEnvelopeInternal())) {
      shape =
          OverlayNGRobust.overlay(
              Shapes.polygonal(GeometryFixer.fix(shape)),
              Shapes.FACTORY.toGeometry(frame),
              OverlayNG.INTERSECTION);
    }
    return Shapes.polygons(shape).stream().filter(part -> part.getArea() >= SMALLEST_AREA).toList();
  }

  /** Adds the part of a segment that is inside the frame (Liang and Barsky). */
  private void addInside(Coordinate from, Coordinate to, List<Coordinate> run) {
    double enters = 0;
    double leaves = 1;
    for (int axis = Coordinate.X; axis <= Coordinate.Y; axis++) {
      double start = from.getOrdinate(axis);
      double step = to.getOrdinate(axis) - start;
      double low = -start / step;
      double high = ((axis == Coordinate.X ? frame.getMaxX() : frame.getMaxY()) - start) / step;
      enters = Math.max(enters, Math.min(low, high));
      leaves = Math.min(leaves, Math.max(low, high));
    }
    if (enters < leaves) {
      if (run.isEmpty()) {
        run.add(enters == 0 ? from : onEdge(from, to, enters));
      }
      run.add(leaves == 1 ? to : onEdge(from, to, leaves));
    }
  }

  private Coordinate onEdge(Coordinate from, Coordinate to, double along) {
    return new Coordinate(
        snap(from.x + (to.x - from.x) * along, frame.getMaxX()),
        snap(from.y + (to.y - from.y) * along, frame.getMaxY()));
  }

  private static double snap(double value, double side) {
    return value < ON_EDGE ? 0 : value > side - ON_EDGE ? side : value;
  }
}
