package org.mapremix.generator.surface;

import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.cover.Surface;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.texture.Canvas;
import org.mapremix.generator.texture.Grain;
import org.mapremix.generator.texture.Painter;
import org.mapremix.generator.texture.PatternNet;

/**
 * Paints a map's ground: pix2pix's broad colours, tinted by the cover, then its pattern, then
 * water, roads and roofs.
 *
 * @param dice the same for all windows of a place, whose patterns then agree
 */
@Internal
public record TextureStage(Painter painter, Climate climate, Dice dice) {
  /** Cells added on each side, so that the network sees no edge at the map's. */
  private static final int MARGIN = 32;

  // How orderly the grain is in fields, in forest and on level ground, and at most on slopes, which
  // get half of what they can gain at this rise over run.
  private static final double FURROWS = 0.6;
  private static final double LEVEL_ORDER = 0.2;
  private static final double STEEP_ORDER = 1;
  private static final double HALF_STEEP = 0.8;

  /** Metres a cell from which slopes are only half as orderly, as strata no longer show. */
  private static final double COARSE = 10;

  /** Rock of more rise over run than this has strata along the contours; the rest is scree. */
  private static final double STRATA = 0.8;

  /** Cells by which the ground is blurred to find its fall line. */
  private static final double FALL_BLUR = 3;

  /** A grain with less order than furrows have turns at random within so many cells. */
  private static final double WANDER = 9;

  /**
   * @param broad red, green and blue as {@link Painter} gives them, at any size
   * @param offshore see {@link Surface#offshore}
   */
  public Colours paint(GeoMap map, LandCover cover, List<Raster> broad, Raster offshore) {
    Colours flat = Surface.flat(cover, broad, climate);
    Colours land = patterned(map.grid(), map.height(), cover, flat, Optional.empty());
    return Surface.covered(map, cover, FieldMarks.on(land, cover, map.grid()), offshore, climate);
  }

  /**
   * Snow and water stay flat. A map has no {@code roughness} of its own, and gets {@link Patches}.
   */
  Colours patterned(
      Grid grid, Raster heights, LandCover cover, Colours flat, Optional<Raster> roughness) {
    // A corner that lies halfway between two cells must not be rounded both ways.
    int column = (int) Math.round(grid.west() / grid.cell() + 1e-3);
    int row = (int) Math.round(-grid.north() / grid.cell() + 1e-3);
    int west = MARGIN + Math.floorMod(column, PatternNet.ALIGNMENT);
    int north = MARGIN + Math.floorMod(row, PatternNet.ALIGNMENT);
    int width = (west + grid.width() + MARGIN) / 2 * 2;
    int height = (north + grid.height() + MARGIN) / 2 * 2;
    IntBinaryOperator cell =
        (x, y) ->
            Math.max(0, Math.min(grid.height() - 1, y - north)) * grid.width()
                + Math.max(0, Math.min(grid.width() - 1, x - west));
    ByteRaster classes =
        ByteRaster.of(
            width,
            height,
            (x, y) -> paintedAs(cover.classes().values()[cell.applyAsInt(x, y)], grid));
    Raster ground = Raster.of(width, height, (x, y) -> heights.values()[cell.applyAsInt(x, y)]);
    ByteRaster bearings =
        ByteRaster.of(width, height, (x, y) -> cover.bearings().clamped(x - west, y - north));
    Raster smooth = Filters.blur(Resampling.shrink(ground, 2), FALL_BLUR / 2);
    Raster rough =
        roughness.isPresent()
            ? Raster.of(width, height, (x, y) -> roughness.get().values()[cell.applyAsInt(x, y)])
            : new Patches(painter, grid.cell(), dice.fork("patches"))
                .roughness(classes, smooth, column - west, row - north);
    Canvas canvas =
        new Canvas(
            classes,
            Colours.of(width, height, (x, y) -> flat.values()[cell.applyAsInt(x, y)]),
            ground,
            grain(classes, bearings, smooth, grid.cell(), column - west, row - north),
            rough,
            grid.cell());
    Colours made =
        PatternNet.paint(painter, canvas, column - west, row - north, dice.fork("pattern"));
    return Colours.of(grid.width(), grid.height(), (x, y) -> made.get(west + x, north + y));
  }

  /** The ground between houses is lawn from near, and mixed like scrub from afar. */
  private static int paintedAs(int code, Grid grid) {
    return code != Cover.BUILT_UP.code()
        ? code
        : (grid.isGameScale() ? Cover.MEADOW : Cover.SCRUB).code();
  }

  /** Along parcels in fields, along the contours on cliffs, and downhill elsewhere. */
  private Grain grain(
      ByteRaster classes, ByteRaster bearings, Raster smooth, double cell, int left, int top) {
    Raster angles = Raster.zeros(smooth.width(), smooth.height());
    Raster orders = Raster.zeros(smooth.width(), smooth.height());
    Dice wander = dice.fork("grain");
    Raster.forRows(
        smooth.width(),
        smooth.height(),
        y -> {
          Dice.Walk turns = wander.walk();
          for (int x = 0; x < smooth.width(); x++) {
            Cover cover = Cover.of(classes.get(2 * x, 2 * y));
            double east = (smooth.clamped(x + 1, y) - smooth.clamped(x - 1, y)) / (4 * cell);
            double south = (smooth.clamped(x, y + 1) - smooth.clamped(x, y - 1)) / (4 * cell);
            double steep = Math.sqrt(east * east + south * south);
            double sloping = cover == Cover.FOREST ? 0 : steep / (steep + HALF_STEEP);
            double order =
                LEVEL_ORDER + (STEEP_ORDER - LEVEL_ORDER) * sloping / (cell < COARSE ? 1 : 2);
            double turn = turns.smooth((left + 2 * x) / WANDER, (top + 2 * y) / WANDER);
            double angle =
                Math.atan2(south, east) + Math.PI * turn * Math.max(0, 1 - order / FURROWS);
            if (cover == Cover.FARMLAND) {
              angle = Math.toRadians(bearings.get(2 * x, 2 * y));
              order = FURROWS;
            } else if (cover == Cover.ROCK && steep > STRATA) {
              angle += Math.PI / 2;
            }
            angles.set(x, y, (float) angle);
            orders.set(x, y, (float) order);
          }
        });
    return new Grain(angles, orders);
  }
}
