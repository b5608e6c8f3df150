package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;
import org.mapremix.generator.scene.Groups;
import org.mapremix.generator.settlements.Site;

/** Leads the old roads that reach a new part of a map on into it. */
final class Approaches {
  /** An old road that ends within this many cells of the part has reached it. */
  private static final double NEAR = 2;

  /** Metres that a road goes straight on before it may turn. */
  private static final double STRAIGHT = 14;

  /** The cost of a metre of road that exists, low enough for through roads to share one. */
  private static final double OLD_ROAD_COST = 0.7;

  /** A lane is led to a road that costs no more to reach than so many metres of level road. */
  private static final double LANE_BUDGET = 12_000;

  // A main road crosses new land to one of the exits that lie so many metres apart, if that costs
  // no
  // more than so many times the straight way.
  private static final double EXIT_SPACING = 2500;
  private static final double DEAREST_CROSSING = 10;

  /** New land that is this many metres deep is settled in full, even if no old road reaches it. */
  private static final double OWN_COUNTRY = 6000;

  // The one village of back country is among so many of the largest with at most so many buildings.
  private static final int OUTPOSTS_TRIED = 4;
  private static final int LARGEST_OUTPOST = 60;

  /**
   * The end of an old road.
   *
   * @param inner the node just inside it, at which routes begin
   */
  private record Gate(Coordinate at, Road road, int node, int inner) {
    RoadClass roadClass() {
      return road.roadClass();
    }

    boolean isStreet() {
      return roadClass().compareTo(RoadClass.RESIDENTIAL) >= 0;
    }
  }

  private final RoadWorks works;
  private final RoadNetwork network;
  private final OldRoads old;
  private final List<Gate> gates = new ArrayList<>();
  private final Set<Gate> linked = new HashSet<>();

  Approaches(RoadWorks works, OldRoads old) {
    this.works = works;
    this.old = old;
    network = works.network();
    Map<Coordinate, Integer> nodes = new HashMap<>();
    if (old.relaid()) {
      relay(nodes);
    }
    Map<Coordinate, Long> uses =
        old.kept().stream()
            .flatMap(road -> Arrays.stream(road.line().getCoordinates()))
            .collect(Collectors.groupingBy(point -> point, Collectors.counting()));
    Set<Coordinate> opened = new HashSet<>();
    for (Road road : old.kept()) {
      for (LineString line : List.of(road.line(), road.line().reverse())) {
        Coordinate end = line.getCoordinateN(0);
        Integer node = nodes.get(end);
        if (node != null) {
          gates.add(new Gate(end, road, node, node));
        } else if (!old.relaid() && reaches(Vec.of(end), uses.get(end)) && opened.add(end)) {
          gates.add(open(end, road, Vec.of(end).minus(Vec.of(line.getCoordinateN(1))).unit()));
        }
      }
    }
    gates.sort(Comparator.comparing(Gate::roadClass));
  }

  /** An end at which several {@code roads} meet counts only on the very rim. */
  private boolean reaches(Vec end, long roads) {
    return works.land().toOldLand(end) > -(roads == 1 ? NEAR : 1) * works.land().cell();
  }

  private void relay(Map<Coordinate, Integer> nodes) {
    for (Road road : old.lifted()) {
      Way way = new Way(road.roadClass(), road.drawn(), road.tunnel());
      // Routes can join a road only at its nodes.
      Coordinate[] points =
          Densifier.densify(road.line(), works.lattice().step / 2).getCoordinates();
      int[] along =
          Arrays.stream(points)
              .mapToInt(point -> nodes.computeIfAbsent(point, at -> network.addNode(Vec.of(at))))
              .toArray();
      IntStream.range(1, along.length).forEach(i -> network.link(along[i - 1], along[i], way));
    }
    works.noteRoads(0);
  }

  private Gate open(Coordinate end, Road road, Vec heading) {
    int node = network.addNode(Vec.of(end));
    Vec ahead = works.land().clamp(Vec.of(end).plus(heading, STRAIGHT));
    int inner =
        network.link(node, network.addNode(ahead), new Way(road.roadClass(), road.drawn(), false));
    return new Gate(end, road, node, inner);
  }

  /** Joins the main roads that the lifted ones joined, the greatest first. */
  void buildThroughRoads() {
    if (old.relaid()) {
      return;
    }
    List<Gate> main =
        gates.stream().filter(gate -> gate.roadClass().compareTo(RoadClass.TERTIARY) <= 0).toList();
    main.forEach(this::admit);
    DrawnRoads.build(works, drawn(), Progress.SILENT);
    if (old.extended()) {
      main.stream()
          .filter(gate -> gate.roadClass().compareTo(RoadClass.PRIMARY) <= 0)
          .forEach(this::leadAcross);
    }
    for (RoadClass least : List.of(RoadClass.PRIMARY, RoadClass.SECONDARY, RoadClass.TERTIARY)) {
      Map<Coordinate, Integer> parts =
          Groups.byPoint(
              lines(old.lifted().stream().filter(road -> road.roadClass().compareTo(least) <= 0)));
      main.stream()
          .filter(gate -> parts.containsKey(gate.at()))
          .collect(
              Collectors.groupingBy(
                  gate -> parts.get(gate.at()), TreeMap::new, Collectors.toList()))
          .values()
          .forEach(this::join);
    }
  }

  /** Leads a road on to the far edge of new land, so that it keeps its class all the way. */
  private void leadAcross(Gate gate) {
    Land land = works.land();
    Vec start = start(gate);
    Exits.every(EXIT_SPACING, works.lattice()).stream()
        .filter(exit -> land.toOldLand(exit) > land.depth() - works.lattice().step)
        .min(Comparator.comparingDouble(start::distance))
        .flatMap(
            exit ->
                works.find(
                    RouteRequest.between(
                        start,
                        exit,
                        gate.roadClass(),
                        OLD_ROAD_COST,
                        DEAREST_CROSSING * start.distance(exit))))
        .filter(route -> route.steepShare() <= CountryRoads.MOST_STEEP)
        .ifPresent(route -> works.build(route, Way.of(gate.roadClass())));
  }

  /** The strokes that the lifted roads answered, as long as they can be made. */
  private List<LineString> drawn() {
    LineMerger merger = new LineMerger();
    old.lifted().stream().filter(Road::drawn).forEach(road -> merger.add(road.line()));
    Collection<?> lines = merger.getMergedLineStrings();
    return lines.stream().map(LineString.class::cast).toList();
  }

  /** Links each gate to the farthest of the greater ones, by way of the roads that are there. */
  private void join(List<Gate> joined) {
    for (int i = 1; i < joined.size(); i++) {
      Gate gate = joined.get(i);
      Gate far =
          joined.subList(0, i).stream()
              .max(Comparator.comparingDouble(other -> other.at().distance(gate.at())))
              .orElseThrow();
      if (network.component(gate.node()) != network.component(far.node())) {
        works
            .find(
                RouteRequest.between(
                    start(gate), start(far), gate.roadClass(), OLD_ROAD_COST, Float.MAX_VALUE))
            .ifPresent(
                route -> {
                  works.build(route, Way.of(gate.roadClass()));
                  linked.addAll(List.of(gate, far));
                });
      }
    }
  }

  /** Whether the part adjoins old land whose roads do not reach it, and so cannot be joined. */
  boolean isCutOff() {
    return gates.isEmpty() && old.lifted().isEmpty() && works.land().adjoinsOldLand();
  }

  /**
   * Whether the part is back country: cut off, with no road or town asked for, and too small to be
   * a country of its own.
   */
  boolean isRemote(List<Site> sites) {
    return isCutOff()
        && network.nodes() == 0
        && sites.stream().noneMatch(site -> site.origin() == Site.Origin.DRAWN)
        && (!old.extended() || works.land().depth() < OWN_COUNTRY);
  }

  /**
   * The sites that back country keeps. Beyond the old map that is one village near its middle,
   * whose road comes from the new edge.
   */
  List<Site> outposts(List<Site> sites) {
    Land land = works.land();
    double middle = land.depth() / 2;
    return sites.stream()
        .filter(site -> old.extended() && site.buildings() <= LARGEST_OUTPOST)
        .limit(OUTPOSTS_TRIED)
        .min(Comparator.comparingDouble(site -> Math.abs(land.toOldLand(site.place()) - middle)))
        .stream()
        .toList();
  }

  /** Where main roads of this rank or a higher one arrive, and lead nowhere yet. */
  List<Vec> arrivals(RoadClass rank) {
    return gates.stream()
        .filter(gate -> !linked.contains(gate) && gate.roadClass().compareTo(rank) <= 0)
        .map(this::start)
        .toList();
  }

  /** Leads each road that is no street, and goes nowhere yet, to the nearest that does. */
  void buildLanes() {
    gates.stream()
        .filter(gate -> !gate.isStreet())
        .forEach(
            gate ->
                lead(
                    gate,
                    gate.roadClass().compareTo(RoadClass.TERTIARY) <= 0
                        ? Float.MAX_VALUE
                        : LANE_BUDGET));
  }

  /** Once the streets have grown: joins all that is not joined, by way of the old roads either. */
  void finish() {
    if (!works.land().isPart()) {
      return;
    }
    works.noteRoads(gates.stream().mapToInt(Gate::inner).max().orElse(-1) + 1);
    if (!old.relaid()) {
      gates.stream()
          .filter(gate -> old.extended() || !gate.isStreet())
          .forEach(gate -> lead(gate, LANE_BUDGET));
    }
    Map<Coordinate, Integer> parts = Groups.byPoint(lines(old.kept().stream()));
    Map<Integer, Gate> first = new HashMap<>();
    for (Gate gate : gates) {
      network.unite(gate.node(), first.computeIfAbsent(parts.get(gate.at()), part -> gate).node());
    }
    gates.stream()
        .collect(
            Collectors.groupingBy(
                gate -> network.component(gate.node()), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(joined -> admit(joined.get(0)));
    Joiner.join(works, RoadClass.UNCLASSIFIED);
  }

  private void lead(Gate gate, double budget) {
    if (network.degree(gate.inner()) > 1) {
      return;
    }
    admit(gate);
    int own = network.component(gate.node());
    Land land = works.land();
    works
        .find(
            RouteRequest.toRoad(
                List.of(start(gate)),
                node ->
                    network.component(node) != own
                        && land.toOldLand(network.place(node)) > 2 * works.lattice().step,
                gate.roadClass(),
                budget))
        .ifPresent(route -> works.build(route, Way.of(gate.roadClass())));
  }

  /** Lets routes begin at a gate. Where its square has a road already, the two are joined. */
  private void admit(Gate gate) {
    int portal = works.admit(gate.inner());
    if (network.component(portal) != network.component(gate.inner())) {
      network.lay(
          gate.inner(),
          List.of(start(gate), network.place(portal)),
          portal,
          Way.of(gate.roadClass()));
    }
  }

  private Vec start(Gate gate) {
    return network.place(gate.inner());
  }

  private static List<LineString> lines(Stream<Road> roads) {
    return roads.map(Road::line).toList();
  }
}
