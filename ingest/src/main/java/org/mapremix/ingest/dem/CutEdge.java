package org.mapremix.ingest.dem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.Raster;

/**
 * A long straight line along which the ground breaks off into one constant value, as it does on the
 * sides of a tile that was turned into another projection.
 *
 * @param line in cells, with the data on its left as JTS counts sides
 * @param play cells by which the real edge strays from the line
 * @param drop metres between the ground and the constant, for the middling place on the line
 */
record CutEdge(LineSegment line, double play, double drop) {
  /** Cells: the stairs of a slanting line. */
  private static final double STAIRS = 1.5;

  /** Share of the raster's side by which a projection bends the edge of a one-degree tile. */
  private static final double BEND = 0.003;

  /** An edge is this many cells long, and this share of the shorter side; a round shore is not. */
  private static final int LEAST_CELLS = 24;

  private static final double LEAST_SHARE = 1 / 3.0;

  /** Cells inward from the edge at which a natural slope would have gone on rising. */
  static final int INLAND = 2;

  /** Further in, the ground changes by less than this share of the drop. */
  static final double ABRUPT = 0.5;

  /** The sides of the data's convex hull that are such edges. */
  static List<CutEdge> find(Raster heights, float fill) {
    Coordinate[] hull =
        new ConvexHull(rowEnds(heights, fill), Shapes.FACTORY).getConvexHull().getCoordinates();
    if (!CoordinateArrays.isRing(hull)) {
      return List.of();
    }
    if (!Orientation.isCCW(hull)) {
      CoordinateArrays.reverse(hull);
    }
    double play = STAIRS + BEND * Math.max(heights.width(), heights.height());
    Coordinate[] corners =
        DouglasPeuckerSimplifier.simplify(Shapes.FACTORY.createLineString(hull), play)
            .getCoordinates();
    double least = Math.max(LEAST_CELLS, LEAST_SHARE * Math.min(heights.width(), heights.height()));
    List<CutEdge> edges = new ArrayList<>();
    for (int i = 1; i < corners.length; i++) {
      LineSegment line = new LineSegment(corners[i - 1], corners[i]);
      if (line.getLength() >= least) {
        along(line, play, heights, fill).ifPresent(edges::add);
      }
    }
    return edges;
  }

  /** Whether the centre of a cell is outside the edge, or within its play. */
  boolean cutsOff(int column, int row) {
    double dx = line.p1.x - line.p0.x;
    double dy = line.p1.y - line.p0.y;
    double inward = dx * (row + 0.5 - line.p0.y) - dy * (column + 0.5 - line.p0.x);
    return inward < 0 || inward * inward < play * play * (dx * dx + dy * dy);
  }

  /** Radians by which two edges miss being parallel or at right angles. */
  double skew(CutEdge other) {
    return Math.abs(Math.IEEEremainder(line.angle() - other.line.angle(), Math.PI / 2));
  }

  private static Coordinate[] rowEnds(Raster heights, float fill) {
    List<Coordinate> ends = new ArrayList<>();
    for (int y = 0; y < heights.height(); y++) {
      int first = 0;
      int last = heights.width() - 1;
      while (first <= last && !isData(heights.get(first, y), fill)) {
        first++;
      }
      while (first <= last && !isData(heights.get(last, y), fill)) {
        last--;
      }
      if (first <= last) {
        ends.add(new Coordinate(first + 0.5, y + 0.5));
        ends.add(new Coordinate(last + 0.5, y + 0.5));
      }
    }
    return ends.toArray(Coordinate[]::new);
  }

  /** An edge, if the ground breaks off along most of the line. */
  private static Optional<CutEdge> along(
      LineSegment line, double play, Raster heights, float fill) {
    int steps = (int) line.getLength();
    List<Double> drops = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      double share = (step + 0.5) / steps;
      double inward = -play - 1;
      while (inward <= play && !isData(at(heights, line, share, inward), fill)) {
        inward++;
      }
      float ground = at(heights, line, share, inward);
      double drop = Math.abs(ground - fill);
      if (at(heights, line, share, inward - 1) == fill
          && Math.abs(at(heights, line, share, inward + INLAND) - ground) < ABRUPT * drop) {
        drops.add(drop);
      }
    }
    drops.sort(null);
    return 2 * drops.size() > steps
        ? Optional.of(new CutEdge(line, play, drops.get(drops.size() / 2)))
        : Optional.empty();
  }

  /** NaN outside the raster. */
  private static float at(Raster heights, LineSegment line, double share, double inward) {
    Coordinate place = line.pointAlongOffset(share, inward);
    boolean inside =
        place.x >= 0 && place.y >= 0 && place.x < heights.width() && place.y < heights.height();
    return inside ? heights.get((int) place.x, (int) place.y) : Float.NaN;
  }

  private static boolean isData(float height, float fill) {
    return height != fill && !Float.isNaN(height);
  }
}
