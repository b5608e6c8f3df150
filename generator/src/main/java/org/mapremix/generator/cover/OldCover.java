package org.mapremix.generator.cover;

import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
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

  /** What to add to a class's score, on a raster of this size over the grid. */
  Raster pull(Cover cover, Grid grid, int width, int height) {
    if (classes.count(code -> code == cover.code()) == 0) {
      return Raster.zeros(width, height);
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
    return Infill.continued(share)
        .combine(
            free, (own, cells) -> PULL * own * Math.exp(-Math.max(0, cells) * grid.cell() / REACH));
  }
}
