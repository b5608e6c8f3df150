package org.mapremix.generator.altitude;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Quantiles;

/** Turns a sketch into coarse terrain with valleys, at the heights that a style would give it. */
public final class SketchOutline {
  /** The outline has cells of about this many metres; the networks make all that is finer. */
  private static final double OUTLINE_CELL = 240;

  private static final int LEAST_OUTLINE_CELLS = 24;

  // Shares of the map's longer side.
  private static final double BROAD_SHAPES = 0.025;
  private static final double COAST_SLACK = 0.01;
  private static final double COAST_RAMP = 0.05;

  /** Share of the coast's mean height by which it sinks. */
  private static final double DROWNING = 0.7;

  /**
   * Sketches go from black to white within about this share of their side, so they get that much
   * land's relief.
   */
  private static final double CLIMB_SPAN = 0.5;

  private static final double SEA_DEPTH = 60;

  private static final double LEAST_VALLEY_CELLS = 4;
  private static final double VALLEYS_ACROSS = 22;

  // Shares of the wished height by which large valleys sink.
  private static final double LEAST_DEPTH = 0.5;
  private static final double TRIAL_DEPTH = 0.6;
  private static final double MOST_DEPTH = 0.7;

  /** Valleys may change the broad shapes by this share of their variation. */
  private static final double MOST_STRAY = 0.25;

  /** A sketch's lowest ground counts as standing this share of white above its outlets, at most. */
  private static final double LOWEST_GROUND = 0.08;

  private final Sketch sketch;
  private final Grid grid;
  private final TerrainHabits habits;
  private final Dice dice;
  private final Canvas canvas;
  private final double extent;

  public SketchOutline(Sketch sketch, Grid grid, TerrainHabits habits, Dice dice) {
    this.sketch = sketch;
    this.grid = grid;
    this.habits = habits;
    this.dice = dice;
    canvas = Canvas.of(sketch, grid, dice);
    extent = Canvas.extent(grid);
  }

  /** Metres from black to white, if the user does not say: a DEM's own, else the style's. */
  public double usualRelief() {
    if (sketch.kind() == Sketch.Kind.DEM) {
      return Math.max(1, WishedHeights.continued(canvas.greys()).max() - black());
    }
    return habits.reliefAcross(CLIMB_SPAN * Math.sqrt(grid.widthMetres() * grid.heightMetres()));
  }

  /** {@code relief} is the height of white above black, in metres. */
  public Outline outline(double relief, Progress progress) {
    double black = black();
    double span = usualRelief();
    Raster greys =
        sketch.kind() == Sketch.Kind.DEM
            ? canvas.greys().map(metres -> Math.max(0, metres - black) / span)
            : canvas.greys();
    Raster shares = WishedHeights.of(sketch, canvas, greys, dice);
    Waters waters =
        new Waters(
            canvas.sea(),
            canvas.lakes(),
            COAST_SLACK * extent,
            DrawnRivers.of(sketch, canvas, shares, progress));
    Level coarse = outlineLevel();
    // Valleys are cut on cells half as wide and then averaged, so that their sides are not jagged.
    Level level = new Level(grid, coarse.factor() / 2, 2 * coarse.margin());
    Raster inland =
        level
            .read(Filters.blur(shares, level.cell() / canvas.pixel() / 3))
            .map(share -> share * relief);
    Raster shore = level.read(canvas.sea());
    Raster wished = rampedToCoast(inland, shore, level);
    Courses courses = waters.impose(level, wished.copy());
    double plinth = Math.max(0, wished.min() - LOWEST_GROUND * relief);
    Raster cut =
        withValleys(wished.map(h -> Math.max(0, h - plinth)), courses, level, relief / span)
            .map(h -> h + plinth);
    // The sea rises a little, and so enters the valleys and leaves the ridges as headlands.
    Raster behind = Filters.blur(cut, 2 * waters.slack() / level.cell());
    Raster fine =
        Raster.of(
            level.width(),
            level.height(),
            (x, y) -> {
              double drowned =
                  DROWNING
                      * behind.get(x, y)
                      * Math.exp(-Math.max(0, shore.get(x, y)) / (3 * waters.slack()));
              return black + Math.min(0, wished.get(x, y)) / 2 + cut.get(x, y) - drowned;
            });
    Raster height =
        Resampling.shrink(Benches.under(fine, level.read(canvas.towns()), level.cell()), 2);
    return new Outline(
        coarse,
        AltitudeStage.drained(height, waters.impose(coarse, height), dice),
        waters,
        Optional.empty(),
        SEA_DEPTH);
  }

  /** Metres of black above the sea. */
  private double black() {
    if (canvas.sea().min() < 0) {
      return 0;
    }
    return sketch.kind() == Sketch.Kind.DEM
        ? WishedHeights.continued(canvas.greys()).min()
        : habits.floor();
  }

  private Level outlineLevel() {
    int factor = 2;
    while (grid.cell() * factor * Math.sqrt(2) < OUTLINE_CELL
        && extent / (grid.cell() * factor * 2) >= LEAST_OUTLINE_CELLS) {
      factor *= 2;
    }
    return new Level(grid, factor, Outline.MARGIN);
  }

  /**
   * Takes the land down to the sea, steeply in some places and gently in others, and on under it.
   */
  private Raster rampedToCoast(Raster inland, Raster shore, Level level) {
    Dice coasts = dice.fork("coasts");
    return Raster.of(
        level.width(),
        level.height(),
        (x, y) -> {
          double ramp =
              COAST_RAMP
                  * extent
                  * Math.exp(
                      1.2
                          * coasts.smooth(
                              8 * level.metres(x) / extent, 8 * level.metres(y) / extent));
          return inland.get(x, y) * Math.tanh(shore.get(x, y) / ramp);
        });
  }

  /** Cuts valleys, as deep as those of the style's real regions; a DEM keeps its own. */
  private Raster withValleys(Raster wished, Courses courses, Level level, double stretch) {
    if (sketch.kind() == Sketch.Kind.DEM) {
      return wished;
    }
    double halfWidth =
        Math.max(
            LEAST_VALLEY_CELLS,
            Math.min(habits.valleyHalfWidth(), extent / VALLEYS_ACROSS) / level.cell());
    ValleyCutter cutter = new ValleyCutter(wished, courses, halfWidth, dice.fork("valleys"));
    float[] trial =
        TerrainHabits.dissection(
                cutter.cut(TRIAL_DEPTH).combine(wished, (cut, smooth) -> cut - smooth),
                level.cell())
            .values();
    int[] land =
        IntStream.range(0, trial.length)
            .filter(i -> courses.water().values()[i] != Water.SEA)
            .toArray();
    double got =
        land.length == 0 ? 1 : Quantiles.of(Arrays.stream(land).mapToDouble(i -> trial[i]), 0.8);
    double depth = TRIAL_DEPTH * habits.dissection() * stretch / Math.max(got, 1e-3);
    // Where the wish has little contrast, deep valleys would drown it out: they are made shallower.
    depth = Math.max(LEAST_DEPTH, Math.min(MOST_DEPTH, depth));
    Raster cut = cutter.cut(depth);
    for (int tries = 0; tries < 4 && strayShare(cut, wished, level) > MOST_STRAY; tries++) {
      depth *= 0.7;
      cut = cutter.cut(depth);
    }
    return cut;
  }

  /**
   * How far the broad shapes are from the wished ones, as a share of those shapes' own variation.
   */
  private double strayShare(Raster cut, Raster wished, Level level) {
    UnaryOperator<Raster> broad =
        raster ->
            Filters.blur(raster, BROAD_SHAPES * extent / level.cell())
                .window(
                    level.margin(),
                    level.margin(),
                    level.width() - 2 * level.margin(),
                    level.height() - 2 * level.margin());
    return deviation(broad.apply(cut.combine(wished, (a, b) -> a - b)))
        / Math.max(1e-3, deviation(broad.apply(wished)));
  }

  private static double deviation(Raster raster) {
    double mean = raster.mean();
    return Math.sqrt(raster.map(value -> (value - mean) * (value - mean)).mean());
  }
}
