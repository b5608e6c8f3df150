package org.mapremix.generator.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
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

  /** What a class gains where the {@link Lie} of the land suits it. */
  private static final double LIE_GAIN = 0.5;

  /** A class gains less where its share is below this, and so stays near its patch. */
  private static final double LEAST_TO_GAIN = 0.125;

  /** Share of the parcels that are woodlots. */
  private static final double WOODED = 0.15;

  private record Share(Cover cover, Raster near) {}

  private final Grid whole;
  private final Grid window;
  private final ByteRaster classes;
  private final int left;
  private final int top;
  private final List<Share> shares = new ArrayList<>();

  /** The grid that the parcels lie on. Only at game scale are they the same on every grid. */
  private final Grid parcelled;

  /** {@code classes} lie on {@code whole}. */
  public FinerCover(Grid whole, ByteRaster classes, Grid window) {
    this.whole = whole;
    this.classes = classes;
    this.window = window;
    parcelled = window.isGameScale() ? window : whole;
    left = (int) Math.floor((window.west() - whole.west()) / whole.cell()) - RIM;
    top = (int) Math.floor((whole.north() - window.north()) / whole.cell()) - RIM;
    ByteRaster near =
        ByteRaster.of(
            (int) (window.widthMetres() / whole.cell()) + 2 * RIM + 2,
            (int) (window.heightMetres() / whole.cell()) + 2 * RIM + 2,
            (x, y) -> classes.clamped(left + x, top + y));
    for (Cover cover : Cover.values()) {
      if (cover != Cover.WATER && near.count(code -> code == cover.code()) > 0) {
        shares.add(
            new Share(cover, Filters.blur(near.where(code -> code == cover.code()), ROUNDING)));
      }
    }
  }

  /**
   * With the dice of the map's own {@link CoverStage}, parcels that are not finer are the map's.
   *
   * @param woodlots whether some parcels are wooded, which a coarse map's patches cannot show
   */
  public LandCover on(Ground ground, boolean woodlots, Dice dice) {
    Raster steepness =
        Filters.blur(Filters.slope(ground.height()), 1).map(rise -> rise / window.cell());
    Lie lie = new Lie(ground.height(), steepness, window.cell());
    Parcels parcels = new Parcels(parcelled, dice.fork("parcels"));
    Dice bends = dice.fork("bends");
    LandCover fielded = LandCover.blank(window);
    ByteRaster made =
        ByteRaster.of(
            window.width(),
            window.height(),
            (column, row) -> {
              if (ground.water().get(column, row) != Water.LAND) {
                return Cover.WATER.code();
              }
              double east = window.west() + (column + 0.5) * window.cell();
              double north = window.north() - (row + 0.5) * window.cell();
              double x = (east - whole.west()) / whole.cell();
              double y = (whole.north() - north) / whole.cell();
              Supplier<Parcels.Parcel> parcel =
                  () ->
                      parcels.at(
                          Math.max(0, Math.min(parcelled.widthMetres(), east - parcelled.west())),
                          Math.max(
                              0, Math.min(parcelled.heightMetres(), parcelled.north() - north)));
              Cover cover =
                  likeliest(
                      x - left + bend(bends, x, y),
                      y - top + bend(bends, y, x + 99),
                      steepness.get(column, row),
                      kind -> lie.favour(kind, column, row),
                      parcel);
              if (cover == Cover.FARMLAND || cover == Cover.MEADOW) {
                Parcels.Parcel own = parcel.get();
                if (woodlots && own.luck() < WOODED) {
                  return Cover.FOREST.code();
                }
                fielded.assign(column, row, own);
              }
              return cover.code();
            });
    return fielded.with(made);
  }

  /** At a place among the cells of the {@link #shares}. */
  private Cover likeliest(
      double x,
      double y,
      double steep,
      ToDoubleFunction<Cover> favour,
      Supplier<Parcels.Parcel> parcel) {
    if (steep > CLIFF) {
      return Cover.ROCK;
    }
    Cover winner = Cover.MEADOW;
    double best = Double.NEGATIVE_INFINITY;
    for (Share share : shares) {
      double score = share.near.sample(x, y);
      if (score <= 0) {
        continue;
      }
      double gain =
          switch (share.cover) {
            case ROCK -> ROCK_GAIN * (steep - ROCKY);
            case FARMLAND -> score > 0.99 || isFarmed(parcel.get()) ? PARCEL_GAIN : -PARCEL_GAIN;
            default -> 0;
          };
      gain += LIE_GAIN * favour.applyAsDouble(share.cover);
      score += gain * Math.min(1, score / LEAST_TO_GAIN);
      if (score > best) {
        best = score;
        winner = share.cover;
      }
    }
    return winner;
  }

  private static double bend(Dice dice, double x, double y) {
    return BEND * (dice.smooth(x, y) + dice.smooth(4 * y, 4 * x) / 3);
  }

  private boolean isFarmed(Parcels.Parcel parcel) {
    return classes.clamped(
            (int) ((parcelled.west() - whole.west() + parcel.x()) / whole.cell()),
            (int) ((whole.north() - parcelled.north() + parcel.y()) / whole.cell()))
        == Cover.FARMLAND.code();
  }
}
