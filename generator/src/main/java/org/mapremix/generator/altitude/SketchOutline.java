package org.mapremix.generator.altitude;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.Landforms;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.landform.Wishes;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Infill;

/**
 * Turns a sketch into coarse terrain. Paint becomes landforms through the landform network; an
 * elevation model keeps its own.
 */
public final class SketchOutline {
  /** The coast may stray from the drawn one by this share of the map's longer side. */
  private static final double COAST_SLACK = 0.01;

  /** Metres that the sea floor shelves down to. */
  static final double SEA_DEPTH = 60;

  /** An elevation model is kept down to cells of at most this many metres; finer ones are new. */
  private static final double DEM_CELL = 170;

  /** On a fine map it is kept down to this many cells, if it is that sharp. */
  private static final double DEM_CELLS = 6;

  private final Sketch sketch;
  private final Grid grid;
  private final TerrainHabits habits;
  private final Dice dice;
  private final Canvas canvas;

  public SketchOutline(Sketch sketch, Grid grid, TerrainHabits habits, Dice dice) {
    this.sketch = sketch;
    this.grid = grid;
    this.habits = habits;
    this.dice = dice;
    canvas = Canvas.of(sketch, grid, dice);
  }

  /** Metres from black to white, if the user does not say: a DEM's own, else the style's. */
  public double usualRelief() {
    if (sketch.kind() == Sketch.Kind.DEM) {
      return Math.max(1, Infill.continued(canvas.greys()).max() - black());
    }
    return habits.whiteOn(grid.widthMetres(), grid.heightMetres());
  }

  /**
   * With the landforms of the built-in style that is nearest in relief. {@code relief} is the
   * height of white above black, in metres.
   */
  public Outline outline(double relief, Progress progress) {
    return outline(
        tier -> SharedLandforms.builtIn(tier).nearest(habits.relief(), habits.dissection()),
        relief,
        1,
        progress);
  }

  /** {@code ruggedness} scales how far the land departs from the paint. */
  @Internal
  public Outline outline(
      Function<Tier, LandformModel> models, double relief, double ruggedness, Progress progress) {
    boolean real = sketch.kind() == Sketch.Kind.DEM;
    double black = black();
    double span = usualRelief();
    Raster greys =
        real ? canvas.greys().map(metres -> Math.max(0, metres - black) / span) : canvas.greys();
    Raster shares = WishedHeights.of(sketch, canvas, greys, dice);
    List<Guide> rivers = DrawnRivers.of(sketch, canvas, shares, progress);
    Coasts coasts =
        real ? new Coasts(canvas.sea(), shares) : Coasts.of(canvas, shares, rivers, dice);
    Waters waters =
        new Waters(coasts.sea(), canvas.lakes(), COAST_SLACK * Canvas.extent(grid), rivers);
    Raster wished = coasts.heights().map(share -> black + share * relief);
    Level level;
    Raster land;
    if (real) {
      double sharpest = Math.max(canvas.pixel(), grid.widthMetres() / sketch.width());
      double kept = Math.min(DEM_CELL, Math.max(DEM_CELLS * grid.cell(), sharpest));
      int factor = (int) Math.max(1, kept / grid.cell());
      level = new Level(grid, Integer.highestOneBit(factor), Outline.MARGIN);
      land = asItIs(wished, level);
    } else {
      Wishes wishes = new Wishes(wished, canvas.greys(), waters, canvas.towns(), ruggedness);
      Landforms landforms = new Landforms(grid, Outline.MARGIN, wishes);
      level = landforms.level();
      land = landforms.make(models, dice.fork("landforms"), progress);
    }
    Raster height = Benches.under(land, level.read(canvas.towns()), level.cell());
    return new Outline(
        level,
        AltitudeStage.drained(height, waters, level, dice),
        waters,
        Optional.empty(),
        SEA_DEPTH);
  }

  private Raster asItIs(Raster wished, Level level) {
    Raster heights = wished.combine(canvas.sea(), (metres, shore) -> shore < 0 ? -metres : metres);
    return level.read(Filters.blur(heights, level.cell() / canvas.pixel() / 3));
  }

  /** Metres of black above the sea. */
  @Internal
  public double black() {
    if (canvas.sea().min() < 0) {
      return 0;
    }
    return sketch.kind() == Sketch.Kind.DEM
        ? Infill.continued(canvas.greys()).min()
        : habits.floor();
  }
}
