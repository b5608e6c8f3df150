package org.mapremix.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.fields.Field;
import org.mapremix.generator.roads.RoadGraph;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;

class MapGeneratorTest {
  private static final int SIDE = 128;
  private static final double METRES = SIDE * Frame.DEFAULT_CELL;
  private static final Style HILLS = Styles.builtIn("hills");
  private static final Set<Layer> NATURE = Set.of(Layer.RIVERS);

  private static GeoMap generate(Painting painting, Recipe recipe) {
    return MapGenerator.generate(painting.sketch(), Frame.of(SIDE), recipe, Progress.SILENT);
  }

  private static Painting slope() {
    return new Painting((x, y) -> 0.1 + 0.7 * x);
  }

  @Property(tries = 18, seed = "3", shrinking = ShrinkingMode.OFF)
  void anySketchGivesAValidMap(@ForAll long seed) {
    Style style = Styles.builtIn(Styles.BUILT_IN.get(Math.floorMod(seed, Styles.BUILT_IN.size())));

    GeoMap map = generate(Painting.random(seed), Recipe.of(style, seed));

    assertValidWater(map);
    int landMasses = Patches.of(SIDE, SIDE, i -> map.water().values()[i] != Water.SEA).size();
    assertThat(new RoadGraph(map.features().roads()).parts()).isLessThanOrEqualTo(landMasses);
    STRtree houses = new STRtree();
    map.features()
        .buildings()
        .forEach(house -> houses.insert(house.footprint().getEnvelopeInternal(), house));
    for (Building house : map.features().buildings()) {
      List<?> near = houses.query(house.footprint().getEnvelopeInternal());
      assertThat(
              near.stream()
                  .filter(
                      other ->
                          ((Building) other).footprint().intersection(house.footprint()).getArea()
                              > 0.01))
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1, Double.NaN})
  void aFlatOrBlankSketchGetsHillsAndRivers(double grey) {
    GeoMap map = generate(new Painting((x, y) -> grey), Recipe.of(HILLS, 1));

    assertValidWater(map);
    assertThat(map.features().rivers()).isNotEmpty();
    assertThat(map.height().max() - map.height().min()).isGreaterThan(5);
  }

  @Test
  void anAllSeaSketchIsAllSea() {
    GeoMap map = generate(slope().water(Water.SEA, 0.5, 0.5, 2), Recipe.of(HILLS, 1));

    assertThat(map.water().count(kind -> kind == Water.SEA)).isEqualTo(SIDE * SIDE);
    assertThat(map.height().max()).isLessThanOrEqualTo(0);
    assertThat(map.features().buildings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.17, gorge", "0.8, both ways"})
  void aRiverDrawnOverARidgeIsKeptWithAWarning(double ridge, String remedy) {
    Painting painting =
        new Painting((x, y) -> 0.1 + ridge * Math.exp(-Math.pow((x - 0.5) / 0.12, 2)))
            .river(0.1, 0.5, 1, 0.5);
    Notes notes = new Notes();

    GeoMap map =
        MapGenerator.generate(
            painting.sketch(), Frame.of(SIDE), new Recipe(HILLS, 1, NATURE, Amounts.USUAL), notes);

    assertValidWater(map);
    assertThat(notes.said).singleElement().asString().contains(remedy);
    for (double x : new double[] {0.25, 0.42, 0.58, 0.9}) {
      LineString across = Shapes.line(x * METRES, 0.45 * METRES, x * METRES, 0.55 * METRES);
      assertThat(map.features().rivers())
          .anyMatch(river -> river.drawn() && river.line().intersects(across));
    }
  }

  @Test
  void noAmountLeavesOnlyWhatWasDrawn() {
    Painting painting = slope().river(0.8, 0.3, 0, 0.3).road(0, 0.7, 1, 0.7);

    Features features =
        generate(painting, new Recipe(HILLS, 1, EnumSet.allOf(Layer.class), new Amounts(0, 0, 0)))
            .features();

    assertThat(features.rivers()).isNotEmpty().allMatch(River::drawn);
    assertThat(features.roads()).isNotEmpty().allMatch(Road::drawn);
    assertThat(features.buildings()).isEmpty();
  }

  @Test
  void theAmountScalesRivers() {
    double usual = riverMetres(generate(slope(), new Recipe(HILLS, 1, NATURE, Amounts.USUAL)));
    double more =
        riverMetres(generate(slope(), new Recipe(HILLS, 1, NATURE, new Amounts(2, 1, 1))));

    assertThat(more / usual).isBetween(1.4, 2.6);
  }

  @Test
  void aDesertHasFewRiversAndTheyAreDry() {
    GeoMap wet = generate(slope(), new Recipe(HILLS, 1, NATURE, Amounts.USUAL));
    GeoMap desert =
        generate(slope(), new Recipe(Styles.builtIn("desert"), 1, NATURE, Amounts.USUAL));

    assertThat(riverMetres(desert)).isLessThan(0.6 * riverMetres(wet));
    assertThat(desert.features().rivers()).isNotEmpty().allMatch(River::dry);
    assertThat(wet.features().rivers()).noneMatch(River::dry);
  }

  @ParameterizedTest
  @EnumSource(names = {"RIVERS", "SETTLEMENTS", "ROADS", "BUILDINGS"})
  void aConstantInPlaceOfAFieldChangesTheMap(Field field) {
    Map<String, float[]> weights = new HashMap<>(HILLS.weights());
    weights.put(field.tag(), new float[weights.get(field.tag()).length]);

    Features blind =
        generate(slope(), Recipe.of(new Style(HILLS.info(), weights, ""), 1)).features();

    Features seeing = generate(slope(), Recipe.of(HILLS, 1)).features();
    Function<Features, List<?>> layer =
        field == Field.RIVERS
            ? Features::rivers
            : field == Field.ROADS ? Features::roads : Features::buildings;
    assertThat(layer.apply(blind)).isNotEqualTo(layer.apply(seeing));
  }

  @Test
  void theSeedAloneDecides() {
    GeoMap map = generate(slope(), Recipe.of(HILLS, 1));
    GeoMap again = generate(slope(), Recipe.of(HILLS, 1));

    assertThat(again.height().values()).isEqualTo(map.height().values());
    assertThat(again.features()).isEqualTo(map.features());
    assertThat(generate(slope(), Recipe.of(HILLS, 2)).height().values())
        .isNotEqualTo(map.height().values());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 16})
  void aRemixKeepsTheCoastAndTheCoarseHeights(int keep) {
    GeoMap region =
        generate(
            slope().water(Water.SEA, 0, 0.5, 0.4), new Recipe(HILLS, 1, NATURE, Amounts.USUAL));

    GeoMap remix =
        MapGenerator.remix(
            region, keep, new Recipe(HILLS, 2, NATURE, Amounts.USUAL), Progress.SILENT);

    assertValidWater(remix);
    Raster moved =
        remix
            .water()
            .where(kind -> kind == Water.SEA)
            .combine(region.water().where(kind -> kind == Water.SEA), (a, b) -> Math.abs(a - b));
    Raster drift =
        Filters.blur(
            remix.height().combine(region.height(), (a, b) -> Math.max(0, a) - Math.max(0, b)), 16);
    assertThat(moved.mean()).isLessThan(0.05);
    assertThat(drift.map(Math::abs).mean()).isLessThan(0.03 * region.height().max());
  }

  private static double riverMetres(GeoMap map) {
    return map.features().rivers().stream().mapToDouble(river -> river.line().getLength()).sum();
  }

  /** Rivers never climb and lead somewhere; lakes are level. */
  private static void assertValidWater(GeoMap map) {
    double cell = map.grid().cell();
    Raster wet = Filters.blur(map.water().where(kind -> kind != Water.LAND), 0.5);
    Set<Coordinate> leadingOn =
        map.features().rivers().stream()
            .flatMap(
                river ->
                    Arrays.stream(river.line().getCoordinates())
                        .limit(river.line().getNumPoints() - 1L))
            .collect(Collectors.toSet());
    for (River river : map.features().rivers()) {
      double lowest = Double.MAX_VALUE;
      for (Coordinate point : Densifier.densify(river.line(), cell / 2).getCoordinates()) {
        double height = map.height().sample(point.x / cell, point.y / cell);
        assertThat(height).as("height at %s", point).isLessThan(lowest + 2);
        lowest = Math.min(lowest, height);
      }
      Coordinate end = river.line().getEndPoint().getCoordinate();
      assertThat(
              leadingOn.contains(end)
                  || wet.sample(end.x / cell, end.y / cell) > 0
                  || Guide.beyond(end, map.grid(), cell).isPresent())
          .as("the river ending at %s leads on", end)
          .isTrue();
    }
    for (int[] lake :
        Patches.of(
            map.grid().width(), map.grid().height(), i -> map.water().values()[i] == Water.LAKE)) {
      assertThat(Arrays.stream(lake).mapToDouble(i -> map.height().values()[i]).distinct())
          .hasSize(1);
    }
  }
}
