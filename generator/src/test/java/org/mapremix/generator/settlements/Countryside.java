package org.mapremix.generator.settlements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.buildings.BuildingStage;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.roads.RoadPlan;
import org.mapremix.generator.roads.RoadStage;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Likelihoods;
import org.mapremix.generator.settlements.TownHabits.House;
import org.mapremix.rasterize.Coverages;

/** Builds small test scenes and settles them. Places are in map metres; below 0 m is sea. */
public final class Countryside {
  /** The settled scene, with the notes that were made on the way. */
  public record Settled(RoadPlan plan, List<Building> buildings, List<String> notes) {
    public List<Road> roads() {
      return plan.roads();
    }

    public double roadMetres() {
      return roads().stream().mapToDouble(road -> road.line().getLength()).sum();
    }

    public List<Vec> houses() {
      return buildings.stream().map(MappedPart::middle).toList();
    }

    public GeoMap asRegion(Optional<ByteRaster> mapped) {
      Ground ground = plan.ground();
      Features features = new Features(ground.rivers(), roads(), buildings, List.of());
      return new GeoMap(
          ground.grid(),
          new MapInfo(List.of(), Map.of()),
          ground.height(),
          ground.water(),
          features,
          Coverages.of(ground.grid(), features),
          Optional.empty(),
          mapped,
          Optional.empty(),
          Optional.empty());
    }
  }

  private record Fields(Raster sites, Raster ways, Raster roofs) implements Likelihoods {
    @Override
    public Raster settlements(Ground ground) {
      return sites;
    }

    @Override
    public Raster roads(Ground ground) {
      return ways;
    }

    @Override
    public Raster buildings(Ground ground, List<Road> roads) {
      return roofs;
    }
  }

  private final Grid grid;
  private final List<River> rivers = new ArrayList<>();
  private final List<LineString> strokes = new ArrayList<>();
  private final ByteRaster paint;
  private final ByteRaster lakes;
  private Raster height;
  private Fields fields;
  private TownHabits habits = habits(11, 70);
  private Optional<TownWishes> wishes = Optional.empty();
  private double roadAmount = 1;
  private double townAmount = 1;

  /** A plain, 50 m above the sea, on which every field is constant. */
  public Countryside(int width, int height, double cell) {
    grid = Grid.invented(width, height, cell);
    this.height = Raster.filled(width, height, 50);
    paint = ByteRaster.zeros(width, height);
    lakes = ByteRaster.zeros(width, height);
    Raster constant = Raster.filled(width, height, 0.1f);
    fields = new Fields(constant, constant, constant);
  }

  /** Made-up habits, with houses about {@code side} metres wide, every fourth L-shaped. */
  public static TownHabits habits(float side, double streetSpacing) {
    List<Integer> ell = List.of(0, 0, 100, 0, 100, 50, 50, 50, 50, 100, 0, 100);
    List<House> houses =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    new House(
                        side * (0.5f + i % 7 / 5f),
                        side * (0.7f + i % 3 / 4f),
                        4 + i / 10f,
                        i % 5 * 5,
                        i % 6,
                        i % 11 - 5,
                        i % 4 == 0 ? ell : List.of()))
            .toList();
    return new TownHabits(
        100, List.of(10, 10, 10, 12, 10, 8, 5, 3, 1), 11, streetSpacing, 0.3, 0.2, houses);
  }

  public Countryside heights(DoubleBinaryOperator metres) {
    height = raster(metres);
    return this;
  }

  /** Rolling ground whose hills are about {@code relief} metres high and 1.5 km apart. */
  public Countryside hills(long seed, double base, double relief) {
    Dice dice = Dice.of(seed);
    return heights(
        (x, y) ->
            base
                + relief
                    * (dice.smooth(x / 1500, y / 1500) + 0.15 * dice.smooth(y / 400, x / 400)));
  }

  public Countryside river(double width, double... xy) {
    rivers.add(new River(Shapes.line(xy), width, false, false));
    return this;
  }

  public Countryside lake(double x, double y, double radius) {
    return disc(lakes, new Vec(x, y), radius);
  }

  public Countryside drawnTown(double x, double y, double radius) {
    return disc(paint, new Vec(x, y), radius);
  }

  public Countryside drawnRoad(double... xy) {
    strokes.add(
        Shapes.line(IntStream.range(0, xy.length).mapToDouble(i -> xy[i] / grid.cell()).toArray()));
    return this;
  }

  public Countryside settlementField(DoubleBinaryOperator share) {
    fields = new Fields(raster(share), fields.ways(), fields.roofs());
    return this;
  }

  public Countryside roadField(DoubleBinaryOperator share) {
    fields = new Fields(fields.sites(), raster(share), fields.roofs());
    return this;
  }

  public Countryside buildingField(DoubleBinaryOperator share) {
    fields = new Fields(fields.sites(), fields.ways(), raster(share));
    return this;
  }

  public Countryside with(TownHabits other) {
    habits = other;
    return this;
  }

  public Countryside with(TownWishes other) {
    wishes = Optional.of(other);
    return this;
  }

  public Countryside amounts(double roads, double towns) {
    roadAmount = roads;
    townAmount = towns;
    return this;
  }

  public Ground ground() {
    ByteRaster water =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (x, y) -> height.get(x, y) <= 0 ? Water.SEA : lakes.get(x, y) * Water.LAKE);
    return new Ground(grid, height, water, rivers);
  }

  public Settled settle(long seed) {
    List<String> notes = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void update(String stage, double done) {}

          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    ByteRaster blank = ByteRaster.zeros(grid.width(), grid.height());
    Sketch sketch =
        new Sketch(Sketch.Kind.DEM, height, blank, blank, List.of(), strokes, paint, blank);
    TownWishes wished = wishes.orElseGet(() -> TownWishes.drawn(sketch, grid));
    Dice dice = Dice.of(seed);
    RoadPlan plan =
        RoadStage.run(ground(), wished, habits, fields, roadAmount, townAmount, dice, progress);
    return new Settled(plan, BuildingStage.run(plan, habits, fields, dice, progress), notes);
  }

  private Raster raster(DoubleBinaryOperator value) {
    return Raster.of(
        grid.width(),
        grid.height(),
        (x, y) -> value.applyAsDouble((x + 0.5) * grid.cell(), (y + 0.5) * grid.cell()));
  }

  private Countryside disc(ByteRaster mask, Vec middle, double radius) {
    Raster distance = raster((x, y) -> middle.distance(new Vec(x, y)));
    for (int i = 0; i < grid.cells(); i++) {
      mask.values()[i] = distance.values()[i] < radius ? 1 : mask.values()[i];
    }
    return this;
  }
}
