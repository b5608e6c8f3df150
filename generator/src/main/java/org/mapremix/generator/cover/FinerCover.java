package org.mapremix.generator.cover;

import java.util.EnumMap;
import java.util.Map;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;

/**
 * A map's cover on the finer cells of a window of it. Patches stay where they are, and their edges
 * follow the parcels and the new ground.
 */
@Internal
public final class FinerCover {
  /** The map's cells by which its patches are blurred, which takes the steps out of their edges. */
  private static final double ROUNDING = 0.6;

  /** Its cells that the window needs round it, for that blur and for the bends. */
  private static final int RIM = 5;

  /** Edges bend by up to this share of the map's cell, over about one such cell and a quarter. */
  private static final double BEND = 0.35;

  /** Rock wins above this rise over run and loses below it, by so much for each 1 of difference. */
  private static final double ROCKY = 0.85;

  private static final double ROCK_GAIN = 0.8;

  /** Ground this steep is rock whatever the map says. */
  private static final double CLIFF = 1.4;

  /** What farmland gains in a parcel whose middle is farmed, and loses in any other. */
  private static final double PARCEL_GAIN = 0.5;

  private final Grid whole;
  private final Grid window;
  private final ByteRaster classes;
  private final int left;
  private final int top;
  private final Map<Cover, Raster> shares = new EnumMap<>(Cover.class);

  /** {@code classes} lie on {@code whole}. */
  public FinerCover(Grid whole, ByteRaster classes, Grid window) {
    this.whole = whole;
    this.classes = classes;
    this.window = window;
    left = (int) Math.floor((window.west() - whole.west()) / whole.cell()) - RIM;
    top = (int) Math.floor((whole.north() - window.north()) / whole.cell()) - RIM;
    ByteRaster near =
        ByteRaster.of(
            (int) (window.widthMetres() / whole.cell()) + 2 * RIM + 2,
            (int) (window.heightMetres() / whole.cell()) + 2 * RIM + 2,
            (x, y) -> classes.clamped(left + x, top + y));
    for (Cover cover : Cover.values()) {
      if (cover != Cover.WATER && near.count(code -> code == cover.code()) > 0) {
        shares.put(cover, Filters.blur(near.where(code -> code == cover.code()), ROUNDING));
      }
    }
  }

  /** With the dice of the map's own {@link CoverStage}, the parcels are the map's. */
  public LandCover on(Ground ground, Dice dice) {
    Raster steepness =
        Filters.blur(Filters.slope(ground.height()), 1).map(rise -> rise / window.cell());
    Parcels parcels = new Parcels(whole, dice.fork("parcels"));
    Dice bends = dice.fork("bends");
    Cover[] covers = shares.keySet().toArray(Cover[]::new);
    Raster[] planes = shares.values().toArray(Raster[]::new);
    ByteRaster variety = ByteRaster.zeros(window.width(), window.height());
    ByteRaster made =
        ByteRaster.of(
            window.width(),
            window.height(),
            (column, row) -> {
              if (ground.water().get(column, row) != Water.LAND) {
                return Cover.WATER.code();
              }
              double steep = steepness.get(column, row);
              if (steep > CLIFF) {
                return Cover.ROCK.code();
              }
              double x =
                  (window.west() - whole.west() + (column + 0.5) * window.cell()) / whole.cell();
              double y =
                  (whole.north() - window.north() + (row + 0.5) * window.cell()) / whole.cell();
              double across = x - left + bend(bends, x, y);
              double down = y - top + bend(bends, y, x + 99);
              Cover winner = Cover.MEADOW;
              double best = Double.NEGATIVE_INFINITY;
              for (int i = 0; i < covers.length; i++) {
                double score = planes[i].sample(across, down);
                if (score <= 0) {
                  continue;
                }
                double room = Math.min(1, 8 * score);
                if (covers[i] == Cover.ROCK) {
                  score += room * ROCK_GAIN * (steep - ROCKY);
                } else if (covers[i] == Cover.FARMLAND) {
                  Parcels.Parcel parcel =
                      parcels.at(within(x, whole.width()), within(y, whole.height()));
                  score += room * (isFarmed(parcel) ? PARCEL_GAIN : -PARCEL_GAIN);
                  variety.set(column, row, (int) (256 * parcel.luck()));
                }
                if (score > best) {
                  best = score;
                  winner = covers[i];
                }
              }
              if (winner != Cover.FARMLAND) {
                variety.set(column, row, 0);
              }
              return winner.code();
            });
    return new LandCover(made, variety);
  }

  private static double bend(Dice dice, double x, double y) {
    return BEND * (dice.smooth(x, y) + dice.smooth(4 * y, 4 * x) / 3);
  }

  /** Metres of a place given in the map's cells, or of the nearest one on the map. */
  private double within(double cells, int length) {
    return Math.max(0, Math.min(length, cells)) * whole.cell();
  }

  private boolean isFarmed(Parcels.Parcel parcel) {
    return classes.clamped((int) (parcel.x() / whole.cell()), (int) (parcel.y() / whole.cell()))
        == Cover.FARMLAND.code();
  }
}
