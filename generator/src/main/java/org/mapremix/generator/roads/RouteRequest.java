package org.mapremix.generator.roads;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.Vec;

/**
 * What a route is searched for.
 *
 * @param starts any of these places will do
 * @param target where to go; without one, to any node of the network that is {@code welcome}
 * @param oldRoadCost of a metre on a road that exists, where a new level one costs about 1.2
 * @param budget the search gives up at this cost
 * @param corridor for drawn roads: a factor on the cost in each square, infinite to keep out; the
 *     open sea can then be bridged
 */
record RouteRequest(
    List<Vec> starts,
    Optional<Vec> target,
    IntPredicate welcome,
    RoadClass roadClass,
    double oldRoadCost,
    double budget,
    Optional<IntToDoubleFunction> corridor) {

  /** The grades at which a main road and a lane cost twice as much as on the level. */
  private static final double MAIN_GRADE = 0.075;

  private static final double LANE_GRADE = 0.1;

  static RouteRequest between(
      Vec from, Vec to, RoadClass roadClass, double oldRoadCost, double budget) {
    return new RouteRequest(
        List.of(from),
        Optional.of(to),
        node -> false,
        roadClass,
        oldRoadCost,
        budget,
        Optional.empty());
  }

  static RouteRequest toRoad(
      List<Vec> from, IntPredicate welcome, RoadClass roadClass, double budget) {
    return new RouteRequest(
        from, Optional.empty(), welcome, roadClass, 1, budget, Optional.empty());
  }

  boolean isMain() {
    return roadClass.compareTo(RoadClass.SECONDARY) <= 0;
  }

  double easyGrade() {
    return isMain() ? MAIN_GRADE : LANE_GRADE;
  }

  RouteRequest within(IntToDoubleFunction factor) {
    return new RouteRequest(
        starts, target, welcome, roadClass, oldRoadCost, budget, Optional.of(factor));
  }
}
