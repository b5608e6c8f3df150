package org.mapremix.generator.railways;

import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.Town;

/**
 * Where a line is to lead.
 *
 * @param near the places that the search makes for
 * @param height metres that the line must climb or fall to; NaN if any will do
 * @param reached whether the line may end with a pose
 */
record Goal(Predicate<Vec> near, Predicate<Pose> reached, double height) {
  // A station lies this many metres or more outside the old centre, and within this share of the
  // town's radius or these metres of its middle.
  private static final double OUTSIDE_CORE = 50;
  private static final double STATION_SHARE = 0.7;
  private static final double STATION_REACH = 330;

  /** The line passes the centre: the cosine of its heading to the centre is below this. */
  private static final double PASSING = 0.3;

  /** Metres of cut or fill that a station may lie in. */
  private static final double STATION_DEPTH = 4;

  // An old line is joined from between these numbers of steps away, by a straight that has more
  // than this cosine to both lines, with at most this many metres of height amiss.
  private static final double NEAREST_JOIN = 1;
  private static final double FARTHEST_JOIN = 4;
  private static final double IN_LINE = 0.985;
  private static final double HEIGHT_AMISS = 25;

  // Lines leave a whole map at least this share of its side apart. They leave a part these metres
  // apart, and beyond this share of its depth.
  private static final double EXITS_APART = 0.7;
  private static final double PART_EXITS_APART = 1000;
  private static final double ACROSS_PART = 0.6;

  /** The metres of line that it takes to reach the goal's height from a pose. */
  double climb(Pose from) {
    return Double.isNaN(height)
        ? 0
        : Math.max(0, Math.abs(height - from.height()) - HEIGHT_AMISS) / RailProfile.STEEPEST;
  }

  static double stationReach(Town town) {
    return Math.max(STATION_REACH, STATION_SHARE * town.site().radius());
  }

  static Goal station(Land land, Town town) {
    Vec centre = town.site().place();
    Predicate<Vec> near = place -> place.distance(centre) < stationReach(town);
    return new Goal(
        near,
        pose ->
            near.test(pose.place())
                && pose.place().distance(centre) > town.coreRadius() + OUTSIDE_CORE
                && Math.abs(pose.heading().dot(centre.minus(pose.place()).unit())) < PASSING
                && Math.abs(pose.height() - land.height(pose.place())) < STATION_DEPTH
                && land.isDry(pose.place()),
        land.height(centre));
  }

  /** Off the map, on land and away from the other {@code exits}. */
  static Goal edge(Land land, List<Vec> exits, double width) {
    double apart = land.isPart() ? PART_EXITS_APART : EXITS_APART * land.extent();
    double across = land.isPart() ? ACROSS_PART * land.depth() : 0;
    Predicate<Vec> open =
        place ->
            land.wetness(place) == 0
                && land.toOldLand(place) > across
                && exits.stream().allMatch(exit -> exit.distance(place) > apart);
    Envelope inner = new Envelope(width, land.eastEdge() - width, width, land.southEdge() - width);
    return new Goal(
        place -> !inner.contains(place.x(), place.y()) && open.test(place),
        pose -> !land.clamp(pose.place()).equals(pose.place()) && open.test(pose.place()),
        Double.NaN);
  }

  /** Into line with an old end, which {@code onto} passes in the direction of travel. */
  static Goal joint(Pose onto, double width) {
    Vec approach = onto.place().plus(onto.heading(), -FARTHEST_JOIN * LineSearch.STEP);
    return new Goal(
        place -> place.distance(approach) < width,
        pose -> {
          Vec way = onto.place().minus(pose.place());
          return way.length() > NEAREST_JOIN * LineSearch.STEP
              && way.length() < FARTHEST_JOIN * LineSearch.STEP
              && way.unit().dot(pose.heading()) > IN_LINE
              && way.unit().dot(onto.heading()) > IN_LINE
              && Math.abs(pose.height() - onto.height()) < HEIGHT_AMISS;
        },
        onto.height());
  }
}
