package org.mapremix.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.core.sketch.Revision;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.rasterize.region.MapAssembler;

class MapEditorTest {
  private static final int SIDE = 144;
  private static final double CELL = 60;
  private static final Style HILLS = Styles.builtIn("hills");

  /** A river from the east to a bay, a road across it, and a town. */
  private static final GeoMap MAP =
      MapGenerator.generate(
          new Painting((x, y) -> 0.1 + 0.3 * x + 0.8 * Math.abs(y - 0.5))
              .water(Water.SEA, 0, 0.5, 0.15)
              .river(1, 0.5, 0.12, 0.5)
              .road(0.6, 0, 0.6, 1)
              .town(0.6, 0.6)
              .sketch(),
          Frame.parse("" + SIDE, CELL, OptionalDouble.of(300)),
          Recipe.of(HILLS, 1),
          Progress.SILENT);

  @Property(tries = 4, seed = "3", shrinking = ShrinkingMode.OFF)
  void allThatIsFarFromThePartStaysExactly(
      @ForAll long seed,
      @ForAll @IntRange(max = SIDE) int x,
      @ForAll @IntRange(min = 40, max = 100) int y,
      @ForAll @IntRange(min = 8, max = 30) int radius) {
    float[] heights = MAP.height().values().clone();
    GeoMap after = repaint(seed, disc(x, y, radius), Set.of());
    Predicate<Coordinate> far =
        at -> at.distance(new Coordinate(x * CELL, y * CELL)) > (radius + 24) * CELL;

    assertThat(MAP.height().values()).isEqualTo(heights);
    assertThat(after.height().values()).isNotEqualTo(heights);
    assertSame(after, 0, far);
    assertRiversDrain(after);
  }

  @Example
  void extendedLandKeepsTheOldAndLeadsItsRiversAndRoadsOn() {
    Grid old = MAP.grid();
    Grid larger =
        new Grid(SIDE + 48, SIDE + 32, CELL, old.west(), old.north() + 32 * CELL, old.epsg());

    GeoMap after = editor(2).extend(MAP, larger, Optional.empty(), Progress.SILENT);

    assertThat(after.grid()).isEqualTo(larger);
    assertSame(after, 32, at -> at.x < (SIDE - 4) * CELL && at.y > 4 * CELL);
    assertRiversDrain(after);
    assertThat(after.features().rivers())
        .anyMatch(
            river -> river.width() > 15 && river.line().getCoordinateN(0).x > (SIDE + 10) * CELL);
    Coordinate exit =
        MAP.features().roads().stream()
            .filter(Road::drawn)
            .flatMap(road -> Arrays.stream(road.line().getCoordinates()))
            .min(Comparator.comparingDouble(at -> at.y))
            .orElseThrow();
    Point beyond = Shapes.FACTORY.createPoint(new Coordinate(exit.x, exit.y + 30 * CELL));
    assertThat(after.features().roads())
        .anyMatch(
            road ->
                road.line().getEnvelopeInternal().getMinY() < 30 * CELL
                    && road.line().distance(beyond) < 6 * CELL);
  }

  @Example
  void aNewTownStandsOnTheSameGroundAndItsRoadGoesThrough() {
    GeoMap after = repaint(4, disc(86, 86, 20), Set.of(Layer.ROADS, Layer.BUILDINGS));

    assertThat(after.height().values()).isEqualTo(MAP.height().values());
    assertThat(length(after.features().rivers().stream().map(River::line)))
        .isCloseTo(
            length(MAP.features().rivers().stream().map(River::line)), withinPercentage(1e-6));
    assertThat(after.coverage().buildings().values())
        .isNotEqualTo(MAP.coverage().buildings().values());
    assertThat(after.features().buildings().size())
        .isCloseTo(MAP.features().buildings().size(), withinPercentage(35));
    LineMerger main = new LineMerger();
    after.features().roads().stream()
        .filter(road -> road.roadClass() == RoadClass.PRIMARY)
        .forEach(road -> main.add(road.line()));
    Geometry joined = Shapes.FACTORY.buildGeometry(main.getMergedLineStrings()).buffer(1);
    assertThat(Shapes.polygons(joined))
        .anyMatch(road -> road.getEnvelopeInternal().getHeight() > (SIDE - 4) * CELL);
  }

  @Example
  void aMountainPaintedOnARiverRisesAndTheRiverStillGetsThrough() {
    Sketch white =
        new Painting((x, y) -> Math.hypot(x - 0.4, y - 0.5) < 0.15 ? 1 : Double.NaN).sketch();
    ByteRaster changed =
        ByteRaster.of(
            white.width(),
            white.height(),
            (x, y) -> white.heights().get(x, y) > 0 ? Revision.HEIGHT : 0);
    Notes notes = new Notes();

    GeoMap after =
        editor(5)
            .repaint(
                MAP,
                Optional.empty(),
                new Revision(Optional.of(white), changed, ByteRaster.zeros(1, 1)),
                false,
                Set.of(),
                notes);

    assertThat(after.height().combine(MAP.height(), (now, was) -> now - was).max())
        .isGreaterThan(80);
    assertThat(notes.said).anyMatch(note -> note.contains("gorge"));
    assertRiversDrain(after);
    assertThat(after.features().rivers())
        .anyMatch(
            river ->
                river.width() > 15
                    && river
                        .line()
                        .intersects(
                            Shapes.line(0.4 * SIDE * CELL, 0, 0.4 * SIDE * CELL, SIDE * CELL)));
  }

  @Example
  void aStripThatNoRoadReachesGetsOneVillageAndAWarning() {
    Grid old = MAP.grid();
    GeoMap roadless =
        MapAssembler.assemble(
            old,
            MAP.info(),
            MAP.height(),
            MAP.water(),
            new Features(MAP.features().rivers(), List.of(), List.of(), List.of()));
    Notes notes = new Notes();

    GeoMap after =
        editor(6)
            .extend(
                roadless,
                new Grid(SIDE + 40, SIDE, CELL, old.west(), old.north(), old.epsg()),
                Optional.empty(),
                notes);

    assertThat(notes.said).anyMatch(note -> note.contains("no old road"));
    assertThat(after.features().buildings()).hasSizeBetween(1, 100);
    assertThat(after.features().roads())
        .anyMatch(road -> road.line().getEnvelopeInternal().getMaxX() > (SIDE + 39) * CELL);
  }

  @Example
  void atGameScaleTheTreesFarFromThePartStay() {
    int side = 96;
    GeoMap fine =
        MapGenerator.generate(
            new Painting((x, y) -> 0.2 + 0.6 * x).road(0.2, 0, 0.2, 1).sketch(),
            Frame.parse("" + side, 4, OptionalDouble.of(20)),
            Recipe.of(HILLS, 1),
            Progress.SILENT);
    Predicate<Tree> far = tree -> Math.hypot(tree.x() - 96, tree.y() - 96) > (20 + 24) * 4;

    GeoMap after =
        new MapEditor(Recipe.of(HILLS, 2), PaintScale.of(fine), 1)
            .repaint(
                fine,
                Optional.of(
                    ByteRaster.of(side, side, (x, y) -> Math.hypot(x - 24, y - 24) < 20 ? 1 : 0)),
                Revision.NONE,
                false,
                Set.of(),
                Progress.SILENT);

    assertThat(after.features().trees().stream().filter(far))
        .isNotEmpty()
        .containsExactlyElementsOf(fine.features().trees().stream().filter(far).toList());
    assertThat(after.features().trees()).isNotEqualTo(fine.features().trees());
    assertThat(after.height().window(70, 0, 26, side).values())
        .isEqualTo(fine.height().window(70, 0, 26, side).values());
  }

  private static MapEditor editor(long seed) {
    return new MapEditor(Recipe.of(HILLS, seed), PaintScale.of(MAP), 1);
  }

  private static GeoMap repaint(long seed, ByteRaster mask, Set<Layer> layers) {
    return editor(seed)
        .repaint(MAP, Optional.of(mask), Revision.NONE, false, layers, Progress.SILENT);
  }

  private static ByteRaster disc(int column, int row, int radius) {
    return ByteRaster.of(
        SIDE, SIDE, (x, y) -> Math.hypot(x + 0.5 - column, y + 0.5 - row) < radius ? 1 : 0);
  }

  /** {@code far} is in the old map's metres, and that map begins in row {@code top} of the new. */
  private static void assertSame(GeoMap after, int top, Predicate<Coordinate> far) {
    List<String> changed = new ArrayList<>();
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        if (far.test(new Coordinate((x + 0.5) * CELL, (y + 0.5) * CELL))
            && !cell(after, x, y + top).equals(cell(MAP, x, y))) {
          changed.add(x + "," + y);
        }
      }
    }
    assertThat(changed).isEmpty();
    Predicate<Coordinate> inOld = at -> at.y >= 0 && far.test(at);
    assertThat(points(after, top, inOld)).isNotEmpty().isEqualTo(points(MAP, 0, inOld));
  }

  private static List<Number> cell(GeoMap map, int x, int y) {
    Coverage coverage = map.coverage();
    return List.of(
        map.height().get(x, y),
        map.water().get(x, y),
        map.cover().orElseThrow().get(x, y),
        map.texture().orElseThrow().get(x, y),
        coverage.rivers().get(x, y),
        coverage.roads().get(x, y),
        coverage.buildings().get(x, y));
  }

  /** Each far point of each feature, to a millimetre, with its feature's width or height. */
  private static Set<String> points(GeoMap map, int top, Predicate<Coordinate> far) {
    Set<String> points = new TreeSet<>();
    BiConsumer<Geometry, String> add =
        (shape, what) ->
            Arrays.stream(shape.getCoordinates())
                .map(at -> new Coordinate(at.x, at.y - top * CELL))
                .filter(far)
                .forEach(
                    at ->
                        points.add(
                            what
                                + " "
                                + Math.round(1000 * at.x + 0.123)
                                + " "
                                + Math.round(1000 * at.y + 0.123)));
    map.features().rivers().forEach(river -> add.accept(river.line(), "river " + river.width()));
    map.features()
        .roads()
        .forEach(road -> add.accept(road.line(), road.roadClass() + " " + road.bridge()));
    map.features()
        .buildings()
        .forEach(house -> add.accept(house.footprint(), "house " + house.height()));
    return points;
  }

  /** Each river falls, and ends in another, in water or at the edge. */
  private static void assertRiversDrain(GeoMap map) {
    Land land = new Land(Ground.of(map));
    Set<String> leadsOn = new HashSet<>();
    Function<Vec, String> key = at -> Math.round(100 * at.x()) + " " + Math.round(100 * at.y());
    for (River river : map.features().rivers()) {
      List<Vec> points = Lines.points(river.line());
      points.subList(0, points.size() - 1).forEach(at -> leadsOn.add(key.apply(at)));
    }
    for (River river : map.features().rivers()) {
      List<Vec> points = Lines.points(river.line());
      Vec end = Lines.last(points);
      assertThat(
              leadsOn.contains(key.apply(end))
                  || land.wetness(end) > 0
                  || land.toEdge(end) < 2 * CELL)
          .as("the river that ends at %s", end)
          .isTrue();
      // Between cells, a spring on a slope reads lower than its own cell.
      Vec start = points.get(0);
      double own = map.height().clamped((int) (start.x() / CELL), (int) (start.y() / CELL));
      assertThat(land.height(end))
          .as("at %s", end)
          .isLessThan(Math.max(own, land.height(start)) + 2);
    }
  }

  private static double length(Stream<LineString> lines) {
    return lines.mapToDouble(LineString::getLength).sum();
  }
}
