package org.mapremix.generator.earthworks;

import java.util.Arrays;
import java.util.List;
import org.mapremix.core.feature.River;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.earthworks.Stations.Flow;
import org.mapremix.generator.earthworks.Stations.Link;
import org.mapremix.generator.layout.Vec;

/**
 * The levels of river beds. A bed lies below the lower of its banks, cuts through short rises, and
 * comes to the level of the lake or sea that it meets. A long rise remains, since cutting it would
 * take heights from far upstream.
 */
final class Channels {
  // Metres from a bed up to its banks: the least, those more for each metre of width, and the most.
  private static final double LEAST_DEPTH = 0.8;
  private static final double DEPTH_PER_WIDTH = 0.08;
  private static final double MOST_DEPTH = 2.5;

  /** The most metres that a bed sinks for its banks' sake. They are raised to make up the rest. */
  private static final double MOST_SUNK = 1.5;

  /** A bed stays no higher than it was for this many metres downstream, and then lets go. */
  private static final double HELD = 50;

  private static final double LET_GO = 35;

  /** The most metres that a bed is sunk to pass a rise. */
  private static final double DEEPEST_CUT = 6;

  /** Rise over run at which a bed lets go, and the most at which it sinks below a lake's outlet. */
  private static final double EASING = 0.05;

  private static final int SMOOTHING_PASSES = 2;

  /**
   * @param depth metres up to the top of the banks
   * @param run metres from the strip's edge to that top
   */
  record Bed(Strip strip, double depth, double run) {}

  private final Shores shores;
  private final double cell;
  private final Stations stations;
  private final double[] levels;

  Channels(Shores shores, List<River> rivers) {
    this.shores = shores;
    Grid grid = shores.ground().grid();
    cell = grid.cell();
    stations = new Stations(grid, rivers.stream().map(River::line).toList());
    rivers.forEach(river -> stations.add(river.line(), river.width()));
    double[] sunk = new double[stations.size()];
    Arrays.setAll(sunk, this::belowBanks);
    for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
      sunk = smoothed(sunk);
    }
    levels = falling(sunk);
    meetWater();
  }

  List<Bed> beds() {
    return stations.links().stream()
        .map(
            link ->
                new Bed(
                    Strip.of(stations, link, levels, half(link.width()), 0),
                    depth(link.width()),
                    run()))
        .toList();
  }

  private static double depth(double width) {
    return Math.min(MOST_DEPTH, LEAST_DEPTH + DEPTH_PER_WIDTH * width);
  }

  /** A bed is wide enough to hold an unbroken chain of cells. */
  private double half(double width) {
    return Math.max(width / 2, 0.75 * cell);
  }

  private double run() {
    return Math.max(3, 2 * cell);
  }

  private boolean isWet(int station) {
    return shores.isWet(stations.place(station));
  }

  private double belowBanks(int station) {
    if (isWet(station)) {
      return shores.level(stations.place(station));
    }
    Vec place = stations.place(station);
    double bottom = shores.height(place);
    double level = bottom;
    for (Link link : stations.at(station)) {
      Vec across = stations.leaving(station, link).normal();
      // A station may lie just beside a slot that is one cell wide.
      bottom = Math.min(bottom, lower(place, across.times(cell / 4)));
      double bank = lower(place, across.times(link.width() / 2 + run()));
      level = Math.min(level, bank - depth(link.width()));
    }
    return Math.max(Math.min(level, bottom), bottom - MOST_SUNK);
  }

  private double lower(Vec place, Vec aside) {
    return Math.min(shores.height(place.plus(aside, 1)), shores.height(place.minus(aside)));
  }

  private double[] smoothed(double[] rough) {
    double[] smooth = rough.clone();
    for (int station = 0; station < rough.length; station++) {
      List<Link> links = stations.at(station);
      if (links.size() == 2) {
        Link one = links.get(0);
        Link other = links.get(1);
        double between =
            (rough[one.other(station)] * other.length()
                    + rough[other.other(station)] * one.length())
                / (one.length() + other.length());
        smooth[station] = (rough[station] + between) / 2;
      }
    }
    return smooth;
  }

  private double[] falling(double[] sunk) {
    double[] falling = sunk.clone();
    for (int station = 0; station < sunk.length; station++) {
      double level = sunk[station];
      stations.follow(
          station,
          Flow.DOWN,
          HELD + LET_GO,
          (below, metres) -> {
            double held = level + Hillside.leeway(metres - HELD, EASING, LET_GO);
            falling[below] = Math.min(falling[below], Math.max(held, sunk[below] - DEEPEST_CUT));
          });
    }
    return falling;
  }

  /** Lifts the beds that lead into or out of water to its level, but not above the ground. */
  private void meetWater() {
    for (int station = 0; station < levels.length; station++) {
      if (isWet(station)) {
        double level = shores.level(stations.place(station));
        levels[station] = level;
        stations.follow(
            station,
            Flow.DOWN,
            HELD + LET_GO,
            (below, metres) -> lift(below, level - EASING * metres));
        stations.follow(
            station,
            Flow.UP,
            HELD + LET_GO,
            (above, metres) -> lift(above, level - Hillside.leeway(metres - HELD, EASING, LET_GO)));
      }
    }
  }

  private void lift(int station, double level) {
    if (!isWet(station)) {
      levels[station] =
          Math.max(levels[station], Math.min(level, shores.height(stations.place(station))));
    }
  }
}
