package org.mapremix.generator.drainage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.generator.scene.Groups;

/** Where the rivers that stay enter a new part, where they leave it, and where others may join. */
@Internal
public final class OldRivers {
  /** A stream's width in metres is the least, plus this factor times the root of its km². */
  public static final double WIDTH_PER_ROOT_KM2 = 1.1;

  public static final double LEAST_WIDTH = 1;

  /** Cells of old land beside the part in which a new stream may cross a bank to an old river. */
  private static final double BANK = 2.5;

  /**
   * A point of an old river.
   *
   * @param system shared by all the old rivers and lakes that are joined
   */
  public record Bed(Coordinate at, int cell, double height, double width, int system) {
    public double km2() {
      return OldRivers.km2(width);
    }
  }

  /** What a generated river of this width drains. */
  public static double km2(double width) {
    return Math.pow(Math.max(0, width - LEAST_WIDTH) / WIDTH_PER_ROOT_KM2, 2);
  }

  private final Surroundings around;
  private final Map<Integer, Bed> beds = new HashMap<>();
  private final List<Bed> inlets = new ArrayList<>();
  private final Map<Coordinate, Bed> outlets = new LinkedHashMap<>();
  private final Map<Coordinate, Coordinate> lifted = new HashMap<>();
  private final boolean[] passable;
  private final int systems;

  /** {@code water} is the new ground's, whose lakes may reach into the old land. */
  public OldRivers(Surroundings around, ByteRaster water) {
    this.around = around;
    List<River> rivers = around.old().rivers();
    List<int[]> lakes = around.sharedLakes(water);
    systems = rivers.size() + lakes.size();
    Map<Integer, Integer> lakeAt = new HashMap<>();
    for (int i = 0; i < lakes.size(); i++) {
      for (int cell : lakes.get(i)) {
        lakeAt.put(cell, rivers.size() + i);
      }
    }
    Groups joined = new Groups(systems).joining(rivers.stream().map(River::line).toList());
    Set<Coordinate> leadsOn = new HashSet<>();
    Set<Coordinate> fed = new HashSet<>();
    for (int i = 0; i < rivers.size(); i++) {
      Coordinate[] points = rivers.get(i).line().getCoordinates();
      for (int k = 0; k < points.length; k++) {
        joined.join(i, lakeAt.getOrDefault(cellAt(points[k]), i));
      }
      leadsOn.addAll(Arrays.asList(points).subList(0, points.length - 1));
      fed.addAll(Arrays.asList(points).subList(1, points.length));
    }
    for (int i = 0; i < rivers.size(); i++) {
      survey(rivers.get(i), joined.of(i), leadsOn, fed);
    }
    lakeAt.forEach(
        (cell, lake) ->
            beds.put(
                cell,
                bed(
                    Curves.centres(new int[] {cell}, around.grid()).get(0),
                    Double.POSITIVE_INFINITY,
                    joined.of(lake))));
    inlets.sort(Comparator.comparingDouble(Bed::width).reversed());
    for (River river : around.lifted()) {
      Coordinate[] points = river.line().getCoordinates();
      IntStream.range(1, points.length).forEach(k -> lifted.put(points[k - 1], points[k]));
    }
    // A river that was not cut may end in a lake that stays, or, in a region, in mid-land.
    inlets.removeIf(
        inlet ->
            !lifted.containsKey(inlet.at())
                && (lakeAt.containsKey(inlet.cell())
                    || (!lifted.isEmpty() && isDry(inlet.cell()))));
    passable = passable();
    inlets.forEach(inlet -> beds.remove(inlet.cell()));
  }

  private boolean isDry(int cell) {
    IntStream.Builder near = IntStream.builder().add(cell);
    Patches.forNeighbours(cell, around.grid().width(), around.grid().height(), near);
    return near.build().allMatch(other -> around.old().water().values()[other] == Water.LAND);
  }

  private void survey(River river, int system, Set<Coordinate> leadsOn, Set<Coordinate> fed) {
    Coordinate[] points = river.line().getCoordinates();
    for (int k = 0; k < points.length; k++) {
      int cell = cellAt(points[k]);
      if (around.room().values()[cell] > -BANK - 1
          && around.old().water().values()[cell] != Water.SEA) {
        Bed bed = bed(points[k], river.width(), system);
        beds.putIfAbsent(cell, bed);
        boolean beside = around.room().values()[cell] > -BANK;
        if (beside && k == points.length - 1 && !leadsOn.contains(points[k])) {
          inlets.add(bed);
        } else if (beside && k == 0 && !fed.contains(points[k])) {
          outlets.put(points[k], bed);
          beds.put(cell, bed);
        }
      }
    }
  }

  private Bed bed(Coordinate at, double width, int system) {
    double cell = around.grid().cell();
    return new Bed(
        at, cellAt(at), around.old().height().sample(at.x / cell, at.y / cell), width, system);
  }

  private boolean[] passable() {
    Grid grid = around.grid();
    boolean[] open = new boolean[grid.cells()];
    IntStream.range(0, open.length).forEach(cell -> open[cell] = around.isFree(cell));
    for (int bed : beds.keySet()) {
      Patches.forNeighbours(
          bed,
          grid.width(),
          grid.height(),
          near ->
              Patches.forNeighbours(
                  near,
                  grid.width(),
                  grid.height(),
                  cell -> open[cell] |= around.room().values()[cell] > -BANK));
    }
    beds.keySet().forEach(cell -> open[cell] = false);
    inlets.forEach(inlet -> open[inlet.cell()] = true);
    return open;
  }

  /** The ends of the rivers that enter, the widest first. */
  public List<Bed> inlets() {
    return inlets;
  }

  public List<Bed> outlets() {
    return List.copyOf(outlets.values());
  }

  /** By cell: the old rivers and lakes that a new stream may end in. */
  public Map<Integer, Bed> beds() {
    return beds;
  }

  /** Whether a new stream may run through a cell. */
  public boolean isPassable(int cell) {
    return passable[cell];
  }

  /** Where the river that enters here used to leave, if it did. */
  public Optional<Bed> outletOf(Bed inlet) {
    Coordinate at = inlet.at();
    for (int steps = 0; steps < lifted.size() && lifted.containsKey(at); steps++) {
      at = lifted.get(at);
    }
    return Optional.ofNullable(outlets.get(at));
  }

  int systems() {
    return systems;
  }

  Surroundings around() {
    return around;
  }

  private int cellAt(Coordinate point) {
    return Level.of(around.grid()).cellAt(point.x, point.y);
  }
}
