package org.mapremix.generator.streets;

import java.util.List;
import java.util.Optional;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.Town;

/** Where slopes, water, railways and lots let a street go. */
final class StreetGround {
  /** Metres from one point of a street to the next. */
  static final double STEP = 14;

  // The greatest rise per metre of a street. A single step may have the second, once the last so
  // many steps have together climbed less than this share of what the first allows.
  static final double STEEPEST = 0.125;
  static final double STEEPEST_STEP = 0.26;
  private static final int STRETCH = 6;
  private static final double RESTED = 0.9;

  // The last link to a junction may be this many times as steep as a street, and its first half so
  // many.
  static final double LINK_GRADE = 1.15;
  static final double HALF_LINK_GRADE = 1.5;

  /** Metres that a street keeps from a river's bank or a railway, unless it crosses it. */
  private static final double RIVER_ROOM = 9;

  // A street bridges rivers up to this many metres wide, at an angle with more than this sine.
  private static final double WIDEST_BRIDGED = 14;
  private static final double SQUARE_TO_RIVER = 0.85;

  // Turns that are tried in order, in radians: on a street's way, and on broken ground.
  static final double[] TURNS = {0, 0.1, 0.22, 0.38};
  private static final double[] SHARP_TURNS = {0.55, 0.75};

  /** Metres that a street may reach into a lot. */
  private static final double LOT_EDGE = 3;

  private final Land land;
  private final Segments rails;
  private final Town town;

  StreetGround(Land land, Segments rails, Town town) {
    this.rails = rails;
    this.town = town;
    this.land = land;
  }

  /** The heading nearest to the wanted one on which the ground is not too steep. */
  Optional<Vec> gentle(Vec place, Vec wanted, double[] turns, double steepest) {
    for (double turn : turns) {
      Vec left = wanted.turned(-turn);
      Vec right = wanted.turned(turn);
      double leftGrade = land.grade(place, place.plus(left, STEP));
      double rightGrade = turn == 0 ? leftGrade : land.grade(place, place.plus(right, STEP));
      if (Math.min(leftGrade, rightGrade) <= steepest) {
        return Optional.of(leftGrade < rightGrade ? left : right);
      }
    }
    return Optional.empty();
  }

  /** On broken ground a street may turn sharply, or take one steep step after an easy stretch. */
  Optional<Vec> overBump(List<Vec> points, Vec wanted) {
    Vec here = Lines.last(points);
    double climbed =
        land.height(here) - land.height(points.get(Math.max(0, points.size() - 1 - STRETCH)));
    boolean rested = Math.abs(climbed) < RESTED * STEEPEST * STRETCH * STEP;
    return gentle(here, wanted, SHARP_TURNS, STEEPEST)
        .or(() -> rested ? gentle(here, wanted, TURNS, STEEPEST_STEP) : Optional.empty());
  }

  /** Whether a street may run straight between two places, outside the town's lots. */
  boolean isOpen(Vec from, Vec to, boolean mayBridge) {
    return town.lotAt(to, LOT_EDGE).isEmpty()
        && town.lotAt(from.towards(to, 0.5), LOT_EDGE).isEmpty()
        && isPassable(from, to, mayBridge);
  }

  /** Whether a place is too near to a river or a railway for a street to begin or end there. */
  boolean isByCrossing(Vec place) {
    return land.rivers().nearest(place, RIVER_ROOM).isPresent()
        || rails.nearest(place, RIVER_ROOM).isPresent();
  }

  /** Whether water and railways let a street run straight between two places. */
  boolean isPassable(Vec from, Vec to, boolean mayBridge) {
    Vec heading = to.minus(from).unit();
    int pieces = (int) Math.ceil(from.distance(to) / STEP);
    for (int i = 1; i <= pieces; i++) {
      Vec place = from.towards(to, i / (double) pieces);
      Optional<Hit> river = land.rivers().nearest(place, RIVER_ROOM);
      if (!land.isDry(place)
          || rails
              .nearest(place, RIVER_ROOM)
              .filter(
                  rail ->
                      !mayBridge
                          || Math.abs(rails.direction(rail.segment()).cross(heading))
                              < SQUARE_TO_RIVER)
              .isPresent()
          || (river.isPresent() && !(mayBridge && spans(river.get(), heading)))) {
        return false;
      }
    }
    return true;
  }

  private boolean spans(Hit river, Vec heading) {
    return land.rivers().width(river.segment()) <= WIDEST_BRIDGED
        && Math.abs(land.rivers().direction(river.segment()).cross(heading)) > SQUARE_TO_RIVER;
  }
}
