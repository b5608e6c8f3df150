package org.mapremix.generator.streets;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.RoadNetwork;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.layout.Way;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Town;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.streets.StreetTracer.Street;

/**
 * Fills towns with streets. Buds on the roads that pass grow into streets, which bear buds in turn,
 * from the centre outward, until there is no room for another.
 */
public final class StreetPlanner {
  /** Metres of road for each bud. */
  private static final double BUD_SPACING = 17;

  /** Settlements with fewer buildings than this have drives and yards, not streets. */
  private static final int VILLAGE = 14;

  /** The chance that a street which meets another goes on across it. */
  private static final double CROSSROADS = 0.35;

  /** A dead end of fewer metres than this is a service road. */
  private static final int LONGEST_DRIVE = 60;

  // How much later a bud grows if it points across the grain, and at most by chance. One at the rim
  // grows 1 later than one at the centre.
  private static final double ACROSS_DELAY = 0.6;
  private static final double RANDOM_DELAY = 0.7;

  /** Where a street may begin, and which way it would go. The lowest {@code turn} grows first. */
  private record Bud(Vec place, Vec heading, double turn) {}

  private final Land land;
  private final RoadNetwork network;
  private final Segments rails;
  private final TownHabits habits;
  private final Dice dice;
  private final SplittableRandom random;
  private final PriorityQueue<Bud> buds =
      new PriorityQueue<>(Comparator.comparingDouble(Bud::turn));

  public StreetPlanner(Land land, RoadNetwork network, TownHabits habits, Dice dice) {
    this(land, network, List.of(), habits, dice);
  }

  @Internal
  public StreetPlanner(
      Land land, RoadNetwork network, List<Railway> railways, TownHabits habits, Dice dice) {
    rails = Segments.of(railways, land.extent());
    this.land = land;
    this.network = network;
    this.habits = habits;
    this.dice = dice;
    random = dice.stream();
  }

  public void plan(Town town) {
    StreetPattern grain = new StreetPattern(land, town, habits, dice);
    StreetGround ground = new StreetGround(land, rails, town);
    LotRoads lots = new LotRoads(land, network, ground);
    town.lots().forEach(lots::layFirst);
    StreetTracer tracer = new StreetTracer(land, ground, network, town, grain, random);
    Segments roads = network.segments();
    for (int segment : roads.around(town.middle(), town.reach())) {
      if (!network.way(segment).tunnel()) {
        bud(town, grain, roads.from(segment), roads.to(segment));
        prolong(town, 2 * segment);
        prolong(town, 2 * segment + 1);
      }
    }
    if (roads.nearest(town.site().place(), town.site().radius()).isEmpty()) {
      Vec heading = grain.at(town.site().place());
      buds.add(new Bud(town.site().place(), heading, -2));
      buds.add(new Bud(town.site().place(), heading.times(-1), -1));
    }
    while (!buds.isEmpty()) {
      Bud bud = buds.poll();
      tracer.trace(bud.place(), bud.heading()).ifPresent(street -> lay(town, grain, street));
    }
    town.lots().forEach(lots::layLast);
  }

  /** Lets a country road that ends in a village go on as a street. */
  private void prolong(Town town, int end) {
    Vec place = network.place(network.node(end));
    if (town.site().buildings() >= VILLAGE
        && town.covers(place)
        && network.degree(network.node(end)) == 1) {
      buds.add(new Bud(place, place.minus(network.place(network.farNode(end))).unit(), -1));
    }
  }

  private void lay(Town town, StreetPattern grain, Street street) {
    List<Vec> points = street.points();
    boolean minor =
        town.site().buildings() < VILLAGE
            || (!street.joined() && Lines.length(points) < LONGEST_DRIVE);
    Vec end = Lines.last(points);
    int from = network.nodeAt(points.get(0));
    int to = network.nodeAt(end);
    network.lay(from, points, to, Way.of(minor ? RoadClass.SERVICE : RoadClass.RESIDENTIAL));
    for (int i = 1; i < points.size(); i++) {
      bud(town, grain, points.get(i - 1), points.get(i));
    }
    if (street.joined() && random.nextDouble() < CROSSROADS) {
      buds.add(new Bud(end, end.minus(points.get(points.size() - 2)).unit(), -1));
    }
  }

  /** Buds that lie near the centre and point along the grain have their turn first. */
  private void bud(Town town, StreetPattern grain, Vec from, Vec to) {
    for (int n = (int) (from.distance(to) / BUD_SPACING + random.nextDouble()); n > 0; n--) {
      Vec place = from.towards(to, random.nextDouble());
      if (town.covers(place) && land.isDry(place)) {
        Vec heading = to.minus(from).unit().normal().times(random.nextBoolean() ? 1 : -1);
        double across = Math.abs(heading.cross(grain.at(place)));
        double turn =
            ACROSS_DELAY * across + RANDOM_DELAY * random.nextDouble() - town.centrality(place) + 1;
        buds.add(new Bud(place, heading, turn));
      }
    }
  }
}
