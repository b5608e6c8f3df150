package org.mapremix.generator.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.generator.layout.Plot;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.Lot.Use;
import org.mapremix.generator.settlements.Town;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.settlements.TownHabits.House;

/** Builds what a settlement has one of: its church, its hall and its station. */
final class Landmarks {
  // The fewest buildings of a settlement with a church, and of one with a hall.
  private static final int PARISH = 45;
  private static final int BOROUGH = 200;

  /**
   * A footprint in m² of so much, and so much more for each building of the town, up to a limit.
   */
  private record Size(double least, double perBuilding, double most) {
    double area(Town town) {
      return Math.min(most, least + perBuilding * town.site().buildings());
    }
  }

  private static final Size CHURCH = new Size(170, 0.3, 750);
  private static final Size HALL = new Size(260, 0.25, 900);
  private static final Size STATION = new Size(180, 0.1, 450);

  // The shapes for a style that has no real one: a nave with a tower and a choir, and a block.
  private static final House PLAIN_CHURCH =
      new House(
          30,
          12,
          0,
          0,
          0,
          0,
          List.of(
              0, 28, 18, 28, 18, 0, 78, 0, 78, 18, 100, 18, 100, 82, 78, 82, 78, 100, 18, 100, 18,
              72, 0, 72));
  private static final House PLAIN_BLOCK = new House(26, 11, 0, 0, 0, 0, List.of());

  // A landmark's height: these metres, and this share of the root of its footprint. A church is
  // taller by the last number.
  private static final double LOWEST = 4;
  private static final double HEIGHT_SHARE = 0.3;
  private static final double NAVE = 4;

  // Metres that a landmark keeps from other buildings and from its road, and that a station keeps
  // from the middle of the line.
  private static final double YARD = 5;
  private static final double PLATFORM = 9;

  // Places tried about the wanted one, on a spiral that widens by these metres times the root of
  // the try and turns by the golden angle.
  private static final int TRIES = 60;
  private static final double SPIRAL = 14;
  private static final double GOLDEN_ANGLE = 2.4;

  /** Metres within which such a place finds its road. */
  private static final double ROADSIDE = 60;

  private final Segments roads;
  private final PlotRegister register;
  private final TownHabits habits;
  private final SplittableRandom random;

  Landmarks(Segments roads, PlotRegister register, TownHabits habits, SplittableRandom random) {
    this.roads = roads;
    this.register = register;
    this.habits = habits;
    this.random = random;
  }

  /** Also keeps the town's open lots from being built on. */
  List<Building> build(Town town) {
    List<Building> built = new ArrayList<>();
    Optional<Plot> square = town.lot(Use.SQUARE);
    if (town.site().buildings() >= PARISH) {
      House church = shape(BuildingKind.CHURCH, PLAIN_CHURCH, CHURCH.area(town));
      square
          .flatMap(
              plot ->
                  put(
                      church,
                      BuildingKind.CHURCH,
                      plot.at(0, 0.5).plus(plot.along(), 2 * YARD + church.front() / 2),
                      plot.away()))
          .or(() -> near(town.site().place(), church, BuildingKind.CHURCH))
          .ifPresent(built::add);
    }
    town.lot(Use.STATION)
        .ifPresent(
            plot -> {
              House station = shape(BuildingKind.STATION, PLAIN_BLOCK, STATION.area(town));
              put(
                      station,
                      BuildingKind.STATION,
                      plot.at(0.5, 0).plus(plot.away(), PLATFORM + station.depth() / 2),
                      plot.away())
                  .ifPresent(built::add);
            });
    town.lots().stream()
        .filter(lot -> lot.use() != Use.WORKS && lot.use() != Use.HARBOUR)
        .forEach(lot -> register.reserve(lot.plot()));
    if (town.site().buildings() >= BOROUGH) {
      Vec wanted =
          square.map(plot -> plot.at(1, 0.5).plus(plot.along(), YARD)).orElse(town.site().place());
      near(wanted, shape(BuildingKind.HALL, PLAIN_BLOCK, HALL.area(town)), BuildingKind.HALL)
          .ifPresent(built::add);
    }
    return built;
  }

  /**
   * One of the style's real buildings of this kind, at the wanted size and with its long side in
   * front.
   */
  private House shape(BuildingKind kind, House plain, double area) {
    List<House> real = habits.examplesOf(kind).stream().filter(HouseSampler::isPlain).toList();
    House house =
        real.isEmpty()
            ? plain
            : Stream.generate(() -> real.get(random.nextInt(real.size())))
                .limit(3)
                .min(
                    Comparator.comparingDouble(
                        each -> Math.abs(Math.log(HouseSampler.area(each) / area))))
                .orElseThrow();
    return HouseSampler.scaled(
        house.front() < house.depth() ? HouseSampler.turned(house) : house,
        Math.sqrt(area / HouseSampler.area(house)));
  }

  private Optional<Building> near(Vec wanted, House house, BuildingKind kind) {
    for (int i = 0; i < TRIES; i++) {
      Vec place = wanted.plus(Vec.heading(i * GOLDEN_ANGLE), SPIRAL * Math.sqrt(i));
      Optional<Building> built =
          roads
              .nearest(place, ROADSIDE)
              .flatMap(
                  road -> {
                    Vec side = roads.direction(road.segment()).normal();
                    Vec away = side.times(side.dot(place.minus(road.point())) < 0 ? -1 : 1);
                    return put(
                        house,
                        kind,
                        road.point()
                            .plus(away, (roads.width(road.segment()) + house.depth()) / 2 + YARD),
                        away);
                  });
      if (built.isPresent()) {
        return built;
      }
    }
    return Optional.empty();
  }

  private Optional<Building> put(House house, BuildingKind kind, Vec middle, Vec away) {
    Plot plot = new Plot(middle, away, house.front(), house.depth());
    if (!register.claim(plot, 0)) {
      return Optional.empty();
    }
    register.reserve(new Plot(middle, away, house.front() + 2 * YARD, house.depth() + 2 * YARD));
    double height =
        LOWEST
            + HEIGHT_SHARE * Math.sqrt(HouseSampler.area(house))
            + (kind == BuildingKind.CHURCH ? NAVE : 0);
    return Optional.of(
        new Building(plot.footprint(house.outline(), false), (double) Math.round(height), kind));
  }
}
