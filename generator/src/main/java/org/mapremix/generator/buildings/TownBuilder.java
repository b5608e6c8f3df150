package org.mapremix.generator.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.mapremix.core.feature.Building;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Town;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.settlements.TownHabits.House;

/**
 * Builds up towns: first a row of houses along each side of each street, then the barns, sheds and
 * back houses that the sample has behind such rows.
 */
final class TownBuilder {
  /** Houses set farther back than this many metres stand behind the row. */
  private static final double FRONT_ROW = 15;

  /** No building's middle is farther from a road than this many metres. */
  private static final double FARTHEST_BACK = 54;

  private static final int MOST_BEHIND_ONE = 4;
  private static final int TRIES_BEHIND = 5;
  private static final double WALL_TO_WALL = 0.1;
  private static final double WIDEST_GAP = 16;

  /** Metres by which a house that does not fit moves along the street, and how often. */
  private static final double NUDGE = 3;

  private static final int NUDGES = 3;

  /** The size in metres of the patches that share a character: estates, yards and empty lots. */
  private static final double PATCH = 170;

  private static final int FEWEST_FOR_YARDS = 150;

  /** A house that waits for a place behind the row. */
  private record Behind(House house, Frontage frontage, double metres) {}

  private final Land land;
  private final Segments roads;
  private final Cadastre cadastre;
  private final Catalogue catalogue;
  private final ToDoubleFunction<Vec> demand;
  private final Dice estates;
  private final Dice yards;
  private final SplittableRandom random;
  private final List<Behind> waiting = new ArrayList<>();
  private final List<Building> buildings = new ArrayList<>();

  /**
   * @param demand how much building a place calls for; 1 is usual for a town
   */
  TownBuilder(
      Land land, Segments roads, TownHabits habits, ToDoubleFunction<Vec> demand, Dice dice) {
    this.land = land;
    this.roads = roads;
    this.demand = demand;
    random = dice.stream();
    cadastre = new Cadastre(land, roads);
    catalogue = new Catalogue(habits, random);
    estates = dice.fork("estates");
    yards = dice.fork("yards");
  }

  List<Building> buildings() {
    return List.copyOf(buildings);
  }

  void build(Town town, List<Frontage> frontages) {
    frontages.forEach(frontage -> buildRow(town, frontage));
    waiting.forEach(this::buildBehind);
    waiting.clear();
  }

  private void buildRow(Town town, Frontage frontage) {
    House previous = null;
    for (double metres = random.nextDouble(-6, 2); metres < frontage.length(); ) {
      Vec place = frontage.behind(metres, 8);
      if (!town.covers(place)) {
        metres += Math.max(10, place.distance(town.middle()) - 1.5 * town.reach());
        continue;
      }
      double urbanity = town.urbanity(place);
      double filled = (0.62 + 0.6 * town.centrality(place)) * demand.applyAsDouble(place);
      if (random.nextDouble() > filled) {
        metres += random.nextDouble(10, 26);
        continue;
      }
      boolean repeat = previous != null && random.nextDouble() < patch(estates, place) + 0.1;
      House house =
          isYard(town, place)
              ? catalogue.hall()
              : repeat ? previous : forRow(urbanity, frontage, metres);
      metres = place(house, frontage, metres, urbanity);
      previous = Catalogue.area(house) < Catalogue.HALL ? house : null;
    }
  }

  /** Draws houses until one is for the row; those drawn before it will go behind. */
  private House forRow(double urbanity, Frontage frontage, double metres) {
    House house = catalogue.house(urbanity);
    for (int i = 0; i < MOST_BEHIND_ONE && house.setback() > FRONT_ROW; i++) {
      waiting.add(new Behind(house, frontage, metres));
      house = catalogue.house(urbanity);
    }
    return house;
  }

  /** Puts a house in the row if it fits, and returns where the next may begin. */
  private double place(House house, Frontage frontage, double from, double urbanity) {
    double setback = 1 + Math.min(FRONT_ROW, house.setback()) * (0.85 - 0.5 * urbanity);
    double gap =
        Math.max(WALL_TO_WALL, Math.min(WIDEST_GAP, house.gap()) * (1.25 - 0.6 * urbanity));
    double skew = Math.toRadians(house.skew()) * (Math.abs(house.skew()) < 12 ? 0.7 : 0.4);
    for (int i = 0; i < NUDGES; i++) {
      double middle = from + i * NUDGE + house.front() / 2;
      Vec centre =
          frontage.behind(
              middle, setback + house.depth() / 2 + Math.abs(Math.sin(skew)) * house.front() / 2);
      if (middle < frontage.length() + 8
          && put(house, centre, frontage.away(middle).turned(skew), Math.min(gap / 2, 2))) {
        return middle + house.front() / 2 + gap;
      }
    }
    return from + NUDGE;
  }

  private void buildBehind(Behind behind) {
    House house = behind.house();
    for (int i = 0; i < TRIES_BEHIND; i++) {
      double metres = behind.metres() + 12 * random.nextGaussian();
      double setback = FRONT_ROW + random.nextDouble(-3, 6 + 7 * i) + house.depth() / 2;
      Vec centre = behind.frontage().behind(metres, setback);
      Optional<Hit> road = roads.nearest(centre, FARTHEST_BACK);
      if (road.isPresent()) {
        Vec away = behind.frontage().away(metres);
        double turn = away.turnToSquare(roads.direction(road.get().segment()));
        turn += 0.55 * Math.toRadians(house.skew());
        if (put(house, centre, away.turned(turn), Math.max(0.5, Math.min(4, house.gap())))) {
          return;
        }
      }
    }
  }

  private boolean put(House house, Vec centre, Vec away, double gap) {
    Plot plot = new Plot(centre, away, house.front(), house.depth());
    boolean free = cadastre.claim(plot, gap);
    if (free) {
      buildings.add(
          new Building(plot.footprint(house.outline(), random.nextBoolean()), house.height()));
    }
    return free;
  }

  /** Works and warehouses gather on level patches in the outer parts of towns. */
  private boolean isYard(Town town, Vec place) {
    return town.site().buildings() >= FEWEST_FOR_YARDS
        && town.centrality(place) < 0.5
        && patch(yards, place.times(0.6)) > 0.55
        && land.slope(place) < 0.08
        && random.nextDouble() < 0.75;
  }

  private static double patch(Dice dice, Vec place) {
    return dice.smooth(place.x() / PATCH, place.y() / PATCH);
  }
}
