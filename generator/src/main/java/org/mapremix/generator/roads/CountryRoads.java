package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;
import org.mapremix.generator.roads.Links.Link;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Lot;
import org.mapremix.generator.settlements.Site;
import org.mapremix.generator.settlements.Site.Origin;
import org.mapremix.generator.settlements.Town;

/**
 * Builds the roads between settlements from the top down: towns to each other and off the map, then
 * villages to their neighbours, then lanes to hamlets and farms. A link uses the roads that exist
 * unless that is a long way round, which is how loops arise.
 */
final class CountryRoads {
  /**
   * One rank of roads.
   *
   * @param km2PerPlace it joins the largest settlements, one for each so many km² of land
   * @param fewestBuildings but none smaller than this, unless the map has no larger
   * @param oldRoadCost the lower, the longer the way round that a link puts up with
   */
  private record Rank(
      RoadClass roadClass, double km2PerPlace, int fewestBuildings, double oldRoadCost) {}

  private static final List<Rank> RANKS =
      List.of(
          new Rank(RoadClass.PRIMARY, 150, 100, 0.6),
          new Rank(RoadClass.SECONDARY, 35, 60, 0.7),
          new Rank(RoadClass.TERTIARY, 5, 20, 1));

  /** The fewest buildings that get a public lane; smaller places get a service road. */
  private static final int HAMLET = 6;

  /** Only main roads leave a map that is fewer metres wide than this. */
  private static final double TINY = 4000;

  /** The cost of a metre of old road to a lane between hamlets; see {@link Rank}. */
  private static final double LANE_OLD_ROAD_COST = 1;

  // Two hamlets are neighbours if no third lies in a circle between them, of this share of their
  // distance across. At the usual amount, this share of such pairs is tried for a lane.
  private static final double LANE_CIRCLE = 0.7;
  private static final double LANE_CHANCE = 0.6;

  // A link or a lane is given up when it costs this many times its length as the crow flies, plus
  // this many lattice steps, which let a short one afford a bend or a bridge.
  private static final double DEAREST_LINK = 7;
  private static final double DEAREST_LANE = 3.5;
  private static final int SPARE_STEPS = 10;

  /** A road is not built if more than this share of it would be too steep. */
  static final double MOST_STEEP = 0.1;

  /** What a lane to a side of the map that has no road may cost, in metres of level road. */
  private static final double PASS_BUDGET = 150_000;

  /**
   * What a lane may cost, in metres of level road, times the root of the buildings that it serves.
   */
  private static final double LANE_BUDGET = 2000;

  // Where land is so hard that it has fewer metres of road per km² than this, the lanes' budget is
  // doubled again and again, up to this factor.
  private static final double THIN = 500;
  private static final double MOST_EFFORT = 8;

  // The factor on that budget for a real settlement that a remix keeps. With more buildings than
  // this, it gets a road at any price.
  private static final int KEPT_BUDGET = 2;
  private static final int LARGEST_UNREACHED = 40;

  /** With fewer settlements per km² than this, exits lie farther apart and lanes may cost more. */
  private static final double USUAL_SITES_PER_KM2 = 0.4;

  // A rank's exits lie this many metres apart, times the root of its km² per place. So many km² are
  // added first, which thins the lowest rank's exits most.
  private static final int EXIT_SPACING = 1400;
  private static final int EXIT_EXTRA_KM2 = 4;

  /** An exit is left out if a road already passes within its spacing over this. */
  private static final int EXIT_ROOM_DIVISOR = 4;

  /**
   * A rank with fewer places than this gets exits even on a tiny map, to have something to join.
   */
  private static final int FEWEST_PLACES = 3;

  /**
   * A link to an exit skirts the edge if its middle is nearer to it than this share of both its
   * length and the map's shorter side.
   */
  private static final double SKIRTING = 0.2;

  // Old roads cost more by this power of the amount of roads, below and above the usual amount. The
  // dearer they are, the more new links are built.
  private static final double FEW_ROADS_POWER = 0.6;
  private static final double MANY_ROADS_POWER = 0.25;

  /** A settlement with a road within this many metres of its centre needs no lane. */
  private static final int SERVED = 20;

  private final RoadWorks works;
  private final Land land;
  private final double amount;
  private final SplittableRandom random;

  CountryRoads(RoadWorks works, double amount, Dice dice) {
    this.works = works;
    this.amount = amount;
    land = works.land();
    random = dice.stream();
  }

  /** Builds the roads for sites that are sorted from the largest down. */
  void build(List<Site> sites, Approaches approaches, Progress progress) {
    double km2 = land.dryArea() / 1e6;
    double sparseness =
        Math.max(1, Math.sqrt(USUAL_SITES_PER_KM2 * km2 / Math.max(1, sites.size())));
    List<Vec> looseEnds = looseEnds();
    int joined = 0;
    for (Rank rank : RANKS) {
      progress.update("roads", RANKS.indexOf(rank) * 0.25);
      while (joined < sites.size()
          && joined < (land.isPart() ? -0.5 : 1) + km2 / rank.km2PerPlace()
          && (joined == 0 || sites.get(joined).buildings() >= rank.fewestBuildings())) {
        joined++;
      }
      List<Vec> places = new ArrayList<>(sites.stream().limit(joined).map(Site::place).toList());
      if (rank.roadClass() != RoadClass.PRIMARY) {
        places.addAll(looseEnds);
      }
      places.addAll(approaches.arrivals(rank.roadClass()));
      buildRank(rank, places, sparseness);
    }
    sites.stream().filter(CountryRoads::mustBeReached).forEach(site -> works.anchor(site.place()));
    if (works.network().nodes() == 0 && !sites.isEmpty()) {
      works.anchor(sites.get(0).place());
    }
    if (land.isPart()) {
      approaches.buildLanes();
      sites.stream().filter(CountryRoads::mustBeReached).forEach(this::reachAtAnyPrice);
    } else {
      Joiner.join(works, RoadClass.SECONDARY);
    }
    progress.update("roads", 0.75);
    double effort = 1;
    do {
      for (Site site : sites) {
        reach(site, sparseness * effort);
      }
      effort *= 2;
    } while (effort <= MOST_EFFORT && works.builtMetres() < THIN * km2 * Math.min(1, amount));
    addLanes(sites);
    if (land.extent() > TINY) {
      Exits.openEachSide(works, PASS_BUDGET * amount);
    }
  }

  /** Builds no more than a lane from a site to the map's edge. */
  void leadOut(Site site) {
    works.anchor(site.place());
    Exits.openEachSide(works, PASS_BUDGET);
  }

  /** Gives a site in a part of a map a road, where joining all would join every old street too. */
  void reachAtAnyPrice(Site site) {
    if (!works.isServed(site.place(), SERVED)) {
      int own = works.anchor(site.place());
      works
          .find(
              RouteRequest.toRoad(
                  List.of(site.place()),
                  node -> node != own && works.network().degree(node) > 0,
                  RoadClass.TERTIARY,
                  Float.MAX_VALUE))
          .ifPresent(route -> works.build(route, Way.of(RoadClass.TERTIARY)));
    }
  }

  private static boolean mustBeReached(Site site) {
    return site.origin() == Origin.DRAWN
        || (site.origin() == Origin.KEPT && site.buildings() > LARGEST_UNREACHED);
  }

  /** Where the drawn roads stop, so that lesser ones can carry on from there. */
  private List<Vec> looseEnds() {
    RoadNetwork network = works.network();
    return IntStream.range(0, network.nodes())
        .filter(node -> network.degree(node) == 1)
        .mapToObj(network::place)
        .filter(place -> land.toOldLand(place) > works.lattice().step)
        .toList();
  }

  /** Adds exits to the places and links them all. */
  private void buildRank(Rank rank, List<Vec> places, double sparseness) {
    double exitSpacing = EXIT_SPACING * Math.sqrt(rank.km2PerPlace() + EXIT_EXTRA_KM2) * sparseness;
    for (Vec exit : Exits.every(exitSpacing, works.lattice())) {
      boolean wanted =
          places.size() < FEWEST_PLACES
              || rank.roadClass() == RoadClass.PRIMARY
              || land.extent() > TINY;
      if (wanted
          && !works.isServed(exit, Math.min(exitSpacing, land.extent()) / EXIT_ROOM_DIVISOR)) {
        places.add(exit);
      }
    }
    for (Link link : Links.among(places, 1)) {
      if (!skirtsEdge(link)) {
        link(link, rank.roadClass(), rank.oldRoadCost(), DEAREST_LINK);
      }
    }
  }

  /** Whether a link to an exit would run along the map's edge rather than out through it. */
  private boolean skirtsEdge(Link link) {
    double one = land.toEdge(link.from());
    double other = land.toEdge(link.to());
    Vec middle = link.from().towards(link.to(), 0.5);
    double on = land.isPart() ? works.lattice().step : 1;
    return Math.min(one, other) < on
        && ((Math.max(one, other) < on && !land.isPart())
            || land.toEdge(middle) < Math.min(SKIRTING * link.length(), SKIRTING * shorterSide()));
  }

  private double shorterSide() {
    return Math.min(land.eastEdge(), land.southEdge());
  }

  private void link(Link link, RoadClass roadClass, double oldRoadCost, double dearest) {
    double eagerness = Math.pow(amount, amount < 1 ? FEW_ROADS_POWER : MANY_ROADS_POWER);
    double budget = dearest * link.length() + SPARE_STEPS * works.lattice().step;
    works
        .find(
            RouteRequest.between(
                link.from(), link.to(), roadClass, oldRoadCost * eagerness, budget))
        .filter(route -> route.steepShare() <= MOST_STEEP)
        .ifPresent(route -> works.build(route, Way.of(roadClass)));
  }

  /** Leads a lane down to a town's harbour, if it has one. */
  void reachHarbour(Town town) {
    town.lot(Lot.Use.HARBOUR).ifPresent(plot -> reach(town.site().at(plot.middle()), 1));
  }

  /** Joins a site to the nearest road, if that is worth it. */
  private void reach(Site site, double effort) {
    if (site.origin() == Origin.CROSSROADS || works.isServed(site.place(), SERVED)) {
      return;
    }
    RoadClass roadClass = site.buildings() < HAMLET ? RoadClass.SERVICE : RoadClass.UNCLASSIFIED;
    double budget = LANE_BUDGET * Math.sqrt(site.buildings() * amount) * effort;
    budget *= site.origin() == Origin.KEPT ? KEPT_BUDGET : 1;
    Optional<Route> route =
        works.find(RouteRequest.toRoad(List.of(site.place()), node -> true, roadClass, budget));
    route
        .filter(found -> found.steepShare() <= MOST_STEEP)
        .ifPresent(found -> works.build(found, Way.of(roadClass)));
  }

  /** Joins some hamlets to their other neighbours too. */
  private void addLanes(List<Site> sites) {
    List<Vec> places =
        sites.stream()
            .filter(site -> site.buildings() * amount >= HAMLET / 2.0)
            .map(Site::place)
            .filter(place -> works.isServed(place, works.lattice().step))
            .toList();
    for (Link link : Links.among(places, LANE_CIRCLE)) {
      if (random.nextDouble() < LANE_CHANCE * amount) {
        link(link, RoadClass.UNCLASSIFIED, LANE_OLD_ROAD_COST, DEAREST_LANE);
      }
    }
  }
}
