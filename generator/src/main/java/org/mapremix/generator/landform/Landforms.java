package org.mapremix.generator.landform;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.scene.Dice;

/**
 * Turns paint into ranges and valleys, on two levels. The coarse level depends only on the paint
 * and the map's extent, not on its cells, so a preview has the ranges and main valleys of its map.
 */
@Internal
public final class Landforms {
  /** Metres of a coarse cell, unless that gives the longer side too few or too many of them. */
  private static final double COARSE_CELL = 480;

  private static final int LEAST_COARSE_CELLS = 48;
  private static final int MOST_COARSE_CELLS = 384;

  /** Coarse cells by which paint is blurred, so that a stroke's edge is no cliff. */
  public static final double PAINT_BLUR = 2;

  /**
   * Paint that would keep less than this share of its slopes under that blur has finer shapes than
   * the blur. It gets smaller coarse cells, by steps, up to so many on the longer side.
   */
  private static final double KEPT_SLOPES = 0.85;

  private static final double STEP = 1.2;
  private static final int MOST_CELLS_FOR_DETAIL = 150;

  /** Metres of blur that take only the grain out of paint. */
  private static final double GRAIN = 150;

  /** A coarse cell is at least this many fine ones wide, if the map's cells allow. */
  private static final double LEAST_RATIO = 3;

  /** Coarse cells by which that level is blurred, to leave the fine one room to move things. */
  private static final double LEVEL_BLUR = 0.75;

  /** A preview's cells by which the coarse level is blurred, where those are the larger. */
  private static final double PREVIEW_BLUR = 0.3;

  /**
   * Paint with the grain of real ground goes straight to the fine network, since the landform
   * network would cut whole valleys into what is one hillside. It is blurred by this many of the
   * map's cells, and at least two pixels.
   */
  private static final double SOFTENING = 6;

  /** That blur is at least this many cells of the level that the network makes of it. */
  private static final double SOFTENING_CELLS = 1.4;

  /** The grain is judged on shapes of at least this share of the map's side. */
  private static final double GRAIN_SIZE = 0.01;

  /** Metres. A part of a map with smaller coarse cells goes straight to the fine network too. */
  private static final double SMALLEST_COARSE_CELL = 100;

  /** The fine level, which inherits the coarse one's slopes, takes ruggedness to this power. */
  private static final double FINE_RUGGEDNESS = 0.3;

  /** Share of the work that the coarse level takes. */
  private static final double COARSE_SHARE = 0.2;

  private final Grid grid;
  private final Wishes wishes;
  private final Raster paint;
  private final Level coarse;
  private final Level fine;
  private final Optional<Inset> inset;

  /** Metres by which paint is blurred, if there is no coarse level. */
  private final OptionalDouble softening;

  /** {@code margin} is the cells beyond each edge of the map that are made too. */
  public Landforms(Grid grid, int margin, Wishes wishes) {
    this(grid, margin, wishes, Optional.empty());
  }

  /** For a part of a map. The wished heights are blurred already. */
  public Landforms(Grid grid, int margin, Wishes wishes, Inset inset) {
    this(grid, margin, wishes, Optional.of(inset));
  }

  private Landforms(Grid grid, int margin, Wishes wishes, Optional<Inset> inset) {
    this.grid = grid;
    this.inset = inset;
    this.wishes = wishes;
    paint = wishes.heights().combine(wishes.waters().sea(), (h, shore) -> shore < 0 ? 0 : h);
    double cell = inset.map(Inset::cell).orElseGet(this::coarseCell);
    coarse =
        new Level(
            Grid.invented(
                (int) Math.max(1, Math.round(grid.widthMetres() / cell)),
                (int) Math.max(1, Math.round(grid.heightMetres() / cell)),
                cell),
            1,
            margin);
    softening = softening();
    double largest =
        softening.isPresent()
            ? Math.min(0.99 * Tier.FINE.coarsestCell(), softening.getAsDouble() / SOFTENING_CELLS)
            : 1.001 * cell / LEAST_RATIO;
    fine = new Level(grid, Integer.highestOneBit((int) Math.max(1, largest / grid.cell())), margin);
  }

  /** The level that {@link #make} gives heights on. */
  public Level level() {
    return fine;
  }

  /** Metres; the sea floor is below 0. */
  public Raster make(Function<Tier, LandformModel> models, Dice dice, Progress progress) {
    if (softening.isPresent()) {
      return withoutRanges(models.apply(Tier.FINE), dice, progress);
    }
    Raster ranges =
        new LevelMaker(coarse, wishes, inset, dice.fork("coarse"))
            .fromPaint(
                models.apply(Tier.LANDFORMS),
                sloping(
                    inset.isPresent()
                        ? wishes.heights()
                        : blurredPaint(PAINT_BLUR * coarse.cell())),
                usualCell(inset.map(Inset::extent).orElse(extent())) / coarse.cell(),
                progress.part(0, COARSE_SHARE));
    if (inset.isPresent()) {
      ranges = inset.get().around().joined(coarse, ranges, 1);
    }
    if (fine.cell() > coarse.cell()) {
      return onFine(Filters.blur(ranges, PREVIEW_BLUR * fine.cell() / coarse.cell()));
    }
    double blur = LEVEL_BLUR * coarse.cell() / fine.cell();
    return new LevelMaker(fine, wishes, inset, dice.fork("fine"))
        .around(
            models.apply(Tier.of(fine.cell())),
            onFine(ranges),
            Math.max(Guidance.LEAST_BLUR, Math.min(Guidance.MOST_BLUR, blur)),
            Math.pow(wishes.ruggedness(), FINE_RUGGEDNESS),
            progress.part(COARSE_SHARE, 1));
  }

  private Raster withoutRanges(LandformModel model, Dice dice, Progress progress) {
    Raster soft =
        Mirror.blurred(inset.isPresent() ? wishes.heights() : paint, fine.cell() / pixel() / 2);
    int margin = fine.margin();
    int width = fine.width() - 2 * margin;
    int height = fine.height() - 2 * margin;
    Raster read = fine.read(soft).window(margin, margin, width, height);
    return new LevelMaker(fine, wishes, inset, dice.fork("fine"))
        .around(
            model,
            Mirror.sloping(read, -margin, -margin, fine.width(), fine.height()),
            Math.max(
                Guidance.LEAST_FINE_BLUR,
                Math.min(Guidance.MOST_BLUR, softening.getAsDouble() / fine.cell())),
            wishes.ruggedness(),
            progress);
  }

  private OptionalDouble softening() {
    if (Tier.of(grid.cell()) != Tier.FINE) {
      return OptionalDouble.empty();
    }
    if (inset.isPresent()) {
      return coarse.cell() < SMALLEST_COARSE_CELL
          ? OptionalDouble.of(PAINT_BLUR * coarse.cell())
          : OptionalDouble.empty();
    }
    double blur = Math.max(SOFTENING * grid.cell(), 2 * pixel());
    return blur <= Guidance.MOST_BLUR * Tier.FINE.coarsestCell()
            && Grain.isReal(
                wishes.greys(),
                wishes.waters().sea(),
                Math.max(blur, GRAIN_SIZE * extent()) / pixel())
        ? OptionalDouble.of(blur)
        : OptionalDouble.empty();
  }

  /** Metres. */
  private double pixel() {
    return grid.widthMetres() / paint.width();
  }

  private double extent() {
    return Math.max(grid.widthMetres(), grid.heightMetres());
  }

  /** Metres of a coarse cell under smooth paint, on a map whose longer side has this many. */
  public static double usualCell(double extent) {
    return Math.max(extent / MOST_COARSE_CELLS, Math.min(extent / LEAST_COARSE_CELLS, COARSE_CELL));
  }

  /** A long edge keeps its sum of slopes under any blur; small hills and valleys lose theirs. */
  private double coarseCell() {
    double extent = extent();
    double cells = extent / usualCell(extent);
    double least = KEPT_SLOPES * Filters.slope(blurredPaint(GRAIN)).mean();
    while (cells * STEP <= MOST_CELLS_FOR_DETAIL
        && Filters.slope(blurredPaint(PAINT_BLUR * extent / cells)).mean() < least) {
      cells *= STEP;
    }

    return extent / Math.round(cells);
  }

  private Raster blurredPaint(double metres) {
    return Filters.blur(paint, metres * paint.width() / grid.widthMetres());
  }

  /**
   * Paint on the coarse level, with its slopes carried on into the margin. A level margin would
   * gather their water in a valley along the map's edge.
   */
  private Raster sloping(Raster heights) {
    Raster read = coarse.read(heights);
    int margin = coarse.margin();
    return Raster.of(
        read.width(),
        read.height(),
        (x, y) -> {
          int column = Math.max(margin, Math.min(read.width() - margin - 1, x));
          int row = Math.max(margin, Math.min(read.height() - margin - 1, y));
          float edge = read.get(column, row);
          return Math.max(
              Math.min(edge, edge / 2), 2 * edge - read.clamped(2 * column - x, 2 * row - y));
        });
  }

  /** A raster of the coarse level, by cubic interpolation. */
  private Raster onFine(Raster raster) {
    double across = coarse.grid().width() / grid.widthMetres();
    double along = coarse.grid().height() / grid.heightMetres();
    return Raster.of(
        fine.width(),
        fine.height(),
        (x, y) ->
            cubic(
                raster,
                fine.metres(x) * across + coarse.margin() - 0.5,
                fine.metres(y) * along + coarse.margin() - 0.5));
  }

  private static double cubic(Raster raster, double x, double y) {
    int left = (int) Math.floor(x) - 1;
    int top = (int) Math.floor(y) - 1;
    double sum = 0;
    for (int row = top; row < top + 4; row++) {
      double line = 0;
      for (int column = left; column < left + 4; column++) {
        line += Resampling.cubicWeight(x - column) * raster.clamped(column, row);
      }
      sum += Resampling.cubicWeight(y - row) * line;
    }
    return sum;
  }
}
