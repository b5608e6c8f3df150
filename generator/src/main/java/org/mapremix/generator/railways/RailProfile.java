package org.mapremix.generator.railways;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Water;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;

/**
 * A railway line with its heights. They are the cheapest that never rise faster than {@link
 * #STEEPEST}, found by dynamic programming; where they lie far off the ground, the line gets a
 * bridge or a tunnel.
 */
@Internal
public final class RailProfile {
  /** Rise per metre. */
  static final double STEEPEST = 0.025;

  // Metres of the deepest cutting and the highest embankment.
  public static final double DEEPEST_CUT = 10;
  static final double HIGHEST_FILL = 7;

  // The cost of a metre of line on the ground is 1. It doubles at this many metres of cut or fill.
  // A tunnel and a bridge add these, and a bridge 1 more for each so many metres of its height.
  private static final double DOUBLING_DEPTH = 4.5;
  private static final double TUNNEL_COST = 8;
  private static final double BRIDGE_COST = 5;
  private static final double PIER_HEIGHT = 6;

  /** What a metre at the steepest grade adds to the cost. */
  private static final double CLIMB_COST = 0.4;

  // Metres of the rails above water, and the cost of each that is lacking there or at a fixed end.
  static final double HEADROOM = 2;
  private static final double MISFIT_COST = 60;

  /** Metres between the points of the profile. */
  private static final double SPACING = 40;

  /** From one point to the next, the height changes by at most this many of its steps. */
  private static final int STEPS = 2;

  private static final int SMOOTHING_PASSES = 4;

  /**
   * The ground within this many cells of a river is never filled, so a high line is bridged there.
   */
  private static final double RIVER_BED = 2;

  private enum Works {
    GROUND,
    BRIDGE,
    TUNNEL
  }

  private final Land land;
  private final LineString line;
  private final List<Vec> points;
  private final double spacing;
  private final double[] ground;
  private final boolean[] wet;
  private final double[] heights;

  /** {@code first} and {@code last} are the heights of its ends; NaN leaves one free. */
  RailProfile(Land land, LineString line, double first, double last) {
    this.land = land;
    this.line = line;
    points = Lines.resample(Lines.points(line), SPACING);
    spacing = line.getLength() / (points.size() - 1);
    ground = points.stream().mapToDouble(point -> surface(land, point)).toArray();
    wet = new boolean[ground.length];
    for (int i = 0; i < wet.length; i++) {
      wet[i] =
          land.wetness(points.get(i)) > 0.5
              || land.rivers().nearest(points.get(i), spacing / 2).isPresent();
    }
    heights = cheapest(first, last);
    Lines.smooth(heights, SMOOTHING_PASSES);
  }

  /** The ground, or the sea's surface. */
  static double surface(Land land, Vec place) {
    double height = land.height(place);
    return height < 0 && land.water(place) == Water.SEA ? 0 : height;
  }

  /** Of a metre of line that lies {@code above} metres above the ground; 1 on the ground. */
  static double cost(double above) {
    double earth = above * above / (DOUBLING_DEPTH * DOUBLING_DEPTH);
    return 1 + Math.min(earth, above < 0 ? TUNNEL_COST : BRIDGE_COST + above / PIER_HEIGHT);
  }

  /** Evenly spaced. */
  public List<Vec> points() {
    return points;
  }

  public double height(int point) {
    return heights[point];
  }

  /** Whether the ground at a point is to be cut or filled to the line's height. */
  public boolean isOnGround(int point) {
    return works(point) == Works.GROUND;
  }

  /** The height at some metres along the line. */
  double heightAt(double metres) {
    return heights[(int) Math.min(heights.length - 1L, Math.round(metres / spacing))];
  }

  double meanCost() {
    return IntStream.range(0, heights.length)
        .mapToDouble(i -> cost(heights[i] - ground[i]) + (wet[i] ? BRIDGE_COST : 0))
        .average()
        .orElseThrow();
  }

  /** The line in pieces, with bridges and tunnels apart. */
  List<Railway> railways() {
    LengthIndexedLine along = new LengthIndexedLine(line);
    List<Railway> pieces = new ArrayList<>();
    double done = 0;
    Works current = works(0);
    for (int i = 1; i <= heights.length; i++) {
      boolean end = i == heights.length;
      if (end || works(i) != current) {
        double metres = end ? line.getLength() : (i - 0.5) * spacing;
        pieces.add(
            new Railway(
                (LineString) along.extractLine(done, metres),
                current == Works.BRIDGE,
                current == Works.TUNNEL));
        done = metres;
        current = end ? current : works(i);
      }
    }
    return pieces;
  }

  /** A bridge or a tunnel takes in a single point of ground between two of its own. */
  private Works works(int point) {
    Works own = needed(point);
    boolean inner = own == Works.GROUND && point > 0 && point < heights.length - 1;
    return inner && needed(point - 1) == needed(point + 1) ? needed(point - 1) : own;
  }

  private Works needed(int point) {
    double above = heights[point] - ground[point];
    if (above < -DEEPEST_CUT) {
      return Works.TUNNEL;
    }
    Vec place = points.get(point);
    boolean bridged =
        wet[point]
            || above > HIGHEST_FILL
            || (above > 2 * HEADROOM
                && land.rivers().nearest(place, RIVER_BED * land.cell()).isPresent());
    return bridged ? Works.BRIDGE : Works.GROUND;
  }

  private double[] cheapest(double first, double last) {
    double unit = STEEPEST * SPACING / STEPS;
    int steps = (int) Math.max(1, Math.round(STEPS * spacing / SPACING));
    DoubleSummaryStatistics range =
        DoubleStream.concat(DoubleStream.of(ground), DoubleStream.of(first, last))
            .filter(Double::isFinite)
            .summaryStatistics();
    int levels = 2 + (int) ((range.getMax() + HEADROOM - range.getMin()) / unit);
    byte[][] rises = new byte[ground.length][levels];
    double[] total = new double[levels];
    for (int i = 0; i < ground.length; i++) {
      double[] before = total;
      double fixed = i == 0 ? first : i == ground.length - 1 ? last : Double.NaN;
      total = new double[levels];
      for (int level = 0; level < levels; level++) {
        double least = Double.POSITIVE_INFINITY;
        for (int rise = Math.max(-steps, level - levels + 1);
            rise <= Math.min(steps, level);
            rise++) {
          double sum = before[level - rise] + CLIMB_COST * rise * rise / (STEPS * STEPS);
          if (sum < least) {
            least = sum;
            rises[i][level] = (byte) rise;
          }
        }
        total[level] = least + costAt(i, range.getMin() + level * unit, fixed);
      }
    }
    double[] ends = total;
    int level =
        IntStream.range(0, levels)
            .boxed()
            .min(Comparator.comparingDouble(k -> ends[k]))
            .orElseThrow();
    double[] best = new double[ground.length];
    for (int i = best.length - 1; i >= 0; i--) {
      best[i] = range.getMin() + level * unit;
      level -= rises[i][level];
    }
    return best;
  }

  /** A line passes over water, or deep under it. */
  private double costAt(int point, double height, double fixed) {
    double above = height - ground[point];
    double lacking =
        wet[point] ? Math.max(0, Math.min(HEADROOM - above, above + 2 * DEEPEST_CUT)) : 0;
    return cost(above)
        + MISFIT_COST * (lacking + (Double.isNaN(fixed) ? 0 : Math.abs(height - fixed)));
  }
}
