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
 * back houses that the sample has behind such rows. Centres and through roads are a mix that has
 * grown; farther out lie estates of like houses, and yards with halls.
 */
final class TownBuilder {
  /** Buildings behind a row stand within this many metres of a road, and a few within more. */
  private static final double FARTHEST_BACK = 54;

  private static final double FARTHEST_STRAY = 85;
  private static final double STRAYS = 0.12;

  private static final int MOST_BEHIND_ONE = 5;
  private static final int TRIES_BEHIND = 7;
  private static final double WALL_TO_WALL = 0.1;
  private static final double WIDEST_GAP = 18;

  /** Metres by which a house that does not fit moves along the street, and how often. */
  private static final double NUDGE = 3;

  private static final int NUDGES = 4;

  /** Away from centres, houses come in clumps about this many metres wide. */
  private static final double CLUMP = 65;

  /** No lot is left empty within this many metres of a settlement's centre. */
  private static final double HEART = 16;

  /** Square metres of the largest building of a farm, and what each further building adds. */
  private static final double LARGEST_BARN = 700;

  private static final double LARGEST_PER_BUILDING = 5;

  /** The fewest buildings of a town that has estates, and of one that has yards. */
  private static final int FEWEST_FOR_ESTATES = 60;

  private static final int FEWEST_FOR_YARDS = 200;
  private static final double YARD_SHARE = 0.14;

  /**
   * How a house is to stand in a row, in metres.
   *
   * @param turn radians from square to the street
   */
  private record Stance(House house, double setback, double gap, double turn) {}

  /** A house that waits for a place behind the row. */
  private record Behind(House house, Frontage frontage, double metres) {}

  private final Land land;
  private final Segments roads;
  private final PlotRegister register;
  private final HouseSampler sampler;
  private final Heights heights;
  private final ToDoubleFunction<Vec> demand;
  private final double estateShare;
  private final Dice quarters;
  private final Dice clumps;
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
    register = new PlotRegister(land, roads);
    sampler = new HouseSampler(habits, random);
    heights = new Heights(habits.houses());
    estateShare = 1.05 - 1.9 * habits.shareBehindRows();
    quarters = dice.fork("quarters");
    clumps = dice.fork("clumps");
  }

  List<Building> buildings() {
    return List.copyOf(buildings);
  }

  void build(Town town, List<Frontage> frontages) {
    frontages.forEach(frontage -> buildRow(town, frontage));
    waiting.forEach(behind -> buildBehind(town, behind));
    waiting.clear();
  }

  private void buildRow(Town town, Frontage frontage) {
    for (double metres = random.nextDouble(-6, 2); metres < frontage.length(); ) {
      Vec place = frontage.behind(metres, 8);
      if (!town.covers(place)) {
        metres += Math.max(10, place.distance(town.middle()) - 1.5 * town.reach());
        continue;
      }
      Optional<Stance> stance = choose(town, frontage, metres, place);
      metres =
          stance.isPresent()
              ? place(town, stance.get(), frontage, metres)
              : metres + random.nextDouble(12, 26);
    }
  }

  /** What is to stand at a place in a row; nothing for an empty lot. */
  private Optional<Stance> choose(Town town, Frontage frontage, double metres, Vec place) {
    Neighbourhood quarter = Neighbourhood.at(place, quarters);
    double centrality = town.centrality(place);
    double luck = random.nextDouble() / demand.applyAsDouble(place);
    int size = town.site().buildings();
    boolean outer = town.centrality(quarter.middle()) < 0.55 && centrality < 0.7;
    if (outer && size >= FEWEST_FOR_YARDS && isYard(quarter)) {
      return luck < 0.9 ? Optional.of(inYard()) : Optional.empty();
    }
    if (outer && size >= FEWEST_FOR_ESTATES && frontage.isStreet() && quarter.use() < estateShare) {
      return luck < 0.92 - 0.6 * land.slope(place)
          ? Optional.of(inEstate(quarter))
          : Optional.empty();
    }
    double urbanity = town.urbanity(place);
    double clump = clumps.smooth(place.x() / CLUMP, place.y() / CLUMP);
    double fullness = 0.25 + 0.3 * centrality + 0.7 * urbanity + 0.9 * clump * (1 - urbanity);
    return luck < fullness || frontage.at(metres).distance(town.site().place()) < HEART
        ? Optional.of(grown(town, quarter, urbanity, frontage, metres))
        : Optional.empty();
  }

  private boolean isYard(Neighbourhood quarter) {
    return quarter.use() > 1 - YARD_SHARE && land.slope(quarter.middle()) < 0.08;
  }

  private Stance inYard() {
    House hall = sampler.house(random.nextDouble(), 0.995, 22);
    return new Stance(hall, random.nextDouble(5, 16), random.nextDouble(7, 22), 0);
  }

  private Stance inEstate(Neighbourhood quarter) {
    boolean garage = random.nextDouble() < 0.3 * (1 - quarter.room());
    House house =
        garage ? sampler.house(0.4, 0.08, 6) : sampler.house(0.4, 0.35 + 0.3 * quarter.size(), 7);
    double gap = garage ? 1.5 : 5 + 9 * quarter.room() + random.nextDouble(3);
    double setback = 3.5 + 5 * quarter.room() + random.nextDouble(4);
    return new Stance(house, setback, gap, 0.15 * Math.toRadians(house.skew()));
  }

  /** Draws houses until one is for the row; those drawn before it will go behind. */
  private Stance grown(
      Town town, Neighbourhood quarter, double urbanity, Frontage frontage, double metres) {
    double size = Math.min(0.93, 0.15 + 0.55 * quarter.size() + 0.45 * urbanity * urbanity);
    double largest = LARGEST_BARN + LARGEST_PER_BUILDING * town.site().buildings();
    House house = draw(urbanity, size, largest);
    for (int i = 0; i < MOST_BEHIND_ONE && house.setback() > TownHabits.FRONT_ROW; i++) {
      waiting.add(new Behind(house, frontage, metres));
      house = draw(urbanity, size, largest);
    }
    double looseness = 1.6 - 1.3 * urbanity;
    return new Stance(
        house,
        1 + Math.min(TownHabits.FRONT_ROW, house.setback()) * 0.8 * looseness,
        Math.max(WALL_TO_WALL, Math.min(WIDEST_GAP, house.gap()) * looseness),
        Math.toRadians(house.skew()) * 0.6 * looseness);
  }

  private House draw(double urbanity, double size, double largest) {
    House house = sampler.house(urbanity, size, random.nextInt(1, 3));
    return HouseSampler.area(house) > largest ? sampler.house(urbanity, size, 4) : house;
  }

  /** Puts a house in the row if it fits, and returns where the next may begin. */
  private double place(Town town, Stance stance, Frontage frontage, double from) {
    House house = stance.house();
    double back =
        stance.setback() + (house.depth() + Math.abs(Math.sin(stance.turn())) * house.front()) / 2;
    for (int i = 0; i < NUDGES; i++) {
      double middle = from + i * NUDGE + house.front() / 2;
      Vec away = frontage.away(middle).turned(stance.turn());
      Plot plot = new Plot(frontage.behind(middle, back), away, house.front(), house.depth());
      if (middle < frontage.length() + 8 && put(town, house, plot, Math.min(stance.gap() / 2, 4))) {
        return middle + house.front() / 2 + stance.gap();
      }
    }
    return from + NUDGE;
  }

  private void buildBehind(Town town, Behind behind) {
    House house = behind.house();
    double farthest = random.nextDouble() < STRAYS ? FARTHEST_STRAY : FARTHEST_BACK;
    double deepest = Math.min(farthest - 4, house.setback() + house.depth() / 2);
    for (int i = 0; i < TRIES_BEHIND; i++) {
      double metres = behind.metres() + (5 + 2 * i) * random.nextGaussian();
      double back =
          TownHabits.FRONT_ROW + (deepest - TownHabits.FRONT_ROW) * random.nextDouble(0.3, 1);
      Vec centre = behind.frontage().behind(metres, back + 2 * i);
      Optional<Hit> road = roads.nearest(centre, farthest);
      if (road.isPresent()) {
        Vec away = behind.frontage().away(metres);
        double turn = away.turnToSquare(roads.direction(road.get().segment()));
        turn += 0.6 * Math.toRadians(house.skew());
        Plot plot = new Plot(centre, away.turned(turn), house.front(), house.depth());
        if (put(town, house, plot, Math.max(0.5, Math.min(4, house.gap())))) {
          return;
        }
      }
    }
  }

  private boolean put(Town town, House house, Plot plot, double gap) {
    boolean free = register.claim(plot, gap);
    if (free) {
      double height = heights.of(house, town.urbanity(plot.middle()), random);
      buildings.add(new Building(plot.footprint(house.outline(), random.nextBoolean()), height));
    }
    return free;
  }
}
