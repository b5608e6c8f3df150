package org.mapremix.generator.settlements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Track;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.layout.Clusters;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.TownShape;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.HouseSurvey.Sample;
import org.mapremix.generator.settlements.TownHabits.House;

/** Measures the {@link TownHabits} of real regions. */
final class HabitSurvey {
  /** About the most buildings that a style stores as samples. */
  private static final int SAMPLE_HOUSES = 1000;

  /** The most tagged buildings of one kind that it stores. */
  private static final int EXAMPLES = 40;

  // Density is measured in settlements of at least this many buildings, whose area is that of the
  // squares, this many metres wide, that hold one.
  private static final int VILLAGE = 20;
  private static final double SQUARE = 60;

  // Metres between the probes along a street, and the range in metres over which each looks
  // sideways for the next street.
  private static final double PROBE = 30;
  private static final double NEAREST_STREET = 20;
  private static final double FARTHEST_STREET = 200;

  // What is assumed of regions with no villages or no streets to measure: buildings per hectare,
  // metres between streets, radians of turn in 100 m, and the share of street ends that are blind.
  private static final double USUAL_PER_HECTARE = 9;
  private static final double USUAL_SPACING = 70;
  private static final double USUAL_BEND = 0.3;
  private static final double USUAL_DEAD_ENDS = 0.2;

  private final List<Integer> settlements = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final List<Double> spacings = new ArrayList<>();
  private final List<Double> bends = new ArrayList<>();
  private final Map<BuildingKind, List<Supplier<House>>> tagged = new EnumMap<>(BuildingKind.class);
  private final List<Double> falloffs = new ArrayList<>();
  private double trackMetres;
  private double landKm2;
  private long villageBuildings;
  private long villageSquares;
  private int streetEnds;
  private int deadEnds;

  private HabitSurvey() {}

  static TownHabits of(List<GeoMap> regions) {
    List<MappedPart> parts = regions.stream().map(MappedPart::new).toList();
    int total = parts.stream().mapToInt(part -> part.buildings().size()).sum();
    if (total < TownHabits.FEWEST_BUILDINGS) {
      throw new BadInputException(
          "the regions hold "
              + total
              + " buildings; at least "
              + TownHabits.FEWEST_BUILDINGS
              + " are needed to learn how towns are built");
    }
    HabitSurvey survey = new HabitSurvey();
    parts.forEach(part -> survey.add(part, Math.max(1, total / (double) SAMPLE_HOUSES)));
    return survey.habits();
  }

  private void add(MappedPart part, double stride) {
    List<Building> buildings = part.buildings();
    if (buildings.isEmpty()) {
      return;
    }
    landKm2 += part.landKm2();
    List<Vec> middles = buildings.stream().map(MappedPart::middle).toList();
    Clusters.linked(middles, Clusters.NEIGHBOURLY, part.extent()).forEach(this::addSettlement);
    Segments roads = new Segments(part.extent());
    part.region().features().roads().forEach(road -> roads.add(road.line(), road.width()));
    addStreets(part, roads);
    HouseSurvey houses = new HouseSurvey(buildings, roads, part.extent());
    IntStream.range(0, (int) (buildings.size() / stride))
        .forEach(i -> samples.add(houses.sample((int) (i * stride))));
    for (int i = 0; i < buildings.size(); i++) {
      int index = i;
      if (buildings.get(i).kind() != BuildingKind.UNKNOWN) {
        tagged
            .computeIfAbsent(buildings.get(i).kind(), kind -> new ArrayList<>())
            .add(() -> houses.sample(index).house());
      }
    }
    TownShape.of(part.region()).forEach(town -> falloffs.add(town.falloff()));
    trackMetres +=
        part.region().features().tracks().stream()
            .map(Track::line)
            .filter(line -> part.holds(Vec.of(line.getCoordinate())))
            .mapToDouble(LineString::getLength)
            .sum();
  }

  private void addSettlement(List<Vec> buildings) {
    int sizeClass = 31 - Integer.numberOfLeadingZeros(buildings.size());
    while (settlements.size() <= sizeClass) {
      settlements.add(0);
    }
    settlements.set(sizeClass, settlements.get(sizeClass) + 1);
    if (buildings.size() >= VILLAGE) {
      villageBuildings += buildings.size();
      villageSquares +=
          buildings.stream()
              .map(b -> new Vec(Math.floor(b.x() / SQUARE), Math.floor(b.y() / SQUARE)))
              .distinct()
              .count();
    }
  }

  private void addStreets(MappedPart part, Segments roads) {
    Map<Vec, Integer> uses = new HashMap<>();
    for (Road road : part.region().features().roads()) {
      Lines.points(road.line()).forEach(point -> uses.merge(point, 1, Integer::sum));
    }
    for (Road road : part.region().features().roads()) {
      List<Vec> points = Lines.points(road.line());
      if (road.roadClass() == RoadClass.RESIDENTIAL && part.holds(points.get(0))) {
        streetEnds += 2;
        deadEnds += uses.get(points.get(0)) == 1 ? 1 : 0;
        deadEnds += uses.get(Lines.last(points)) == 1 ? 1 : 0;
        probe(Lines.resample(points, PROBE), roads);
      }
    }
  }

  private void probe(List<Vec> street, Segments roads) {
    for (int i = 1; i < street.size() - 1; i++) {
      Vec point = street.get(i);
      Vec before = point.minus(street.get(i - 1));
      Vec along = street.get(i + 1).minus(point).unit();
      bends.add(Math.abs(Math.atan2(before.cross(along), before.dot(along))) * 100 / PROBE);
      Vec side = along.normal().times(i % 2 == 0 ? 1 : -1);
      roads
          .firstCrossing(point.plus(side, NEAREST_STREET), point.plus(side, FARTHEST_STREET))
          .ifPresent(hit -> spacings.add(NEAREST_STREET + hit.distance()));
    }
  }

  private TownHabits habits() {
    samples.sort(Comparator.comparingDouble(Sample::crowding));
    double hectares = villageSquares * SQUARE * SQUARE / 1e4;
    return new TownHabits(
        landKm2,
        List.copyOf(settlements),
        hectares > 0 ? villageBuildings / hectares : USUAL_PER_HECTARE,
        median(spacings, USUAL_SPACING),
        median(bends, USUAL_BEND),
        streetEnds > 0 ? deadEnds / (double) streetEnds : USUAL_DEAD_ENDS,
        samples.stream().map(Sample::house).toList(),
        examples(),
        trackMetres > 0 ? trackMetres / 1000 / landKm2 : null,
        median(falloffs, TownHabits.USUAL_FALLOFF));
  }

  private Map<BuildingKind, List<House>> examples() {
    Map<BuildingKind, List<House>> examples = new EnumMap<>(BuildingKind.class);
    tagged.forEach(
        (kind, all) -> {
          int count = Math.min(EXAMPLES, all.size());
          examples.put(
              kind,
              IntStream.range(0, count)
                  .mapToObj(i -> all.get((int) ((long) i * all.size() / count)).get())
                  .toList());
        });
    return examples;
  }

  private static double median(List<Double> values, double otherwise) {
    return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(otherwise);
  }
}
