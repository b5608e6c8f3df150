package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/**
 * Dashed and dotted lines.
 *
 * @param marks the dashes themselves
 * @param lines the same, joined up
 */
record Dashes(Mask marks, Mask lines) {
  // Shares of the longer side.
  private static final double LONGEST = 0.05;
  private static final double BROADEST = 0.013;
  private static final double SHORTEST_ROAD = 0.11;
  private static final double USUAL_GAP = 0.035;

  /** Between two chains a dash or two may be lost in a river or a symbol that they touch. */
  private static final double LOST_GAP = 0.085;

  /** A dash is this many times as long as it is broad. A shorter mark is a dot. */
  private static final double SLENDER = 1.7;

  /** A dash fills this share of its rectangle, which a bent stroke does not. */
  private static final double STRAIGHT = 0.62;

  /** Radians that the way to the next dash may turn from a dash, or from the way to it. */
  private static final double WIDEST_TURN = 0.6;

  private static final int LEAST_DASHES = 4;
  private static final int LEAST_DOTS = 7;

  /** More marks than this are stipple or noise. */
  private static final int MOST_MARKS = 600;

  private record Link(int from, int to, double length) {}

  static Dashes in(Mask ink) {
    int side = ink.longerSide();
    List<Blot> dashes = ink.blots().stream().filter(blot -> isDash(blot, side)).toList();
    Mask marks = ink.blank();
    Mask lines = ink.blank();
    if (dashes.size() < LEAST_DASHES || dashes.size() > MOST_MARKS) {
      return new Dashes(marks, lines);
    }
    Chains chains = new Chains(dashes);
    chains.link(USUAL_GAP * side, 1);
    chains.link(LOST_GAP * side, 2);
    for (int k = 0; k < dashes.size(); k++) {
      if (chains.size(k) >= (chains.isDot(k) ? LEAST_DOTS : LEAST_DASHES)) {
        marks.add(dashes.get(k).pixels());
        Coordinate from = dashes.get(k).centre();
        for (int other : chains.neighbours.get(k)) {
          Coordinate to = dashes.get(other).centre();
          lines.addLine(from.x, from.y, to.x, to.y);
        }
      }
    }
    Mask roads =
        lines
            .grown(Paints.fringe(side))
            .or(marks)
            .keepBlots(road -> road.extent() > SHORTEST_ROAD * side);
    return new Dashes(marks.and(roads), roads);
  }

  private static boolean isDash(Blot blot, int side) {
    if (blot.extent() > LONGEST * side || blot.area() < Paints.speck(side) / 3) {
      return false;
    }
    Blot.Axis axis = blot.axis();
    return axis.breadth() <= Math.max(3, BROADEST * side)
        && blot.area() >= STRAIGHT * axis.length() * axis.breadth();
  }

  /** Links the nearest marks first, each to one before it and one after it. */
  private static final class Chains {
    private final List<Blot> dashes;
    private final List<Blot.Axis> axes;
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final int[] chain;

    Chains(List<Blot> dashes) {
      this.dashes = dashes;
      axes = dashes.stream().map(Blot::axis).toList();
      dashes.forEach(dash -> neighbours.add(new ArrayList<>()));
      chain = IntStream.range(0, dashes.size()).toArray();
    }

    boolean isDot(int k) {
      return axes.get(k).length() < SLENDER * axes.get(k).breadth();
    }

    long size(int k) {
      return Arrays.stream(chain).filter(id -> id == chain[k]).count();
    }

    /** Across gaps of up to {@code gap} pixels, from chains of at least {@code least} marks. */
    void link(double gap, int least) {
      List<Link> links = new ArrayList<>();
      for (int a = 0; a < chain.length; a++) {
        for (int b = 0; b < a; b++) {
          double length = dashes.get(a).centre().distance(dashes.get(b).centre());
          if (length < gap + (axes.get(a).length() + axes.get(b).length()) / 2) {
            links.add(new Link(a, b, length));
          }
        }
      }
      links.sort(Comparator.comparingDouble(Link::length));
      for (Link link : links) {
        if (chain[link.from] != chain[link.to]
            && leads(link.from, link.to)
            && leads(link.to, link.from)
            && Math.max(size(link.from), size(link.to)) >= least) {
          neighbours.get(link.from).add(link.to);
          neighbours.get(link.to).add(link.from);
          int old = chain[link.to];
          int joined = chain[link.from];
          Arrays.setAll(chain, k -> chain[k] == old ? joined : chain[k]);
        }
      }
    }

    private boolean leads(int from, int to) {
      Coordinate here = dashes.get(from).centre();
      double way = Angle.angle(here, dashes.get(to).centre());
      List<Integer> before = neighbours.get(from);
      if (before.size() > 1) {
        return false;
      }
      double turn =
          before.isEmpty()
              ? 0
              : Angle.diff(way, Angle.angle(dashes.get(before.get(0)).centre(), here));
      return isDot(from)
          ? turn < WIDEST_TURN
          : turn < 2 * WIDEST_TURN
              && Math.abs(Math.sin(way - axes.get(from).angle())) < Math.sin(WIDEST_TURN);
    }
  }
}
