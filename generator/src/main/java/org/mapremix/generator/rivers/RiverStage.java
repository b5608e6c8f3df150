package org.mapremix.generator.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;

/** Gives finished terrain its rivers and natural lakes. */
public final class RiverStage {
  // Kilometres of river per km². OSM's figure is held within the first two, since some extracts map
  // only the main rivers and others every ditch. Arid styles get the third.
  private static final double LEAST_DENSITY = 0.55;
  private static final double MOST_DENSITY = 1.1;
  private static final double ARID_DENSITY = 0.25;

  /**
   * The greatest share of the land that becomes lakes that nobody drew, at the usual amount of
   * rivers.
   */
  private static final double MOST_LAKES = 0.01;

  private final Waters waters;
  private final RiverHabits habits;
  private final boolean arid;
  private final double amount;

  /** {@code amount} scales what is added to the guides: 0 adds nothing, 1 is usual. */
  public RiverStage(Waters waters, RiverHabits habits, boolean arid, double amount) {
    this.waters = waters;
    this.habits = habits;
    this.arid = arid;
    this.amount = amount;
  }

  /** {@code field} is the likelihood of a watercourse in each cell. */
  public Ground run(Ground bare, Raster field, Dice dice) {
    return runWith(bare, () -> field, dice);
  }

  /** The same with a field that may be made while the water is routed. */
  @Internal
  public Ground runWith(Ground bare, Supplier<Raster> field, Dice dice) {
    Grid grid = bare.grid();
    Ground ground =
        new Ground(
            grid,
            bare.height().copy(),
            new ByteRaster(grid.width(), grid.height(), bare.water().values().clone()),
            List.of());
    Courses courses = waters.courses(Level.of(grid), ground.water());
    Drainage drainage = Drainage.of(ground.height(), courses, dice);
    if (!arid && amount > 0) {
      Basins.flood(
          ground,
          drainage,
          courses,
          Math.min(MOST_LAKES, habits.lakeShare()) * amount,
          dice.fork("lakes"));
      drainage = Drainage.of(ground.height(), courses, dice);
    }
    boolean[] river =
        Springs.choose(
            ground,
            drainage,
            field.get(),
            cellsOf(guide -> true, grid),
            wantedMetres(ground, ground.water().count(kind -> kind != Water.SEA)));
    Beds.breach(ground, drainage, river);
    Basins.level(ground, river);
    List<Watercourse> streams =
        StreamTracer.trace(
            ground, drainage, river, cellsOf(Guide::drawn, grid), dice.fork("bends"));
    Beds.carve(ground, streams);
    return new Ground(
        grid,
        ground.height(),
        ground.water(),
        streams.stream().flatMap(stream -> stream.rivers(arid).stream()).toList());
  }

  /** The same for a part of a map. The result has the old rivers first, and then the new. */
  @Internal
  public Ground run(Ground bare, Raster field, Surroundings around, Dice dice, Progress progress) {
    Grid grid = bare.grid();
    Ground ground = around.restore(bare, around::isFree);
    long land =
        IntStream.range(0, grid.cells())
            .filter(cell -> around.isFree(cell) && ground.water().values()[cell] != Water.SEA)
            .count();
    PartRivers part = new PartRivers(around, ground, progress);
    List<Watercourse> streams =
        part.run(
            waters.guides(),
            field,
            cellsOf(Guide::drawn, grid),
            wantedMetres(ground, land),
            arid ? 0 : Math.min(MOST_LAKES, habits.lakeShare()) * amount,
            dice);
    List<River> rivers = new ArrayList<>(around.old().rivers());
    streams.forEach(stream -> rivers.addAll(stream.rivers(arid)));
    return around.restore(
        new Ground(grid, ground.height(), ground.water(), rivers), part::isChangeable);
  }

  private double wantedMetres(Ground ground, long cells) {
    double km2 = cells * Math.pow(ground.grid().cell() / 1000, 2);
    return 1000
        * km2
        * amount
        * (arid ? ARID_DENSITY : Math.max(LEAST_DENSITY, Math.min(MOST_DENSITY, habits.density())));
  }

  private boolean[] cellsOf(Predicate<Guide> chosen, Grid grid) {
    boolean[] cells = new boolean[grid.cells()];
    waters.guides().stream()
        .filter(chosen)
        .flatMapToInt(guide -> Arrays.stream(guide.cellsFromMouth(Level.of(grid))))
        .forEach(cell -> cells[cell] = true);
    return cells;
  }
}
