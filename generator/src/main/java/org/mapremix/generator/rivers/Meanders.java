package org.mapremix.generator.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** Rivers steeper than this hardly swing. */
  private static final double STEEP = 0.02;

  /** Rivers nearly this many metres wide swing as far as they can. */
  private static final double WINDING_WIDTH = 12;

  private static final double WANDER = 0.7;

  private Meanders() {}

  /** Moves each point sideways; the ends stay. {@code widths} are in metres, one a point. */
  static List<Coordinate> bend(List<Coordinate> points, double[] widths, Ground ground, Dice dice) {
    int count = points.size();
    double cell = ground.grid().cell();
    List<Coordinate> axis = Curves.smoothed(points, 4);
    double[] waves =
        Arrays.stream(widths)
            .map(width -> Math.max(WIDTHS * width, Math.max(LEAST_METRES, LEAST_CELLS * cell)))
            .toArray();
    double[] left = new double[count];
    double[] right = new double[count];
    Vector2D[] sideways = new Vector2D[count];
    for (int i = 0; i < count; i++) {
      Coordinate before = axis.get(Math.max(0, i - 4));
      Coordinate after = axis.get(Math.min(count - 1, i + 4));
      sideways[i] = Vector2D.create(before, after).rotateByQuarterCircle(1).normalize();
      double fall =
          (height(ground, before) - height(ground, after)) / Math.max(1, before.distance(after));
      double reach = REACH * waves[i] / (1 + Math.pow(Math.max(0, fall) / STEEP, 2));
      left[i] = room(ground, points.get(i), sideways[i], reach);
      right[i] = room(ground, points.get(i), sideways[i].negate(), reach);
    }
    left = Curves.smoothed(left, 3);
    right = Curves.smoothed(right, 3);
    List<Coordinate> bent = new ArrayList<>();
    double phase = 10 * dice.uniform(0, 0);
    for (int i = 0; i < count; i++) {
      double step = i == 0 ? 0 : points.get(i).distance(points.get(i - 1));
      phase += step / waves[i] * Math.exp(1.2 * dice.smooth(phase * 1.3, 0.5));
      // Real rivers wind hard for a stretch and then run nearly straight, and brooks wind least.
      double vigour =
          Math.max(
              0.1,
              Math.min(1, 0.25 + widths[i] / WINDING_WIDTH)
                  * (0.65 + dice.smooth(phase / 2.5, 7.5)));
      double swing =
          Math.min(1.1, vigour) * Math.sin(2 * Math.PI * phase)
              + 0.3 * dice.smooth(phase * 0.8, 15.5);
      double taper = Math.min(1, Math.min(i, count - 1 - i) / 5.0);
      double offset =
          taper * (swing * (left[i] + right[i]) / 2 + Math.abs(swing) * (left[i] - right[i]) / 4);
      // Even a torrent wanders within its cell; without this it would show the grid.
      offset += taper * WANDER * cell * dice.smooth(i / 4.5, 23.5);
      Coordinate moved = sideways[i].multiply(offset).translate(points.get(i));
      bent.add(
          new Coordinate(
              Math.max(0, Math.min(ground.grid().widthMetres(), moved.x)),
              Math.max(0, Math.min(ground.grid().heightMetres(), moved.y))));
    }
    return Curves.smoothed(bent, 0.7);
  }

  /** Metres of floor in one direction, up to {@code most}. */
  private static double room(Ground ground, Coordinate from, Vector2D direction, double most) {
    double cell = ground.grid().cell();
    double level = height(ground, from);
    double reached = 0;
    while (reached < most) {
      Coordinate next = direction.multiply(reached + cell / 3).translate(from);
      if (Math.abs(height(ground, next) - level) > FLOOR
          || ground.water().clamped((int) (next.x / cell), (int) (next.y / cell)) != Water.LAND) {
        break;
      }
      reached += cell / 3;
    }
    return Math.min(most, reached);
  }

  static double height(Ground ground, Coordinate point) {
    return ground.height().sample(point.x / ground.grid().cell(), point.y / ground.grid().cell());
  }
}
