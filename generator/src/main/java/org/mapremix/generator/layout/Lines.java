package org.mapremix.generator.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Shapes;

/** Measures and reshapes polylines. Their ends never move. */
public final class Lines {
  /** The cosine of about 12°. Corners that turn less are left as they are. */
  private static final double STRAIGHT_ENOUGH = 0.978;

  /**
   * The greatest share of a leg that a corner loses. Above a half, the cuts at its two ends would
   * cross.
   */
  private static final double LONGEST_CUT = 0.27;

  private Lines() {}

  public static List<Vec> points(LineString line) {
    return Arrays.stream(line.getCoordinates()).map(Vec::of).toList();
  }

  public static LineString line(List<Vec> points) {
    return Shapes.line(points.stream().map(Vec::coordinate).toList());
  }

  public static Vec last(List<Vec> points) {
    return points.get(points.size() - 1);
  }

  public static double length(List<Vec> points) {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += points.get(i - 1).distance(points.get(i));
    }
    return length;
  }

  /** Evenly spaced points along the line, at most {@code spacing} apart. */
  public static List<Vec> resample(List<Vec> points, double spacing) {
    double length = length(points);
    int pieces = Math.max(1, (int) Math.ceil(length / spacing));
    List<Vec> even = new ArrayList<>(List.of(points.get(0)));
    double passed = 0;
    for (int i = 1; i < points.size(); i++) {
      double step = points.get(i - 1).distance(points.get(i));
      while (even.size() < pieces && even.size() * length / pieces < passed + step) {
        double share = (even.size() * length / pieces - passed) / step;
        even.add(points.get(i - 1).towards(points.get(i), share));
      }
      passed += step;
    }
    even.add(last(points));
    return even;
  }

  /** Cuts off each noticeable corner, by at most {@code reach} metres along either leg. */
  public static List<Vec> rounded(List<Vec> points, double reach) {
    List<Vec> round = new ArrayList<>(List.of(points.get(0)));
    for (int i = 1; i < points.size() - 1; i++) {
      Vec corner = points.get(i);
      Vec back = points.get(i - 1).minus(corner);
      Vec on = points.get(i + 1).minus(corner);
      if (-back.unit().dot(on.unit()) > STRAIGHT_ENOUGH) {
        round.add(corner);
      } else {
        round.add(corner.plus(back.unit(), Math.min(reach, LONGEST_CUT * back.length())));
        round.add(corner.plus(on.unit(), Math.min(reach, LONGEST_CUT * on.length())));
      }
    }
    round.add(last(points));
    return round;
  }

  /** Averages each value but the first and last with its neighbours, {@code passes} times. */
  public static void smooth(double[] values, int passes) {
    for (int pass = 0; pass < passes; pass++) {
      double before = values[0];
      for (int i = 1; i < values.length - 1; i++) {
        double own = values[i];
        values[i] = (before + 2 * own + values[i + 1]) / 4;
        before = own;
      }
    }
  }
}
