package org.mapremix.generator.altitude;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.landform.Inset;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.Landforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.landform.Wishes;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Infill;
import org.mapremix.generator.scene.Overview;

/**
 * The coarse terrain of a new part of a map. Where nothing new is painted, the old land, blurred as
 * paint would be, is the wish.
 */
@Internal
public final class PartOutline {
  /** A painted patch is at least this many coarse cells wide, which may shrink to this share. */
  private static final double CELLS_ACROSS = 8;

  private static final double SMALLEST_CELL = 1 / 3.0;

  /** Share of white by which a river may be cut in without a warning. */
  private static final double NOTABLE = 0.2;

  /** Cells over which a new coast is brought to meet the old one, and the most it is moved. */
  private static final double COAST_JOIN = 24;

  private static final double COAST_SHIFT = 12;

  /** Cells within which the terrain decides what is sea. */
  private static final double COAST_SLACK = 6;

  /** See {@link Surroundings#joined}. These reach up to the size of a coarse cell. */
  private static final int JOINED_BANDS = 3;

  /**
   * What is asked of the part. All lies on the grid of its surroundings.
   *
   * @param sketch with the old land's greys and sea wherever nothing new is painted
   * @param painted 1 where it asks for other heights than the old
   * @param lakes 1 on the old lakes that stay
   * @param drawn old rivers that answer strokes, and keep their courses
   * @param newLand whether the part lies beyond the old map
   */
  public record Asked(
      Sketch sketch,
      ByteRaster painted,
      ByteRaster lakes,
      List<Guide> drawn,
      PaintScale scale,
      double ruggedness,
      boolean newLand) {}

  private final Surroundings around;
  private final Asked asked;
  private final Grid grid;
  private final Level cells;
  private final Dice dice;
  private final Canvas canvas;
  private final Progress progress;

  public PartOutline(Surroundings around, Asked asked, Dice dice, Progress progress) {
    this.around = around;
    this.asked = asked;
    this.dice = dice;
    this.progress = progress;
    grid = around.grid();
    cells = Level.of(grid);
    canvas = Canvas.of(asked.sketch(), grid, dice);
  }

  public Outline outline(Function<Tier, LandformModel> models, Overview whole) {
    Raster shares =
        canvas
            .greys()
            .combine(
                WishedHeights.of(asked.sketch(), canvas, canvas.greys(), dice),
                (grey, likely) -> Double.isNaN(grey) ? likely : grey);
    List<Guide> strokes = DrawnRivers.of(asked.sketch(), canvas, shares, progress);
    Coasts coasts = Coasts.of(canvas, shares, strokes, dice);
    Raster sea = joined(cells.read(coasts.sea()));
    Raster land =
        around
            .old()
            .height()
            .combine(
                around.old().water().where(kind -> kind == Water.SEA), (h, wet) -> wet > 0 ? 0 : h);
    double cell = coarseCell(whole.extent());
    double blur = Landforms.PAINT_BLUR * cell / grid.cell();
    PartHeights heights = new PartHeights(around, asked, dice, progress);
    Raster newLakes = cells.read(canvas.lakes());
    Raster painted =
        heights.change(
            land,
            cells
                .read(coasts.heights())
                .map(asked.scale()::metres)
                .combine(sea, (h, shore) -> shore < 0 ? 0 : h),
            blur);
    Raster change =
        painted.combine(heights.basins(land.combine(painted, Double::sum), newLakes), Double::sum);
    Raster lakes = newLakes.combine(shore(asked.lakes().values(), 1), Math::min);
    List<Guide> guides = new ArrayList<>(asked.drawn());
    guides.addAll(strokes);
    Raster surface = land.combine(change, Double::sum);
    MainRivers main = new MainRivers(around, surface, sea, lakes, guides, dice);
    if (main.deepestCut() > NOTABLE * asked.scale().relief()) {
      progress.note(
          "Warning: a river finds no way round the new high ground; a gorge was cut for it.");
    }
    Waters waters = new Waters(sea, lakes, COAST_SLACK * grid.cell(), main.guides());

    Raster cut = change.combine(main.valleys(), Double::sum);
    Raster wished = heights.asPaint(land, blur).combine(cut, Double::sum);
    Surroundings raised =
        around.raisedBy(cut).holdingAlso(newLakes.map(metres -> metres / grid.cell()));
    Landforms landforms =
        new Landforms(
            grid,
            Outline.MARGIN,
            new Wishes(wished, canvas.greys(), waters, canvas.towns(), asked.ruggedness()),
            new Inset(
                raised,
                main.falls(),
                whole.extent(),
                Math.max(whole.range(), wished.max() - wished.min()),
                whole.deviation(),
                cell));
    Level level = landforms.level();
    Raster height =
        raised.joined(
            level,
            Benches.under(
                landforms.make(models, dice.fork("landforms"), progress),
                level.read(canvas.towns()),
                level.cell()),
            JOINED_BANDS);
    return new Outline(
        level,
        around.holding(level).apply(AltitudeStage.drained(height, waters, level, dice)),
        waters,
        Optional.empty(),
        whole.seaDepth().orElse(SketchOutline.SEA_DEPTH));
  }

  /** The whole map's, or a smaller one for paint that the usual blur would wipe out. */
  private double coarseCell(double extent) {
    double usual = Landforms.usualCell(extent);
    byte[] painted = asked.painted().values();
    double width =
        2 * DistanceTransform.to(grid.width(), grid.height(), i -> painted[i] == 0).max();
    return width == 0
        ? usual
        : Math.max(SMALLEST_CELL * usual, Math.min(usual, width * grid.cell() / CELLS_ACROSS));
  }

  /** Metres to the new coast, which is shifted near the join so that it meets the old one. */
  private Raster joined(Raster sea) {
    double most = COAST_SHIFT * grid.cell();
    DoubleUnaryOperator near = metres -> Math.max(-most, Math.min(most, metres));
    Raster was = shore(around.old().water().values(), Water.SEA);
    Raster room = around.room();
    Raster shift =
        Infill.continued(
            was.combine(sea, (old, now) -> near.applyAsDouble(old) - near.applyAsDouble(now))
                .combine(room, (metres, free) -> free > 0 ? Double.NaN : metres));
    return Raster.of(
        grid.width(),
        grid.height(),
        (x, y) -> {
          double held = 1 - Infill.ramp(room.get(x, y) / COAST_JOIN);
          double meeting = near.applyAsDouble(sea.get(x, y)) + shift.get(x, y);
          return room.get(x, y) <= 0 ? was.get(x, y) : held * meeting + (1 - held) * sea.get(x, y);
        });
  }

  private Raster shore(byte[] marks, int kind) {
    return DistanceTransform.signed(grid.width(), grid.height(), i -> marks[i] == kind)
        .map(far -> far * grid.cell());
  }
}
