package org.mapremix.generator.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.mapremix.core.feature.Building;
import org.mapremix.generator.buildings.Kinds.Setting;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Plot;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Lot;
import org.mapremix.generator.settlements.Lot.Use;
import org.mapremix.generator.settlements.Town;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.settlements.TownHabits.House;

/**
 * Builds up towns: first a row of houses along each side of each street, then the barns, sheds and
 * back houses that the sample has behind such rows. Round the old centre and along through roads is
 * a mix that has grown; farther out lie estates of like houses, and works with sheds.
 */
final class TownBuilder {
  // Buildings behind a row stand within this many metres of a road, or, for this share of them,
  // within the greater distance. They aim this many metres short of the limit.
  private static final double FARTHEST_BACK = 54;
  private static final double FARTHEST_STRAY = 85;
  private static final double STRAYS = 0.12;
  private static final int BACK_MARGIN = 4;

  /**
   * The most houses that go behind one lot, which ends the drawing if a sample has few for the row.
   */
  private static final int MOST_BEHIND_ONE = 5;

  // Places tried for a house behind the row. The first scatters along the street with this standard
  // deviation in metres; each later one scatters, and lies back, so many metres more.
  private static final int TRIES_BEHIND = 7;
  private static final int BEHIND_SCATTER = 5;
  private static final int BEHIND_STEP = 2;

  /** The most metres of a gap in a row that are taken from a sample. */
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

  // The fewest buildings of a town that has estates, and of one with an old centre.
  private static final int FEWEST_FOR_ESTATES = 60;
  private static final int FEWEST_FOR_CENTRE = 250;

  /** The largest shed takes this share of the square on its lot's depth. */
  private static final double LARGEST_SHED = 0.25;

  // Lots are built on more fully where the style has more buildings on a hectare than this, by up
  // to this factor.
  private static final double USUAL_PER_HECTARE = 9;
  private static final double MOST_PACKING = 1.6;

  // That factor is tilted about a town's mean centrality, by so much for each 1 by which the
  // style's
  // falloff is above the usual, up to the limit.
  private static final double MEAN_CENTRALITY = 0.33;
  private static final double TILT_PER_FALLOFF = 2.5;
  private static final double MOST_TILT = 1.5;

  /** Below this centrality a town frays: ever more lots stay empty. */
  private static final double FRAYING = 0.075;

  /** A house behind the row stands at least this share of the way from it to its own setback. */
  private static final double LEAST_DEPTH_SHARE = 0.3;

  // Metres that a house demands from its neighbours: at least, if it is behind the row, and at
  // most. A lonely sample's own gap would never fit into a town.
  private static final double LEAST_CLEARANCE = 0.5;
  private static final int MOST_CLEARANCE = 4;

  // A row starts between these metres before and after its road does, and may run this far past the
  // end. That fills the corners of blocks.
  private static final int EARLIEST_START = 6;
  private static final int LATEST_START = 2;
  private static final int OVERHANG = 8;

  // Metres from the road's edge at which a lot is judged, and the range of an empty one's length.
  private static final int LOT_SETBACK = 8;
  private static final int SHORTEST_EMPTY_LOT = 12;
  private static final int LONGEST_EMPTY_LOT = 26;

  // Outside a town a row skips at least this many metres, or its distance from a circle of this
  // many times the town's reach, which holds all of the town's square.
  private static final int LEAST_SKIP = 10;
  private static final double TOWN_REACHES = 1.5;

  // Estates lie where the centralities of the quarter and of the lot are below these.
  private static final double OUTER_QUARTER = 0.62;
  private static final double OUTER_LOT = 0.7;

  // The share of outer quarters that are estates: the first number, less the second times the share
  // of houses behind rows. Styles with many back houses thus get few estates.
  private static final double MOST_ESTATES = 1.05;
  private static final double ESTATES_PER_BACK_HOUSE = 1.9;

  // The share of an estate's lots that are built on, and what a rise of 1 per metre takes off it.
  private static final double ESTATE_FULLNESS = 0.92;
  private static final double FULLNESS_PER_SLOPE = 0.6;

  /** The share of a sample's skew that is kept. */
  private static final double GROWN_SKEW = 0.6;

  // The chance that any other lot is built on: a base, and the weights of centrality, of urbanity
  // and, in the country, of the clumps' noise.
  private static final double LEAST_FULLNESS = 0.55;
  private static final double CENTRAL_FULLNESS = 0.05;
  private static final double URBAN_FULLNESS = 0.08;
  private static final double CLUMP_FULLNESS = 0.45;

  // The quantile of size that such a house aims at: a base, what the quarter and a town's centre
  // may add, and a limit that leaves the largest samples to the works.
  private static final double SMALLEST_SIZE = 0.2;
  private static final double SIZE_RANGE = 0.55;
  private static final double URBAN_SIZE = 0.12;
  private static final double LARGEST_SIZE = 0.93;

  // It is chosen from at most this many houses, so that sizes stay mixed, and from more when the
  // first was too large for its settlement.
  private static final int MOST_CHOICES = 2;
  private static final int REDRAW_CHOICES = 4;

  // The factor on a sample's setback, gap and skew in the country, what a town's centre takes off
  // it, and a further factor on the setback alone.
  private static final double RURAL_LOOSENESS = 1.3;
  private static final double URBAN_TIGHTENING = 0.5;
  private static final double SETBACK_SHARE = 0.8;

  /** A house that waits for a place behind the row. */
  private record Behind(House house, Frontage frontage, double metres) {}

  private final Land land;
  private final Segments roads;
  private final PlotRegister register;
  private final HouseSampler sampler;
  private final Quarters manners;
  private final Kinds kinds;
  private final Landmarks landmarks;
  private final Heights heights;
  private final ToDoubleFunction<Vec> demand;
  private final double estateShare;
  private final double packing;
  private final double tilt;
  private final Dice quarters;
  private final Dice clumps;
  private final SplittableRandom random;
  private final List<Behind> waiting = new ArrayList<>();
  private final List<Building> buildings = new ArrayList<>();

  /**
   * @param demand how much building a place calls for; 1 is usual for a town
   */
  TownBuilder(
      Land land,
      Segments roads,
      Segments otherWays,
      TownHabits habits,
      ToDoubleFunction<Vec> demand,
      Dice dice) {
    this.land = land;
    this.roads = roads;
    this.demand = demand;
    random = dice.stream();
    register = new PlotRegister(land, roads, otherWays);
    sampler = new HouseSampler(habits, random);
    manners = new Quarters(sampler, random);
    kinds = new Kinds(habits, sampler.areas());
    landmarks = new Landmarks(roads, register, habits, random);
    heights = new Heights(habits.houses());
    estateShare = MOST_ESTATES - ESTATES_PER_BACK_HOUSE * habits.shareBehindRows();
    packing =
        Math.max(
            1, Math.min(MOST_PACKING, Math.sqrt(habits.buildingsPerHectare() / USUAL_PER_HECTARE)));
    tilt =
        Math.max(
            -MOST_TILT,
            Math.min(MOST_TILT, TILT_PER_FALLOFF * (habits.falloff() - TownHabits.USUAL_FALLOFF)));
    quarters = dice.fork("quarters");
    clumps = dice.fork("clumps");
  }

  List<Building> buildings() {
    return List.copyOf(buildings);
  }

  void build(Town town, List<Frontage> frontages) {
    buildings.addAll(landmarks.build(town));
    frontages.forEach(frontage -> buildRow(town, frontage));
    waiting.forEach(behind -> buildBehind(town, behind));
    waiting.clear();
  }

  private void buildRow(Town town, Frontage frontage) {
    for (double metres = random.nextDouble(-EARLIEST_START, LATEST_START);
        metres < frontage.length(); ) {
      Vec place = frontage.behind(metres, LOT_SETBACK);
      Optional<Lot> works =
          town.lotAt(place, 0).filter(lot -> lot.use() == Use.WORKS || lot.use() == Use.HARBOUR);
      if (works.isPresent()) {
        metres =
            place(
                town,
                manners.inWorks(LARGEST_SHED * Math.pow(works.get().plot().depth(), 2)),
                frontage,
                metres);
        continue;
      }
      if (!town.covers(place)) {
        metres += Math.max(LEAST_SKIP, place.distance(town.middle()) - TOWN_REACHES * town.reach());
        continue;
      }
      Optional<Stance> stance = choose(town, frontage, metres, place);
      metres =
          stance.isPresent()
              ? place(town, stance.get(), frontage, metres)
              : metres + random.nextDouble(SHORTEST_EMPTY_LOT, LONGEST_EMPTY_LOT);
    }
  }

  /** What is to stand at a place in a row; nothing for an empty lot. */
  private Optional<Stance> choose(Town town, Frontage frontage, double metres, Vec place) {
    Neighbourhood quarter = Neighbourhood.at(place, quarters);
    double centrality = town.centrality(place);
    double luck = random.nextDouble() / demand.applyAsDouble(place) / keenness(town, centrality);
    int size = town.site().buildings();
    boolean outer = town.centrality(quarter.middle()) < OUTER_QUARTER && centrality < OUTER_LOT;
    if (size >= FEWEST_FOR_CENTRE && town.isOld(place) && luck < 1) {
      return Optional.of(manners.inOldCentre());
    }
    if (outer && size >= FEWEST_FOR_ESTATES && frontage.isStreet() && quarter.use() < estateShare) {
      return luck < ESTATE_FULLNESS - FULLNESS_PER_SLOPE * land.slope(place)
          ? Optional.of(manners.inEstate(quarter))
          : Optional.empty();
    }
    double urbanity = town.urbanity(place);
    double clump = clumps.smooth(place.x() / CLUMP, place.y() / CLUMP);
    double fullness =
        LEAST_FULLNESS
            + CENTRAL_FULLNESS * centrality
            + URBAN_FULLNESS * urbanity
            + CLUMP_FULLNESS * clump * (1 - urbanity);
    return luck < fullness || frontage.at(metres).distance(town.site().place()) < HEART
        ? Optional.of(grown(town, quarter, urbanity, frontage, metres))
        : Optional.empty();
  }

  /** Draws houses until one is for the row; those drawn before it will go behind. */
  private Stance grown(
      Town town, Neighbourhood quarter, double urbanity, Frontage frontage, double metres) {
    double size =
        Math.min(
            LARGEST_SIZE,
            SMALLEST_SIZE + SIZE_RANGE * quarter.size() + URBAN_SIZE * urbanity * urbanity);
    double largest = LARGEST_BARN + LARGEST_PER_BUILDING * town.site().buildings();
    House house = draw(urbanity, size, largest);
    for (int i = 0; i < MOST_BEHIND_ONE && house.setback() > TownHabits.FRONT_ROW; i++) {
      waiting.add(new Behind(house, frontage, metres));
      house = draw(urbanity, size, largest);
    }
    double looseness = RURAL_LOOSENESS - URBAN_TIGHTENING * urbanity;
    return new Stance(
        house,
        setting(town),
        1 + Math.min(TownHabits.FRONT_ROW, house.setback()) * SETBACK_SHARE * looseness,
        Math.max(Quarters.WALL_TO_WALL, Math.min(WIDEST_GAP, house.gap()) * looseness),
        Math.toRadians(house.skew()) * GROWN_SKEW * looseness);
  }

  /** The factor on how fully lots are built on, from the rim of a town to its centre. */
  private double keenness(Town town, double centrality) {
    return town.site().buildings() < FEWEST_FOR_ESTATES
        ? packing
        : packing * Math.min(1, centrality / FRAYING) * (1 + tilt * (centrality - MEAN_CENTRALITY));
  }

  private static Setting setting(Town town) {
    return town.site().buildings() < FEWEST_FOR_CENTRE ? Setting.COUNTRY : Setting.SUBURB;
  }

  private House draw(double urbanity, double size, double largest) {
    House house = sampler.house(urbanity, size, random.nextInt(1, MOST_CHOICES + 1));
    return HouseSampler.area(house) > largest
        ? sampler.house(urbanity, size, REDRAW_CHOICES)
        : house;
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
      if (middle < frontage.length() + OVERHANG
          && put(town, house, stance.setting(), plot, Math.min(stance.gap() / 2, MOST_CLEARANCE))) {
        return middle + house.front() / 2 + stance.gap();
      }
    }
    return from + NUDGE;
  }

  private void buildBehind(Town town, Behind behind) {
    House house = behind.house();
    double farthest = random.nextDouble() < STRAYS ? FARTHEST_STRAY : FARTHEST_BACK;
    double deepest = Math.min(farthest - BACK_MARGIN, house.setback() + house.depth() / 2);
    for (int i = 0; i < TRIES_BEHIND; i++) {
      double metres = behind.metres() + (BEHIND_SCATTER + BEHIND_STEP * i) * random.nextGaussian();
      double back =
          TownHabits.FRONT_ROW
              + (deepest - TownHabits.FRONT_ROW) * random.nextDouble(LEAST_DEPTH_SHARE, 1);
      Vec centre = behind.frontage().behind(metres, back + BEHIND_STEP * i);
      Optional<Hit> road = roads.nearest(centre, farthest);
      if (road.isPresent()) {
        Vec away = behind.frontage().away(metres);
        double turn = away.turnToSquare(roads.direction(road.get().segment()));
        turn += GROWN_SKEW * Math.toRadians(house.skew());
        Plot plot = new Plot(centre, away.turned(turn), house.front(), house.depth());
        if (put(
            town,
            house,
            setting(town),
            plot,
            Math.max(LEAST_CLEARANCE, Math.min(MOST_CLEARANCE, house.gap())))) {
          return;
        }
      }
    }
  }

  private boolean put(Town town, House house, Setting setting, Plot plot, double gap) {
    boolean free = register.claim(plot, gap);
    if (free) {
      double height =
          heights.of(house, setting == Setting.WORKS ? 0 : town.urbanity(plot.middle()), random);
      buildings.add(
          new Building(
              plot.footprint(house.outline(), random.nextBoolean()),
              height,
              kinds.draw(HouseSampler.area(house), setting, random)));
    }
    return free;
  }
}
