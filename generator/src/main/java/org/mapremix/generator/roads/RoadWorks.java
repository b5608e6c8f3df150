package org.mapremix.generator.roads;

import static org.mapremix.generator.layout.RoadNetwork.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;
import org.mapremix.generator.roads.Route.Stop;
import org.mapremix.generator.roads.Tunnels.Bore;

/** Finds routes and builds them into the network. */
final class RoadWorks {
  /** Points of a built road for each step of the lattice; more give rounder bends. */
  private static final double POINTS_PER_STEP = 2.8;

  // A new road runs along an old one while it is within the second distance of it, in metres. It
  // then joins the old one at a point within the first. So many points at either end are checked.
  private static final double APART = 11;
  private static final double HUGGING = APART - 4;
  private static final int MOUTH = 8;

  /** Routes longer than this many lattice steps get a corridor search first. */
  private static final int SCOUTED = 16;

  /** Road counts as far too steep at this many times {@link Route#STEEP}. */
  private static final double FAR_TOO_STEEP = 1.5;

  /**
   * No road joins another within this many metres of a river, which keeps junctions off bridges.
   */
  private static final int JUNCTION_TO_RIVER = 8;

  // Passes of smoothing by class of road. More give wider curves.
  private static final int PRIMARY_PASSES = 60;
  private static final int SECONDARY_PASSES = 42;
  private static final int TERTIARY_PASSES = 24;
  private static final int LANE_PASSES = 12;

  private final Land land;
  private final Lattice lattice;
  private final RoadNetwork network;
  private final Router router;
  private final CorridorSearch corridors;
  private double builtMetres;
  private double steepMetres;
  private double tunnelMetres;

  RoadWorks(Land land, Lattice lattice, RoadNetwork network) {
    this.land = land;
    this.lattice = lattice;
    this.network = network;
    router = new Router(land, lattice, network);
    corridors = new CorridorSearch(lattice);
  }

  Land land() {
    return land;
  }

  Lattice lattice() {
    return lattice;
  }

  RoadNetwork network() {
    return network;
  }

  double builtMetres() {
    return builtMetres;
  }

  /** Of all that was built so far, what is far too steep. */
  double steepMetres() {
    return steepMetres;
  }

  double tunnelMetres() {
    return tunnelMetres;
  }

  Optional<Route> find(RouteRequest request) {
    Optional<Vec> far =
        request
            .target()
            .filter(to -> to.distance(request.starts().get(0)) > SCOUTED * lattice.step);
    if (far.isEmpty() || request.corridor().isPresent()) {
      return router.find(request, square -> true);
    }
    return corridors.explore(request.starts().get(0), far.get(), request)
        ? router.find(request, corridors::isOpen)
        : Optional.empty();
  }

  /** Builds what is new of a route, and lets the old roads on it carry {@code way} too. */
  void build(Route route, Way way) {
    build(route, way, place -> true);
  }

  /** As above, with tunnels only under places in the {@code corridor}. */
  void build(Route route, Way way, Predicate<Vec> corridor) {
    List<Stop> stops = route.stops();
    for (int i = 1; i < stops.size(); i++) {
      if (stops.get(i).byRoad()) {
        network.promote(stops.get(i - 1).node(), stops.get(i).node(), way);
      }
    }
    int from = 0;
    for (int i = 1; i < stops.size(); i++) {
      if (stops.get(i).byRoad()) {
        from = i;
      } else if (stops.get(i).node() != NONE || i == stops.size() - 1) {
        buildStretch(stops.subList(from, i + 1), way, corridor);
        from = i;
      }
    }
  }

  /** The node that routes to and from a place begin at, which is made if no road is there. */
  int anchor(Vec place) {
    int square = lattice.square(place);
    if (lattice.portal[square] == NONE) {
      lattice.portal[square] = network.addNode(lattice.place(square));
    }
    return lattice.portal[square];
  }

  /** Lets routes begin and end in a node's square, and returns the node at which they do. */
  int admit(int node) {
    Vec place = network.place(node);
    lattice.open(place);
    corridors.noteRoad(place);
    lattice.occupy(node, place, true);
    return lattice.portal[lattice.square(place)];
  }

  /** Whether a road, and not just an anchor, passes within {@code reach} metres. */
  boolean isServed(Vec place, double reach) {
    return network.segments().nearest(place, reach).isPresent();
  }

  private void buildStretch(List<Stop> stops, Way way, Predicate<Vec> corridor) {
    boolean main = way.roadClass().compareTo(RoadClass.SECONDARY) <= 0;
    Optional<Bore> bore = main ? Tunnels.best(land, stops, corridor) : Optional.empty();
    if (bore.isEmpty()) {
      buildOnSurface(stops, way);
      return;
    }
    List<Stop> all = new ArrayList<>(stops);
    Stop in = anchored(all, bore.get().from());
    Stop out = anchored(all, bore.get().to());
    buildStretch(all.subList(0, bore.get().from() + 1), way, corridor);
    network.lay(in.node(), List.of(in.place(), out.place()), out.node(), way.underground());
    tunnelMetres += in.place().distance(out.place());
    buildStretch(all.subList(bore.get().to(), all.size()), way, corridor);
  }

  private Stop anchored(List<Stop> stops, int index) {
    Stop stop = stops.get(index);
    stops.set(index, new Stop(stop.place(), stop.height(), network.addNode(stop.place()), false));
    return stops.get(index);
  }

  private void buildOnSurface(List<Stop> stops, Way way) {
    int known = network.nodes();
    steepMetres += new Route(stops).newLengthSteeperThan(FAR_TOO_STEEP * Route.STEEP);
    double spacing = lattice.step / POINTS_PER_STEP;
    List<Vec> points = new ArrayList<>(Alignment.of(land, stops, spacing, passes(way)));
    int from = mouth(stops.get(0), points);
    Collections.reverse(points);
    int to = mouth(stops.get(stops.size() - 1), points);
    Collections.reverse(points);
    network.lay(from, points, to, way);
    builtMetres += Lines.length(points);
    noteRoads(known);
  }

  /** Lets routes join the roads whose nodes were added since there were {@code known}. */
  void noteRoads(int known) {
    for (int node = known; node < network.nodes(); node++) {
      Vec place = network.place(node);
      corridors.noteRoad(place);
      lattice.occupy(
          node,
          place,
          land.isDry(place) && land.rivers().nearest(place, JUNCTION_TO_RIVER).isEmpty());
    }
  }

  /**
   * The node at which a new road begins. Where it would run along the old road at first, those
   * points are dropped and it turns in to meet the old road squarely.
   */
  private int mouth(Stop stop, List<Vec> points) {
    if (stop.node() == NONE) {
      return anchor(stop.place());
    }
    int hugging = 0;
    for (int i = 1; i < Math.min(MOUTH, points.size() / 2); i++) {
      hugging = isServed(points.get(i), HUGGING) ? i : hugging;
    }
    Optional<Hit> old = network.segments().nearest(points.get(hugging), APART);
    if (hugging == 0
        || network.degree(stop.node()) < 2
        || old.isEmpty()
        || network.way(old.get().segment()).tunnel()
        || network.component(network.node(2 * old.get().segment()))
            != network.component(stop.node())) {
      return stop.node();
    }
    points.subList(0, hugging).clear();
    points.set(0, old.get().point());
    List<Vec> round = Lines.rounded(points.subList(0, Math.min(3, points.size())), APART);
    points.subList(0, Math.min(3, points.size())).clear();
    points.addAll(0, round);
    return network.nodeAt(old.get());
  }

  private static int passes(Way way) {
    return switch (way.roadClass()) {
      case MOTORWAY, TRUNK, PRIMARY -> PRIMARY_PASSES;
      case SECONDARY -> SECONDARY_PASSES;
      case TERTIARY -> TERTIARY_PASSES;
      default -> LANE_PASSES;
    };
  }
}
