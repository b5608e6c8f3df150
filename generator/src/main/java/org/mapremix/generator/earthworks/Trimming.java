package org.mapremix.generator.earthworks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Ground;

/**
 * Where a house stands within a cell or two of a road or another house, one cell lies under both.
 * This moves such cells until the surface between their centres is level across the road and along
 * the walls. No cell leaves the range of its neighbours by much, so no spike or pit arises. A house
 * that cannot be served is then given up, so that it does not spoil what is beside it.
 */
final class Trimming {
  /** The tilt that a road may keep, as rise over run. */
  private static final double TILT = 0.045;

  // Metres by which a road's middle may move, its edges may lie off that, walls may lie off their
  // pad, and a cell may stand out from its neighbours.
  private static final double MIDDLE = 0.01;
  private static final double CROWN = 0.15;
  private static final double FOOTING = 0.18;
  private static final double PROUD = 0.5;

  // The weights of those wishes, where a cell's wish to stay has 1.
  private static final double ROAD = 200;
  private static final double HOUSE = 100;
  private static final double SMOOTH = 100;

  /** In the second round a house counts up to this many times as much. */
  private static final double BOOST = 3;

  /** It counts half that if the first round left these metres from its lowest to its highest. */
  private static final double HOPELESS = 0.9;

  /** Cells between the points that are checked along a wall. */
  private static final double WALL_STEP = 0.7;

  // Metres to which the two rounds settle.
  private static final double ROUGHLY = 2e-3;
  private static final double SETTLED = 3e-4;

  private record Section(Vec left, Vec middle, Vec right) {}

  private final Ground ground;
  private final Grid grid;
  private final List<Section> sections = new ArrayList<>();
  private final List<Pad> pads = new ArrayList<>();
  private final List<List<Vec>> walls = new ArrayList<>();

  /** By cell, the number of its height. The pads' come first. */
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private Trimming(Ground ground, List<Platform> platforms, double shoulder) {
    this.ground = ground;
    grid = ground.grid();
    for (Platform platform : platforms) {
      if (platform instanceof Pad pad) {
        pads.add(pad);
        walls.add(pad.outline(WALL_STEP * grid.cell()));
      } else if (platform instanceof Strip strip && !strip.span()) {
        addSections(strip.start().place(), strip.end().place(), strip.half() - shoulder);
      }
    }
    Corner number = (cell, share) -> numbers.putIfAbsent(cell, pads.size() + numbers.size());
    for (Section section : sections) {
      List.of(section.left, section.middle, section.right).forEach(at -> forCorners(at, number));
    }
    walls.forEach(wall -> wall.forEach(at -> forCorners(at, number)));
  }

  /** The new heights. {@code shoulder} is how much wider the platforms are than their roads. */
  static Raster of(Ground ground, List<Platform> platforms, double shoulder) {
    Trimming trimming = new Trimming(ground, platforms, shoulder);
    Levels levels = trimming.keepRoads();
    List<int[]> footings = trimming.keepWalls(levels);
    Raster first = trimming.with(levels.solve(ROUGHLY));
    for (int pad = 0; pad < footings.size(); pad++) {
      double weight = HOUSE * BOOST / (1 + Math.pow(trimming.step(first, pad) / HOPELESS, 6));
      Arrays.stream(footings.get(pad)).forEach(wish -> levels.weigh(wish, weight));
    }
    return trimming.with(levels.solve(SETTLED));
  }

  private void addSections(Vec from, Vec to, double half) {
    int count = from.equals(to) ? 0 : Stations.pieces(from.distance(to) / grid.cell());
    Vec aside = to.minus(from).unit().normal().times(half);
    for (int k = 0; k < count; k++) {
      Vec middle = from.towards(to, (k + 0.5) / count);
      sections.add(new Section(middle.minus(aside), middle, middle.plus(aside, 1)));
    }
  }

  private Levels keepRoads() {
    double[] natural = new double[pads.size() + numbers.size()];
    for (int pad = 0; pad < pads.size(); pad++) {
      natural[pad] = pads.get(pad).level();
    }
    numbers.forEach((cell, number) -> natural[number] = ground.height().values()[cell]);
    double[] inertia = new double[natural.length];
    Arrays.fill(inertia, 1);
    Levels levels = new Levels(natural, inertia);
    for (Section section : sections) {
      double tilt = TILT * section.left.distance(section.right);
      double was = at(ground.height(), section.middle);
      plus(plus(levels, 1, section.left), -1, section.right).between(-tilt, tilt, ROAD);
      plus(levels, 1, section.middle).between(was - MIDDLE, was + MIDDLE, ROAD);
      plus(plus(levels, 0.5, section.left), 0.5, section.right)
          .between(was - CROWN, was + CROWN, ROAD);
    }
    numbers.forEach((cell, number) -> keepAmongNeighbours(levels, cell, number));
    return levels;
  }

  /** The wishes of each pad. */
  private List<int[]> keepWalls(Levels levels) {
    List<int[]> footings = new ArrayList<>();
    for (int pad = 0; pad < pads.size(); pad++) {
      int[] wishes = new int[walls.get(pad).size()];
      for (int i = 0; i < wishes.length; i++) {
        wishes[i] =
            plus(levels, 1, walls.get(pad).get(i)).plus(-1, pad).between(-FOOTING, FOOTING, HOUSE);
      }
      footings.add(wishes);
    }
    return footings;
  }

  private Raster with(double[] solved) {
    Raster trimmed = ground.height().copy();
    numbers.forEach((cell, number) -> set(trimmed.values(), cell, solved[number]));
    return trimmed;
  }

  private void keepAmongNeighbours(Levels levels, int cell, int number) {
    DoubleSummaryStatistics near = new DoubleSummaryStatistics();
    for (int k = 0; k < 9; k++) {
      near.accept(
          ground
              .height()
              .clamped(cell % grid.width() + k % 3 - 1, cell / grid.width() + k / 3 - 1));
    }
    double was = ground.height().values()[cell];
    if (isWater(cell)) {
      levels.plus(1, number).between(was, was, SMOOTH);
    } else {
      levels.plus(1, number).between(near.getMin() - PROUD, near.getMax() + PROUD, SMOOTH);
    }
  }

  /** Water keeps its level, and land that was above the sea stays so. */
  private void set(float[] heights, int cell, double wanted) {
    if (!isWater(cell)) {
      heights[cell] = (float) (heights[cell] > 0 ? Math.max(Shores.FREEBOARD, wanted) : wanted);
    }
  }

  private boolean isWater(int cell) {
    return ground.water().values()[cell] != Water.LAND;
  }

  private double step(Raster height, int pad) {
    DoubleSummaryStatistics range =
        walls.get(pad).stream().mapToDouble(point -> at(height, point)).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private double at(Raster height, Vec place) {
    return height.sample(place.x() / grid.cell(), place.y() / grid.cell());
  }

  /** Adds the height at a place to the sum of the next wish. */
  private Levels plus(Levels levels, double factor, Vec place) {
    forCorners(place, (cell, share) -> levels.plus(factor * share, numbers.get(cell)));
    return levels;
  }

  private interface Corner {
    void accept(int cell, double share);
  }

  /** The cells that bilinear interpolation reads at a place. */
  private void forCorners(Vec place, Corner corner) {
    double x = Math.max(0, Math.min(grid.width() - 1, place.x() / grid.cell() - 0.5));
    double y = Math.max(0, Math.min(grid.height() - 1, place.y() / grid.cell() - 0.5));
    for (int row = (int) y; row <= Math.ceil(y); row++) {
      for (int column = (int) x; column <= Math.ceil(x); column++) {
        corner.accept(
            row * grid.width() + column, (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
      }
    }
  }
}
