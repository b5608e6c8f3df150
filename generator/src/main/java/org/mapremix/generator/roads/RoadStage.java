package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.Aside;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Road;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.railways.OldRailways;
import org.mapremix.generator.railways.RailStage;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Likelihoods;
import org.mapremix.generator.settlements.Site;
import org.mapremix.generator.settlements.Site.Origin;
import org.mapremix.generator.settlements.SiteChooser;
import org.mapremix.generator.settlements.Town;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.settlements.TownSpread;
import org.mapremix.generator.settlements.TownWishes;
import org.mapremix.generator.settlements.Zoning;
import org.mapremix.generator.streets.StreetPlanner;

/** Founds settlements, joins them by roads and rail, and gives them streets. */
public final class RoadStage {
  /** With no roads to add, a settlement moves to a drawn road within this many metres. */
  private static final double ROADSIDE = 500;

  /** A settlement moves onto a drawn road that passes within this share of its radius. */
  private static final double ONTO_DRAWN_ROAD = 0.8;

  /** A settlement counts as reached by a road within this many lattice steps, and moves onto it. */
  private static final int ONTO_ROAD_STEPS = 2;

  private RoadStage() {}

  /**
   * @param roadAmount 1 is usual; 0 builds only the drawn roads and the streets of drawn towns
   * @param townAmount 1 is usual; 0 founds only the settlements that are wished for
   */
  public static RoadPlan run(
      Ground ground,
      TownWishes wishes,
      TownHabits habits,
      Likelihoods likelihoods,
      double roadAmount,
      double townAmount,
      Dice dice,
      Progress progress) {
    return run(
        new Land(ground),
        wishes,
        OldRoads.NONE,
        OldRailways.NONE,
        habits,
        likelihoods,
        roadAmount,
        townAmount,
        dice,
        progress);
  }

  /** The same on land that may be a part of a map. The plan lacks the old roads that are kept. */
  @Internal
  public static RoadPlan run(
      Land land,
      TownWishes wishes,
      OldRoads old,
      OldRailways oldRailways,
      TownHabits habits,
      Likelihoods likelihoods,
      double roadAmount,
      double townAmount,
      Dice dice,
      Progress progress) {
    progress.update("settlements", 0);
    Ground ground = land.ground();
    Aside<Raster> ease = Aside.start(() -> land.relative(likelihoods.roads(ground)));
    Raster appeal = land.relative(likelihoods.settlements(ground));
    List<Site> sites =
        new SiteChooser(land, appeal, wishes, habits, dice.fork("sites"))
            .choose(townAmount, progress);

    progress.update("roads", 0.15);
    RoadNetwork network = new RoadNetwork(land.extent());
    RoadWorks works =
        new RoadWorks(land, new Lattice(land, ease.get(), dice.fork("lattice")), network);
    Approaches approaches = new Approaches(works, old);
    DrawnRoads.build(works, wishes.roads(), progress);
    approaches.buildThroughRoads();
    boolean remote = approaches.isRemote(sites);
    sites = remote ? approaches.outposts(sites) : sites;
    sites =
        sites.stream()
            .map(site -> moved(site, works, ONTO_DRAWN_ROAD * site.radius()).orElse(site))
            .toList();
    CountryRoads country = new CountryRoads(works, roadAmount, dice.fork("country"));
    if (old.relaid()) {
      sites.forEach(country::reachAtAnyPrice);
    } else if (remote && roadAmount > 0) {
      sites.forEach(country::leadOut);
    } else if (roadAmount > 0) {
      country.build(sites, approaches, progress.part(0.3, 0.75));
    }

    TownSpread spread = new TownSpread(land, appeal, wishes, network.segments(), dice.fork("rim"));
    List<Town> towns = new ArrayList<>();
    for (Site site : sites) {
      progress.update("streets", 0.75 + 0.2 * towns.size() / sites.size());
      onRoad(site, works, roadAmount > 0).map(spread::spread).ifPresent(towns::add);
    }
    RailStage.Plan rail =
        RailStage.run(land, network.segments(), towns, oldRailways, roadAmount > 0);
    Zoning zoning =
        new Zoning(land, network.segments(), rail.railways(), habits, dice.fork("lots"));
    towns.replaceAll(zoning::withHarbour);
    if (roadAmount > 0) {
      towns.forEach(country::reachHarbour);
    }
    towns.replaceAll(zoning::zone);
    StreetPlanner streets =
        new StreetPlanner(land, network, rail.railways(), habits, dice.fork("streets"));
    towns.stream()
        .filter(town -> roadAmount > 0 || town.site().origin() != Origin.INVENTED)
        .forEach(streets::plan);
    approaches.finish();
    if (approaches.isCutOff() && network.segments().size() > 0) {
      progress.note(
          "Warning: no old road reaches the new part, so its roads are not joined to them; repaint the land between them to link the two.");
    }

    List<Road> roads = Stretches.of(land, network);
    RoadPlan plan =
        new RoadPlan(
            roads,
            Levelling.under(roads, rail.profiles(), land),
            List.copyOf(towns),
            rail.railways());
    progress.update("streets", 1);
    return plan;
  }

  /** The wished settlements along roads that exist, with no road or street added. */
  @Internal
  public static RoadPlan along(
      List<Road> roads,
      List<Railway> railways,
      Land land,
      TownWishes wishes,
      TownHabits habits,
      Likelihoods likelihoods,
      Dice dice,
      Progress progress) {
    Raster appeal = land.relative(likelihoods.settlements(land.ground()));
    Segments segments = new Segments(land.extent());
    roads.forEach(road -> segments.add(road.line(), road.width()));
    TownSpread spread = new TownSpread(land, appeal, wishes, segments, dice.fork("rim"));
    return new RoadPlan(
        roads,
        land.ground(),
        new SiteChooser(land, appeal, wishes, habits, dice.fork("sites"))
            .choose(0, progress).stream()
                .map(spread::spread)
                .map(new Zoning(land, segments, railways, habits, dice.fork("lots"))::zone)
                .toList(),
        railways);
  }

  /** The site with its centre on its road. One that no road reaches is given up, unless drawn. */
  private static Optional<Site> onRoad(Site site, RoadWorks works, boolean roadsAdded) {
    boolean drawn = site.origin() == Origin.DRAWN;
    double reach =
        roadsAdded ? ONTO_ROAD_STEPS * works.lattice().step : drawn ? site.radius() : ROADSIDE;
    return moved(site, works, reach)
        .filter(found -> site.origin() != Origin.CROSSROADS)
        .or(() -> drawn ? Optional.of(site) : Optional.empty());
  }

  /** The site moved onto the nearest road, if one is within reach and on land there. */
  private static Optional<Site> moved(Site site, RoadWorks works, double reach) {
    return works
        .network()
        .segments()
        .nearest(site.place(), reach)
        .map(hit -> site.at(hit.point()))
        .filter(found -> works.land().isDry(found.place()));
  }
}
