package org.mapremix.generator.cover;

import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Infill;

/**
 * The cover round a part of a map that is made anew, whose patches the new cover carries on.
 *
 * @param classes {@code Cover} codes
 * @param room cells to where the old cover stays, and below 0 there
 */
@Internal
public record OldCover(ByteRaster classes, Raster room) {
  static final OldCover NONE = new OldCover(ByteRaster.zeros(1, 1), Raster.filled(1, 1, 1));

  /** What a class gains in score at the join, and the metres over which that dies away. */
  private static final double PULL = 9;

  private static final double REACH = 350;

  /** The share by which that reach varies along the join, so that no straight edge shows. */
  private static final double RAGGED = 0.7;

  /** A class that scores less than this is foreign to the new style, and is pulled the harder. */
  private static final double FOREIGN = -3;

  // It reaches in by tongues, lest its edge trace the part's outline. They are up to e to this
  // power
  // times as long as usual, or as short, and so many times the usual reach wide.
  private static final double TONGUES = 1.6;
  private static final double TONGUE_WIDTH = 2.5;

  // Their usual length is this share of the part's depth, and at most so many metres.
  private static final double FOREIGN_SHARE = 0.35;
  private static final double FARTHEST = 1200;

  /** A class's scores, on a raster of any size over the grid, with that gain added. */
  Raster favoured(Cover cover, Raster scores, Grid grid, Dice dice) {
    int width = scores.width();
    int height = scores.height();
    if (classes.count(code -> code == cover.code()) == 0) {
      return scores;
    }
    Raster free = Resampling.resize(room, width, height);
    Raster known = room.map(cells -> cells > 0 ? 0 : 1);
    Raster share =
        Resampling.resize(
                classes
                    .where(code -> code == cover.code())
                    .combine(known, (own, stays) -> own * stays),
                width,
                height)
            .combine(
                Resampling.resize(known, width, height),
                (sum, stays) -> stays > 0.5 ? sum / stays : Double.NaN);
    Raster own = Infill.continued(share);
    double step = grid.widthMetres() / width / REACH;
    double far = Math.min(FARTHEST, FOREIGN_SHARE * room.max() * grid.cell());
    return Raster.of(
        width,
        height,
        (x, y) -> {
          double reach = REACH * (1 + RAGGED * dice.smooth(x * step, y * step));
          double metres = Math.max(0, free.get(x, y)) * grid.cell();
          double tongues =
              Math.exp(
                  TONGUES
                      * (dice.smooth(y * step / TONGUE_WIDTH, x * step / TONGUE_WIDTH)
                          + dice.smooth(2 * y * step, 2 * x * step) / 2));
          double foreign = 2 * Math.max(0, FOREIGN - scores.get(x, y));
          return scores.get(x, y)
              + own.get(x, y)
                  * (PULL * Math.exp(-metres / reach)
                      + foreign * Math.exp(-metres / (far * tongues)));
        });
  }
}
