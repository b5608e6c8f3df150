package org.mapremix.generator.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.mapremix.core.feature.Water;
import org.mapremix.generator.drainage.Curves;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;

/** Lets a river swing from side to side, as widely as its valley's floor allows. */
final class Meanders {
  /** Length of a full swing in widths of the river, and its least length in metres and in cells. */
  private static final double WIDTHS = 24;

  private static final double LEAST_METRES = 170;
  private static final double LEAST_CELLS = 5;

  /** A swing reaches at most this share of its length to either side. */
  private static final double REACH = 0.3;

  /** Ground within this many metres above the river is its floor. */
  private static final double FLOOR = 2.5;

  /** The fall per metre at which a river's swings are halved. Much steeper ones hardly swing. */
  private static final double STEEP = 0.02;

  // The narrowest brook swings this share as far as it could. The share grows by 1 for each so many
  // metres of width, up to 1.
  private static final double WINDING_WIDTH = 12;
  private static final double BROOK_VIGOUR = 0.25;

  // Cells by which any river strays sideways, and the points over which that changes.
  private static final double WANDER = 0.7;
  private static final double WANDER_POINTS = 4.5;

  // That share is multiplied by this mean plus noise that changes over so many swings, and then
  // held within these limits.
  private static final double USUAL_VIGOUR = 0.65;
  private static final double VIGOUR_SWINGS = 2.5;
  private static final double LEAST_VIGOUR = 0.1;
  private static final double MOST_VIGOUR = 1.1;

  // Swings differ in length by up to this much in the logarithm, which changes so many times a
  // swing.
  private static final double LENGTH_NOISE = 1.2;
  private static final double LENGTH_CHANGES = 1.3;

  // Noise added to the sine wave: its share of a full swing, and how many times a swing it changes.
  private static final double DRIFT = 0.3;
  private static final double DRIFT_CHANGES = 0.8;

  /** Points at either end over which the swings fade out, so that junctions stay in place. */
  private static final double TAPER_POINTS = 5.0;

  // The valley's direction and fall are taken from the line blurred by this many points, between
  // the points so many before and after.
  private static final int AXIS_BLUR = 4;
  private static final int AXIS_REACH = 4;

  // Points of blur on the width of the floor, lest a swing jump, and on the finished line.
  private static final int ROOM_BLUR = 3;
  private static final double FINAL_BLUR = 0.7;

  /** How often in the width of a cell the floor is probed for its edge. */
  private static final int PROBES_PER_CELL = 3;

  private Meanders() {}

  /**
   * Moves each point sideways; the ends stay.
   *
   * @param widths metres, one a point
   * @param scale a factor on all that is counted in points
   */
  static List<Coordinate> bend(
      List<Coordinate> points, double[] widths, double scale, Ground ground, Dice dice) {
    int count = points.size();
    double cell = ground.grid().cell();
    List<Coordinate> axis = Curves.smoothed(points, AXIS_BLUR * scale);
    int sight = (int) (AXIS_REACH * scale);
    double[] waves =
        Arrays.stream(widths)
            .map(width -> Math.max(WIDTHS * width, Math.max(LEAST_METRES, LEAST_CELLS * cell)))
            .toArray();
    double[] left = new double[count];
    double[] right = new double[count];
    Vector2D[] sideways = new Vector2D[count];
    for (int i = 0; i < count; i++) {
      Coordinate before = axis.get(Math.max(0, i - sight));
      Coordinate after = axis.get(Math.min(count - 1, i + sight));
      sideways[i] = Vector2D.create(before, after).rotateByQuarterCircle(1).normalize();
      double fall =
          (height(ground, before) - height(ground, after)) / Math.max(1, before.distance(after));
      double reach = REACH * waves[i] / (1 + Math.pow(Math.max(0, fall) / STEEP, 2));
      left[i] = room(ground, points.get(i), sideways[i], reach);
      right[i] = room(ground, points.get(i), sideways[i].negate(), reach);
    }
    if (ground.grid().isGameScale()) {
      left = narrowest(left, sight);
      right = narrowest(right, sight);
    }
    left = Curves.smoothed(left, ROOM_BLUR * scale);
    right = Curves.smoothed(right, ROOM_BLUR * scale);
    List<Coordinate> bent = new ArrayList<>();
    // The phase counts swings. The second argument of each noise below only picks a row of its own.
    double phase = 10 * dice.uniform(0, 0);
    for (int i = 0; i < count; i++) {
      double step = i == 0 ? 0 : points.get(i).distance(points.get(i - 1));
      phase += step / waves[i] * Math.exp(LENGTH_NOISE * dice.smooth(phase * LENGTH_CHANGES, 0.5));
      // Real rivers wind hard for a stretch and then run nearly straight, and brooks wind least.
      double vigour =
          Math.max(
              LEAST_VIGOUR,
              Math.min(1, BROOK_VIGOUR + widths[i] / WINDING_WIDTH)
                  * (USUAL_VIGOUR + dice.smooth(phase / VIGOUR_SWINGS, 7.5)));
      double swing =
          Math.min(MOST_VIGOUR, vigour) * Math.sin(2 * Math.PI * phase)
              + DRIFT * dice.smooth(phase * DRIFT_CHANGES, 15.5);
      double taper = Math.min(1, Math.min(i, count - 1 - i) / (TAPER_POINTS * scale));
      double offset =
          taper * (swing * (left[i] + right[i]) / 2 + Math.abs(swing) * (left[i] - right[i]) / 4);
      // Even a torrent wanders within its cell; without this it would show the grid.
      offset += taper * WANDER * cell * dice.smooth(i / (WANDER_POINTS * scale), 23.5);
      Coordinate moved = sideways[i].multiply(offset).translate(points.get(i));
      bent.add(
          new Coordinate(
              Math.max(0, Math.min(ground.grid().widthMetres(), moved.x)),
              Math.max(0, Math.min(ground.grid().heightMetres(), moved.y))));
    }
    return Curves.smoothed(bent, FINAL_BLUR * scale);
  }

  /** The least within {@code reach} points, lest a river leave its trench and cut a second one. */
  private static double[] narrowest(double[] room, int reach) {
    return IntStream.range(0, room.length)
        .mapToDouble(
            i ->
                Arrays.stream(room, Math.max(0, i - reach), Math.min(room.length, i + reach + 1))
                    .min()
                    .orElseThrow())
        .toArray();
  }

  /** Metres of floor in one direction, up to {@code most}. */
  private static double room(Ground ground, Coordinate from, Vector2D direction, double most) {
    double cell = ground.grid().cell();
    double level = height(ground, from);
    double reached = 0;
    while (reached < most) {
      Coordinate next = direction.multiply(reached + cell / PROBES_PER_CELL).translate(from);
      if (Math.abs(height(ground, next) - level) > FLOOR
          || ground.water().clamped((int) (next.x / cell), (int) (next.y / cell)) != Water.LAND) {
        break;
      }
      reached += cell / PROBES_PER_CELL;
    }
    return Math.min(most, reached);
  }

  static double height(Ground ground, Coordinate point) {
    return ground.height().sample(point.x / ground.grid().cell(), point.y / ground.grid().cell());
  }
}
