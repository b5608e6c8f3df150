package org.mapremix.generator.settlements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Water;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Plot;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Lot.Use;

/** Sets aside land in a town for its square, parks, works, station and harbour, where they fit. */
@Internal
public final class Zoning {
  // The fewest buildings of a town with a square, a harbour or a station.
  private static final int SMALL_TOWN = 120;

  private static final int BUILDINGS_PER_PARK = 600;

  // A shed has more square metres than this. The style's share of them is held within these limits.
  private static final double SHED = 600;
  private static final double LEAST_SHED_SHARE = 0.004;
  private static final double MOST_SHED_SHARE = 0.03;

  // A town that is due so many sheds has works, and further ones for each so many more.
  private static final double FEWEST_SHEDS = 5;
  private static final double SHEDS_PER_WORKS = 40;

  /** Metres between two harbours. */
  private static final double HARBOURS_APART = 1200;

  /** Places that are tried for a lot. */
  private static final int TRIES = 60;

  // A lot's front is this share of the town's radius, within these metres. Its depth is a share of
  // its front, and it lies on ground with less than this rise per metre.
  private record Size(double share, double least, double most, double depth, double steepest) {
    double front(Town town) {
      return Math.max(least, Math.min(most, share * town.site().radius()));
    }
  }

  private static final Size SQUARE = new Size(0.17, 70, 115, 0.55, 0.16);
  private static final Size PARK = new Size(0.2, 100, 220, 0.7, 0.4);
  private static final Size WORKS = new Size(0.5, 170, 420, 0.52, 0.1);
  private static final Size HARBOUR = new Size(0.45, 120, 260, 0.3, 0.35);
  private static final Size STATION = new Size(0, 70, 70, 0.45, 0.3);

  /** Works lie where the town's centrality is below this. */
  private static final double OUTSKIRTS = 0.35;

  // A site for works gains the metres of its road's width, and this much more within so many
  // metres of a railway. It loses the last number times its slope.
  private static final double BY_RAIL = 2;
  private static final double RAIL_REACH = 150;
  private static final double PER_SLOPE = 30;

  /** Metres beyond a town's radius within which it has a station, and half those for a harbour. */
  private static final double REACH = 200;

  /** Metres between the probes for the sea and for obstacles. */
  private static final double PROBE = 14;

  /** Directions in which the sea is sought, and in which a shore's course is judged. */
  private static final int RAYS = 48;

  /** Metres of shore that face a harbour's way. */
  private static final double SHORE = 70;

  /** The metres of distance from the centre that a metre of height is worth to a harbour. */
  private static final double PER_SHORE_HEIGHT = 25;

  /** Metres from a lot's front within which its road may wander. */
  private static final double VERGE = 9;

  private final Land land;
  private final Segments roads;
  private final Segments rails;
  private final Segments platforms;
  private final double shedShare;
  private final SplittableRandom random;
  private final List<Lot> lots = new ArrayList<>();

  public Zoning(Land land, Segments roads, List<Railway> railways, TownHabits habits, Dice dice) {
    shedShare =
        Math.max(
            LEAST_SHED_SHARE,
            Math.min(
                MOST_SHED_SHARE,
                habits.houses().stream()
                        .filter(house -> house.front() * house.depth() > SHED)
                        .count()
                    / (double) habits.houses().size()));
    this.land = land;
    this.roads = roads;
    random = dice.stream();
    rails = Segments.of(railways, land.extent());
    platforms = Segments.of(railways.stream().filter(Railway::onGround).toList(), land.extent());
  }

  /**
   * The town with its harbour, if it has one. This comes first, so that a lane can be led there.
   */
  public Town withHarbour(Town town) {
    if (town.site().buildings() < SMALL_TOWN) {
      return town;
    }
    int known = lots.size();
    add(
        Use.HARBOUR,
        harbours(town),
        plot ->
            -plot.middle().distance(town.site().place())
                - PER_SHORE_HEIGHT * land.height(plot.middle()));
    return town.with(lots.subList(known, lots.size()));
  }

  /** The town with its other lots. */
  public Town zone(Town town) {
    int buildings = town.site().buildings();
    if (buildings < SMALL_TOWN) {
      return town;
    }
    int known = lots.size();
    double sheds = buildings * shedShare;
    add(Use.STATION, stations(town), plot -> -plot.middle().distance(town.site().place()));
    add(
        Use.SQUARE,
        roadside(town, SQUARE, town.coreRadius()),
        plot -> -plot.middle().distance(town.site().place()));
    for (int i = 0; sheds >= FEWEST_SHEDS && i <= sheds / SHEDS_PER_WORKS; i++) {
      add(
          Use.WORKS,
          roadside(town, WORKS, 2 * town.site().radius())
              .filter(
                  plot ->
                      town.covers(plot.at(0.5, 0))
                          && town.centrality(plot.middle()) < OUTSKIRTS
                          && !town.isOld(plot.at(0.5, 0))),
          this::industry);
    }
    for (int i = 0; i < buildings / BUILDINGS_PER_PARK; i++) {
      add(Use.PARK, parks(town), plot -> town.centrality(plot.middle()) + random.nextDouble(2));
    }
    return town.with(lots.subList(known, lots.size()));
  }

  private void add(Use use, Stream<Plot> plots, ToDoubleFunction<Plot> score) {
    plots
        .map(plot -> Map.entry(plot, score.applyAsDouble(plot)))
        .sorted(Map.Entry.<Plot, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .filter(plot -> use == Use.HARBOUR || isFree(plot, use))
        .filter(
            plot ->
                lots.stream()
                    .noneMatch(
                        lot ->
                            lot.plot()
                                .meets(
                                    plot,
                                    use == Use.HARBOUR && lot.use() == use
                                        ? HARBOURS_APART
                                        : PROBE)))
        .findFirst()
        .ifPresent(plot -> lots.add(new Lot(use, plot)));
  }

  /** Random plots that front on a road within {@code reach} metres of the centre. */
  private Stream<Plot> roadside(Town town, Size size, double reach) {
    int[] near =
        IntStream.of(roads.around(town.site().place(), reach))
            .filter(segment -> roads.from(segment).distance(town.site().place()) < reach)
            .toArray();
    double front = size.front(town);
    return IntStream.range(0, near.length == 0 ? 0 : TRIES)
        .mapToObj(
            i ->
                beside(
                    roads,
                    near[random.nextInt(near.length)],
                    front,
                    size.depth() * front,
                    random.nextBoolean() ? 1 : -1))
        .filter(plot -> land.slope(plot.middle()) < size.steepest() && isAlong(plot));
  }

  /** Whether a road passes both ends of a plot's front. */
  private boolean isAlong(Plot plot) {
    return Stream.of(plot.at(0, 0), plot.at(1, 0))
        .allMatch(corner -> roads.nearest(corner, VERGE + plot.front() / VERGE).isPresent());
  }

  private Plot beside(Segments strips, int segment, double front, double depth, int side) {
    Vec away = strips.direction(segment).normal().times(side);
    return new Plot(
        strips.from(segment).towards(strips.to(segment), 0.5).plus(away, depth / 2),
        away,
        front,
        depth);
  }

  private double industry(Plot plot) {
    double width =
        roads.nearest(plot.at(0.5, 0), VERGE).map(hit -> roads.width(hit.segment())).orElse(0.0);
    return width
        + (rails.nearest(plot.middle(), RAIL_REACH).isPresent() ? BY_RAIL : 0)
        - PER_SLOPE * land.slope(plot.middle())
        + random.nextDouble();
  }

  private Stream<Plot> stations(Town town) {
    double reach = town.site().radius() + REACH;
    double front = STATION.front(town);
    return IntStream.of(platforms.around(town.site().place(), reach))
        .boxed()
        .flatMap(
            segment ->
                Stream.of(1, -1)
                    .map(side -> beside(platforms, segment, front, STATION.depth() * front, side)))
        .filter(
            plot ->
                plot.middle().distance(town.site().place()) < reach
                    && land.slope(plot.middle()) < STATION.steepest());
  }

  private Stream<Plot> parks(Town town) {
    double front = PARK.front(town);
    return IntStream.range(0, TRIES)
        .mapToObj(
            i ->
                town.site()
                    .place()
                    .plus(
                        Vec.heading(random.nextDouble(2 * Math.PI)),
                        2 * town.coreRadius()
                            + front / 2
                            + random.nextDouble(town.site().radius() / 2)))
        .filter(town::covers)
        .map(
            place ->
                new Plot(
                    place,
                    roads
                        .nearest(place, front)
                        .map(hit -> roads.direction(hit.segment()).normal())
                        .orElse(place.minus(town.site().place()).unit()),
                    front,
                    PARK.depth() * front));
  }

  private Stream<Plot> harbours(Town town) {
    List<Plot> plots = new ArrayList<>();
    double front = HARBOUR.front(town);
    double depth = Math.max(SHORE, HARBOUR.depth() * front);
    for (int ray = 0; ray < RAYS; ray++) {
      Vec out = Vec.heading(2 * Math.PI * ray / RAYS);
      DoubleStream.iterate(
              0, metres -> metres < town.site().radius() + 2 * REACH, metres -> metres + PROBE)
          .mapToObj(metres -> town.site().place().plus(out, metres))
          .filter(place -> land.water(place) == Water.SEA)
          .findFirst()
          .ifPresent(
              shore ->
                  plots.add(
                      new Plot(shore.plus(inland(shore), depth / 2), inland(shore), front, depth)));
    }
    return plots.stream()
        .filter(
            plot ->
                land.isDry(plot.middle())
                    && land.slope(plot.middle()) < HARBOUR.steepest()
                    && land.water(plot.at(0.5, -1)) == Water.SEA
                    && land.water(plot.at(0.5, -2)) == Water.SEA
                    && !plot.meetsAny(land.rivers(), 0)
                    && !plot.holds(town.site().place(), 0)
                    && !plot.meetsAny(rails, 0));
  }

  private Vec inland(Vec shore) {
    Vec sum = new Vec(0, 0);
    for (int ray = 0; ray < RAYS; ray++) {
      Vec out = Vec.heading(2 * Math.PI * ray / RAYS);
      sum = sum.plus(out, -land.wetness(shore.plus(out, SHORE)));
    }
    return sum.unit();
  }

  /** Whether a plot is dry, and crossed by nothing. A park may have a river, and works a lane. */
  private boolean isFree(Plot plot, Use use) {
    Plot back =
        new Plot(
            plot.middle().plus(plot.away(), VERGE / 2),
            plot.away(),
            plot.front(),
            plot.depth() - VERGE);
    return IntStream.range(0, 9)
            .allMatch(k -> land.isDry(plot.at(k % 3 / 2.0, Math.floorDiv(k, 3) / 2.0)))
        && !back.meetsAny(rails, 0)
        && (use == Use.PARK || !plot.meetsAny(land.rivers(), VERGE))
        && (use == Use.WORKS || !back.meetsAny(roads, 0));
  }
}
