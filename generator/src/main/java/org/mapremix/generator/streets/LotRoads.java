package org.mapremix.generator.streets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Plot;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;
import org.mapremix.generator.settlements.Lot;
import org.mapremix.generator.settlements.Lot.Use;

/** Lays the roads that a town's lots have of their own. */
final class LotRoads {
  // The lane through works runs this many metres inside their ends, at this share of their depth.
  // Shallower works than these metres have none.
  private static final double WORKS_INSET = 50;
  private static final double WORKS_DEPTH = 0.62;
  private static final double SHALLOW_WORKS = 110;

  /** Metres within which a lot's road finds another. */
  private static final double LONGEST_LINK = 160;

  /** A place within this many metres of a road needs no other. */
  private static final double SERVED = 14;

  /** The greatest rise per metre of these short roads. */
  private static final double STEEPEST = 0.16;

  /** Metres by which corners are rounded. */
  private static final double CORNER = 6;

  // Metres between the points of a quay, from there to the water, and between probes for the shore.
  private static final double QUAY_STEP = 20;
  private static final double QUAY_EDGE = 4;
  private static final double PROBE = 2;

  /** A jetty leaves from every so many points of a quay. */
  private static final int JETTY_STRIDE = 3;

  // Shares of the harbour's front: the length of a jetty, and of each of the mole's two arms.
  private static final double JETTY = 0.3;
  private static final double MOLE = 0.6;

  private final Land land;
  private final RoadNetwork network;
  private final StreetGround ground;

  LotRoads(Land land, RoadNetwork network, StreetGround ground) {
    this.land = land;
    this.network = network;
    this.ground = ground;
  }

  /** Those that other streets branch from. */
  void layFirst(Lot lot) {
    Plot plot = lot.plot();
    if (lot.use() == Use.SQUARE) {
      loop(plot, 0, 1, RoadClass.RESIDENTIAL);
    }
  }

  /** Those that only join the streets. */
  void layLast(Lot lot) {
    Plot plot = lot.plot();
    switch (lot.use()) {
      case WORKS -> {
        if (plot.depth() > SHALLOW_WORKS) {
          loop(plot, WORKS_INSET / plot.front(), WORKS_DEPTH, RoadClass.SERVICE);
        }
      }
      case STATION -> link(plot.at(0.5, 1));
      case HARBOUR -> harbour(plot);
      case SQUARE, PARK -> {}
    }
  }

  /** Three sides of a rectangle, of which the plot's road is the fourth. */
  private void loop(Plot plot, double inset, double depth, RoadClass roadClass) {
    Optional<Vec> from = road(plot.at(inset, 0), LONGEST_LINK);
    Optional<Vec> to = road(plot.at(1 - inset, 0), LONGEST_LINK);
    if (from.isPresent() && to.isPresent()) {
      List<Vec> corners =
          List.of(from.get(), plot.at(inset, depth), plot.at(1 - inset, depth), to.get());
      if (isPassable(corners)) {
        lay(Lines.rounded(corners, CORNER), roadClass);
      }
    }
  }

  private void link(Vec place) {
    linkFrom(place)
        .filter(points -> Lines.length(points) > SERVED)
        .ifPresent(points -> lay(points, RoadClass.SERVICE));
  }

  private Optional<List<Vec>> linkFrom(Vec place) {
    return road(place, LONGEST_LINK).map(end -> List.of(end, place)).filter(this::isPassable);
  }

  /** A road that runs along the shore already serves as the quay. */
  private void harbour(Plot plot) {
    List<Vec> quay = quay(plot);
    if (quay.size() <= JETTY_STRIDE) {
      return;
    }
    if (quay.stream().filter(place -> road(place, 2 * SERVED).isPresent()).count()
        < quay.size() - 1) {
      Optional<List<Vec>> link =
          quay.stream()
              .flatMap(place -> linkFrom(place).stream())
              .min(Comparator.comparingDouble(Lines::length));
      if (link.isEmpty()) {
        return;
      }
      lay(quay, RoadClass.SERVICE);
      lay(link.get(), RoadClass.SERVICE);
    }
    Vec out = plot.away().times(-1);
    Vec knee = quay.get(0).plus(out, MOLE * plot.front());
    Vec along = Lines.last(quay).minus(quay.get(0)).unit();
    pier(quay.get(0), List.of(knee, knee.plus(along.plus(out, JETTY).unit(), MOLE * plot.front())));
    for (int i = JETTY_STRIDE; i < quay.size(); i += JETTY_STRIDE) {
      pier(quay.get(i), List.of(quay.get(i).plus(out, JETTY * plot.front())));
    }
  }

  /** The longest passable run of points along the water's edge. */
  private List<Vec> quay(Plot plot) {
    List<Vec> longest = List.of();
    List<Vec> run = new ArrayList<>();
    for (double metres = 0; metres <= plot.front(); metres += QUAY_STEP) {
      Vec back = plot.at(metres / plot.front(), 1);
      Optional<Vec> edge =
          DoubleStream.iterate(0, out -> out < 2 * plot.depth(), out -> out + PROBE)
              .mapToObj(out -> back.plus(plot.away(), -out))
              .filter(place -> !land.isDry(place))
              .findFirst()
              .map(place -> place.plus(plot.away(), QUAY_EDGE + PROBE))
              .filter(land::isDry);
      if (edge.isEmpty() || (!run.isEmpty() && !isPassable(List.of(Lines.last(run), edge.get())))) {
        run = new ArrayList<>();
      }
      edge.ifPresent(run::add);
      longest = run.size() > longest.size() ? run : longest;
    }
    return longest;
  }

  /** Over the sea, where it will count as a bridge. */
  private void pier(Vec foot, List<Vec> onward) {
    if (onward.stream().allMatch(place -> land.toEdge(place) > 0 && land.wetness(place) == 1)) {
      road(foot, 2 * SERVED)
          .filter(start -> land.rivers().nearest(start, 2 * SERVED).isEmpty())
          .ifPresent(
              start ->
                  lay(
                      Stream.concat(Stream.of(start), onward.stream()).toList(),
                      RoadClass.SERVICE));
    }
  }

  private Optional<Vec> road(Vec place, double reach) {
    return network
        .segments()
        .nearest(place, reach)
        .filter(hit -> !network.way(hit.segment()).tunnel())
        .map(Hit::point)
        .filter(land::isDry);
  }

  private boolean isPassable(List<Vec> points) {
    return IntStream.range(1, points.size())
        .allMatch(
            i ->
                land.grade(points.get(i - 1), points.get(i)) < STEEPEST
                    && ground.isPassable(points.get(i - 1), points.get(i), false));
  }

  private void lay(List<Vec> points, RoadClass roadClass) {
    network.lay(
        network.nodeAt(points.get(0)),
        points,
        network.nodeAt(Lines.last(points)),
        Way.of(roadClass));
  }
}
