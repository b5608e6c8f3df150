package org.mapremix.generator.rivers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.drainage.OldRivers;
import org.mapremix.generator.drainage.OldRivers.Bed;
import org.mapremix.generator.drainage.RiverRouter;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.scene.CellQueue;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Infill;

/**
 * Gives a new part of a map its rivers. Those that enter it go on, and none leaves it but in an old
 * bed, to the sea or over the map's edge.
 */
final class PartRivers {
  /** A hollow below its outlet becomes a lake from this many metres deep and cells large. */
  private static final double LAKE_DEPTH = 8;

  private static final int LAKE_CELLS = 60;

  /** A hollow of fewer metres than this silts up, by less within so many cells of the old land. */
  private static final double SILT_DEPTH = 3;

  private static final double SILT_JOIN = 12;

  /** The rise over run of the sides of a cut, and the metres from which it is called a gorge. */
  private static final double GORGE_SIDES = 0.55;

  private static final double GORGE = 40;

  /** A river that leaves the part is fed from as far up as this many km² drain into its course. */
  private static final double SPRING_KM2 = 0.25;

  /** No new stream runs for more than so many cells within so many of the old land. */
  private static final int ALONG_JOIN = 12;

  private static final double JOIN = 4;

  private final Surroundings around;
  private final Ground ground;
  private final OldRivers old;
  private final Progress progress;

  /** {@code ground} is changed in place. */
  PartRivers(Surroundings around, Ground ground, Progress progress) {
    this.around = around;
    this.ground = ground;
    this.progress = progress;
    old = new OldRivers(around, ground.water());
  }

  /**
   * @param metres of river that the part should have
   * @param lakeShare of the part that may become new lakes
   */
  List<Watercourse> run(
      List<Guide> guides,
      Raster field,
      boolean[] drawn,
      double metres,
      double lakeShare,
      Dice dice) {
    RiverRouter router = new RiverRouter(old, ground.height(), ground.water(), guides, dice);
    guides.forEach(router::leadOn);
    old.inlets().forEach(router::lead);
    if (old.inlets().stream().anyMatch(router::isStranded)) {
      progress.note(
          "Warning: a river that enters the part finds no way out of it, and ends there.");
    }
    Drainage all = router.drainage();
    router.countWaterOnce(all);
    float[] floor = floors(all, router);
    raiseTo(floor, router.courses());
    Ground part = new Ground(ground.grid(), ground.height(), router.courses().water(), List.of());
    Basins.flood(part, allowed(all, floor), router.courses(), lakeShare, dice.fork("lakes"));
    shareLakes(part.water());

    all = router.drainage();
    floor = floors(all, router);
    barHollows(all, floor, router.courses());
    Drainage drainage = allowed(all, floor);
    boolean[] river =
        Springs.choose(part, drainage, field, required(drainage, router.courses()), metres);
    for (int cell = 0; cell < river.length; cell++) {
      river[cell] &= !Float.isNaN(floor[cell]);
    }
    cut(part, drainage, river, floor);
    List<Watercourse> streams =
        StreamTracer.trace(
            ground, drainage, river, drawn, old.inlets(), old.beds(), dice.fork("bends"));
    Beds.embank(ground, streams);
    Beds.carve(ground, streams);
    return streams;
  }

  boolean isChangeable(int cell) {
    return old.isPassable(cell);
  }

  /** For each cell, the level of the water that it drains to; NaN where no river may go there. */
  private float[] floors(Drainage drainage, RiverRouter router) {
    float[] floor = new float[drainage.order().length];
    int[] alongJoin = new int[floor.length];
    int[] forced = router.courses().forced();
    for (int cell : drainage.order()) {
      Bed bed = old.beds().get(cell);
      int below = drainage.receiver()[cell];
      if (below != cell) {
        boolean beside = around.room().values()[cell] < JOIN && forced[cell] == Courses.FREE;
        alongJoin[cell] = beside ? alongJoin[below] + 1 : 0;
        floor[cell] = alongJoin[cell] > ALONG_JOIN ? Float.NaN : floor[below];
      } else if (bed != null) {
        floor[cell] = (float) bed.height();
      } else {
        floor[cell] = router.isEnd(cell) ? Float.NEGATIVE_INFINITY : Float.NaN;
      }
    }
    return floor;
  }

  private static Drainage allowed(Drainage drainage, float[] floor) {
    Raster area = drainage.area().copy();
    IntStream.range(0, floor.length)
        .filter(cell -> Float.isNaN(floor[cell]))
        .forEach(cell -> area.values()[cell] = 0);
    return new Drainage(drainage.receiver(), drainage.order(), area);
  }

  /**
   * Ground below the old bed that it drains to silts up. A deep hollow does so only if a river must
   * cross it, and is flooded if it is large; any other gets no river.
   */
  private void raiseTo(float[] floor, Courses courses) {
    float[] height = ground.height().values();
    float[] room = around.room().values();
    byte[] water = ground.water().values();
    Grid grid = ground.grid();
    boolean flooded = false;
    for (int[] hollow :
        Patches.of(
            grid.width(), grid.height(), cell -> room[cell] > 0 && height[cell] < floor[cell])) {
      double depth =
          Arrays.stream(hollow)
              .mapToDouble(cell -> floor[cell] - height[cell])
              .average()
              .orElseThrow();
      if (depth > SILT_DEPTH
          && Arrays.stream(hollow).allMatch(cell -> courses.forced()[cell] == Courses.FREE)) {
        continue;
      }
      boolean enclosed =
          Arrays.stream(hollow).allMatch(cell -> floor[cell] == floor[hollow[0]] && room[cell] > 1);
      boolean lake = enclosed && depth > LAKE_DEPTH && hollow.length >= LAKE_CELLS;
      flooded |= lake;
      for (int cell : hollow) {
        boolean whole =
            enclosed || courses.forced()[cell] != Courses.FREE || water[cell] == Water.LAKE;
        height[cell] +=
            (float)
                ((whole ? 1 : Infill.ramp(room[cell] / SILT_JOIN)) * (floor[cell] - height[cell]));
        water[cell] = lake ? Water.LAKE : water[cell];
      }
    }
    if (flooded) {
      progress.note("Warning: the new land lies below the river that drains it; a lake fills it.");
    }
  }

  /**
   * Bars rivers from ground that lies below its floor or its lake, and from all that drains through
   * it.
   */
  private void barHollows(Drainage drainage, float[] floor, Courses courses) {
    float[] height = ground.height().values();
    float[] least = floor.clone();
    for (int cell : drainage.order()) {
      boolean lake = ground.water().values()[cell] == Water.LAKE;
      least[cell] = lake ? height[cell] : least[drainage.receiver()[cell]];
      boolean low = around.isFree(cell) && height[cell] < least[cell] - SILT_DEPTH;
      if (courses.forced()[cell] == Courses.FREE
          && (low || Float.isNaN(floor[drainage.receiver()[cell]]))) {
        floor[cell] = Float.NaN;
      }
    }
  }

  /** Lets the ground and its view as a part have the same lakes. */
  private void shareLakes(ByteRaster part) {
    byte[] water = ground.water().values();
    for (int cell = 0; cell < water.length; cell++) {
      if (old.isPassable(cell)
          && (water[cell] == Water.LAKE || part.values()[cell] == Water.LAKE)) {
        water[cell] = Water.LAKE;
        part.values()[cell] = Water.LAKE;
      }
    }
  }

  /** The forced courses, and the main stream above each river that leaves the part. */
  private boolean[] required(Drainage drainage, Courses courses) {
    Grid grid = ground.grid();
    float[] area = drainage.area().values();
    boolean[] required = new boolean[area.length];
    IntStream.range(0, area.length)
        .forEach(cell -> required[cell] = courses.forced()[cell] != Courses.FREE);
    double least = SPRING_KM2 * 1e6 / (grid.cell() * grid.cell());
    for (Bed outlet : old.outlets()) {
      for (int cell = outlet.cell(); cell >= 0; ) {
        required[cell] = cell != outlet.cell();
        int below = cell;
        IntStream.Builder near = IntStream.builder();
        Patches.forNeighbours(cell, grid.width(), grid.height(), near);
        cell =
            near.build()
                .filter(
                    other ->
                        other != below
                            && drainage.receiver()[other] == below
                            && area[other] >= least)
                .boxed()
                .max(Comparator.comparingDouble(other -> area[other]))
                .orElse(-1);
      }
    }
    return required;
  }

  /**
   * Cuts through what dams the rivers, from the height at which they enter down to their floors.
   */
  private void cut(Ground part, Drainage drainage, boolean[] river, float[] floor) {
    float[] height = ground.height().values();
    float[] before = height.clone();
    for (Bed inlet : old.inlets()) {
      height[inlet.cell()] = (float) Math.min(height[inlet.cell()], inlet.height());
    }
    Beds.breach(part, drainage, river);
    CellQueue sides = new CellQueue();
    double deepest = 0;
    for (int cell = 0; cell < height.length; cell++) {
      if (river[cell] && old.isPassable(cell)) {
        height[cell] = Math.max(height[cell], Math.min(before[cell], floor[cell]));
        deepest = Math.max(deepest, before[cell] - height[cell]);
        if (before[cell] - height[cell] > GORGE_SIDES * ground.grid().cell() / 2) {
          sides.add(cell, height[cell]);
        }
      }
    }
    slope(sides, river);
    Basins.level(part, river);
    if (deepest > GORGE) {
      progress.note(
          String.format(
              Locale.ROOT,
              "Warning: a river crosses higher ground; a gorge %.0f m deep was cut for it.",
              deepest));
    }
  }

  /** Lowers the ground that stands too steeply above these cells. */
  private void slope(CellQueue cut, boolean[] river) {
    float[] height = ground.height().values();
    Grid grid = ground.grid();
    float[] before = height.clone();
    while (!cut.isEmpty()) {
      int cell = cut.poll();
      Patches.forNeighbours(
          cell,
          grid.width(),
          grid.height(),
          near -> {
            double run =
                Math.hypot(
                    near % grid.width() - cell % grid.width(),
                    Math.floorDiv(near, grid.width()) - Math.floorDiv(cell, grid.width()));
            // Ground that was steeper by itself keeps its own slope.
            double rise =
                Math.max(
                    GORGE_SIDES * run * grid.cell(),
                    river[cell] ? 0 : 1.5 * (before[near] - before[cell]));
            float highest = (float) (height[cell] + rise);
            if (around.isFree(near)
                && !river[near]
                && ground.water().values()[near] == Water.LAND
                && height[near] > highest) {
              height[near] = highest;
              cut.add(near, highest);
            }
          });
    }
  }
}
