package org.mapremix.generator.surface;

import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.texture.PatternNet;

/**
 * The tracks of tractors and the verges between fields. They are a rule, as the imagery that is
 * fine enough to show them has only hay meadows.
 */
final class FieldMarks {
  /** Metres a cell from which none show. */
  private static final double TOO_COARSE = 6;

  // Metres: the least distance between tracks, what each kind of crop adds to it, and their width.
  private static final double APART = 12;
  private static final double MORE_APART = 3;
  private static final double TRACK = 1.3;

  /** Metres: the width of a verge. */
  private static final double VERGE = 2;

  // What a track and a verge add to a colour, as the parts of a pattern.
  private static final float[] OF_TRACK = {-0.7f, -0.3f, -0.2f};
  private static final float[] OF_VERGE = {-1.1f, 1, 0.2f};

  private FieldMarks() {}

  static Colours on(Colours land, LandCover cover, Grid grid) {
    double cell = grid.cell();
    if (cell >= TOO_COARSE) {
      return land;
    }
    return Colours.of(
        land.width(),
        land.height(),
        (x, y) -> {
          if (cover.classes().get(x, y) != Cover.FARMLAND.code()) {
            return land.get(x, y);
          }
          int own = cover.variety().get(x, y);
          if (isOtherField(cover, own, x + 1, y) || isOtherField(cover, own, x, y + 1)) {
            return PatternNet.added(land.get(x, y), OF_VERGE, 0, Math.min(1, VERGE / cell));
          }
          double angle = Math.toRadians(cover.bearings().get(x, y));
          double across =
              (y * cell - grid.north()) * Math.cos(angle)
                  - (x * cell + grid.west()) * Math.sin(angle);
          double away =
              Math.abs(Math.IEEEremainder(across + own, APART + MORE_APART * (own / 8 % 4)));
          double share = Math.min(1, ((TRACK + cell) / 2 + cell / 4 - away) / cell);
          return share > 0 ? PatternNet.added(land.get(x, y), OF_TRACK, 0, share) : land.get(x, y);
        });
  }

  private static boolean isOtherField(LandCover cover, int own, int x, int y) {
    return cover.classes().clamped(x, y) == Cover.FARMLAND.code()
        && cover.variety().clamped(x, y) != own;
  }
}
