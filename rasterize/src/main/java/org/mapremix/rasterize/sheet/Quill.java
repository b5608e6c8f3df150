package org.mapremix.rasterize.sheet;

import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Resampling;

/** Lines as a pointed pen draws them: curved, and swelling or fading along their length. */
final class Quill {
  private Quill() {}

  /** Points on a smooth line through x0, y0, x1, y1 and so on. */
  static List<Coordinate> curve(double... xy) {
    int count = xy.length / 2;
    int steps = 4;
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i <= steps * (count - 1); i++) {
      Coordinate point = new Coordinate(0, 0);
      for (int k = i / steps - 1; k <= i / steps + 2; k++) {
        int held = Math.max(0, Math.min(count - 1, k));
        double weight = Resampling.cubicWeight(i / (double) steps - k);
        point.x += weight * xy[2 * held];
        point.y += weight * xy[2 * held + 1];
      }
      points.add(point);
    }
    return points;
  }

  /** The outline of a stroke whose width goes evenly from one value to another. */
  static Path2D stroke(List<Coordinate> points, double from, double to) {
    int last = points.size() - 1;
    Deque<Coordinate> outline = new ArrayDeque<>();
    for (int i = 0; i <= last; i++) {
      Coordinate at = points.get(i);
      double heading =
          Angle.angle(points.get(Math.max(0, i - 1)), points.get(Math.min(last, i + 1)));
      double half = (from + (to - from) * i / last) / 2;
      double x = -half * Math.sin(heading);
      double y = half * Math.cos(heading);
      outline.addFirst(new Coordinate(at.x + x, at.y + y));
      outline.addLast(new Coordinate(at.x - x, at.y - y));
    }
    Path2D path = Figures.line(List.copyOf(outline));
    path.closePath();
    return path;
  }
}
