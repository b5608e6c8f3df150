package org.mapremix.generator.roads;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.roads.Route.Stop;

/** Finds where a straight bore would save a main road a long climb over a ridge. */
final class Tunnels {
  // Limits on a tunnel's length in metres, and on its rise per metre.
  private static final double SHORTEST = 200;
  private static final double LONGEST = 1800;
  private static final double STEEPEST = 0.05;

  /** A tunnel is worth building when each metre of it replaces more than this many of road. */
  private static final double WORTH = 3.2;

  /** The ground must rise at least this many metres above the bore somewhere. */
  private static final double COVER = 40;

  /** The ground above a bore is checked in the middle of each such share of its length. */
  private static final double PROBE = 0.1;

  /** A tunnel between two stops of a route, given by their positions in it. */
  record Bore(int from, int to) {}

  private Tunnels() {}

  /** The bore within the corridor that saves most, if any is worth it. */
  static Optional<Bore> best(Land land, List<Stop> stops, Predicate<Vec> corridor) {
    double[] along = new double[stops.size()];
    for (int i = 1; i < along.length; i++) {
      double run = stops.get(i).place().distance(stops.get(i - 1).place());
      double rise = Math.abs(stops.get(i).height() - stops.get(i - 1).height());
      along[i] = along[i - 1] + Math.max(run, rise / Route.STEEP);
    }
    Bore best = null;
    double most = 0;
    for (int from = 1; from < along.length; from++) {
      for (int to = from + 2; to < along.length - 1; to++) {
        double length = stops.get(from).place().distance(stops.get(to).place());
        double saved = along[to] - along[from] - WORTH * length;
        if (saved > most && canBore(land, stops.get(from), stops.get(to), length, corridor)) {
          most = saved;
          best = new Bore(from, to);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean canBore(
      Land land, Stop from, Stop to, double length, Predicate<Vec> corridor) {
    double rise = to.height() - from.height();
    if (length < SHORTEST || length > LONGEST || Math.abs(rise) > STEEPEST * length) {
      return false;
    }
    double deepest = 0;
    for (double share = PROBE / 2; share < 1; share += PROBE) {
      Vec place = from.place().towards(to.place(), share);
      double depth = land.height(place) - from.height() - share * rise;
      if (depth < 0 || !corridor.test(place)) {
        return false;
      }
      deepest = Math.max(deepest, depth);
    }
    return deepest >= COVER;
  }
}
