package org.mapremix.generator.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Shapes;

/**
 * A line cut where it enters and leaves an area. The pieces share the points of the cuts exactly.
 */
@Internal
public record Pieces(List<LineString> outside, List<LineString> inside) {
  private static final int BISECTIONS = 12;

  /**
   * @param depth above 0 in the area
   * @param step the line is probed at least this often
   * @param graze a line that comes in and goes out again, and gets no deeper than this, stays whole
   */
  public static Pieces of(
      LineString line, ToDoubleFunction<Coordinate> depth, double step, double graze) {
    List<Run> runs = runs(line.getCoordinates(), depth, step);
    Pieces pieces = new Pieces(new ArrayList<>(), new ArrayList<>());
    List<Coordinate> outside = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      if (run.deepest <= (i > 0 && i < runs.size() - 1 ? graze : 0)) {
        outside.addAll(run.points.subList(outside.isEmpty() ? 0 : 1, run.points.size()));
      } else {
        add(outside, pieces.outside);
        outside.clear();
        add(run.points, pieces.inside);
      }
    }
    add(outside, pieces.outside);
    return pieces;
  }

  /** A stretch that lies all inside or all outside. */
  private static final class Run {
    final List<Coordinate> points = new ArrayList<>();
    double deepest;

    Run(Coordinate start, double depth) {
      points.add(start);
      deepest = depth;
    }
  }

  private static List<Run> runs(
      Coordinate[] points, ToDoubleFunction<Coordinate> depth, double step) {
    Run run = new Run(points[0], depth.applyAsDouble(points[0]));
    List<Run> runs = new ArrayList<>(List.of(run));
    for (int i = 1; i < points.length; i++) {
      LineSegment segment = new LineSegment(points[i - 1], points[i]);
      int probes = 1 + (int) (segment.getLength() / step);
      for (int k = 1; k <= probes; k++) {
        double here =
            depth.applyAsDouble(k == probes ? points[i] : segment.pointAlong(k / (double) probes));
        if (here > 0 != run.deepest > 0) {
          Coordinate cut =
              crossing(segment, (k - 1.0) / probes, k / (double) probes, depth, here > 0);
          run.points.add(cut);
          run = new Run(cut, here);
          runs.add(run);
        }
        run.deepest = Math.max(run.deepest, here);
      }
      run.points.add(points[i]);
    }
    return runs;
  }

  private static Coordinate crossing(
      LineSegment segment,
      double from,
      double to,
      ToDoubleFunction<Coordinate> depth,
      boolean entering) {
    double before = from;
    double after = to;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (before + after) / 2;
      if (depth.applyAsDouble(segment.pointAlong(middle)) > 0 == entering) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return segment.pointAlong((before + after) / 2);
  }

  private static void add(List<Coordinate> points, List<LineString> lines) {
    if (points.size() > 1) {
      lines.add(Shapes.line(points));
    }
  }
}
