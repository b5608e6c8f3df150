package org.mapremix.generator.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Revision;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Infill;

/** Joins a window's new land cover and texture to the old. */
@Internal
public final class Blend {
  /** Cells of old land over which the texture passes to the new. */
  private static final double FADE = 3;

  /**
   * Cells of old land that the two textures are compared on, and that the difference fades over.
   */
  private static final double COMPARED = 12;

  private static final double TINT = 48;

  /** Metres over which they are compared at least, so that no single field's colour spreads. */
  private static final double TINT_BLUR = 200;

  private final Cutout cutout;
  private final Grid grid;
  private final Raster room;

  /** {@code room} is the cells to where the old cover stays, and below 0 there. */
  public Blend(Cutout cutout, Raster room) {
    this.cutout = cutout;
    this.room = room;
    grid = cutout.window().grid();
  }

  /** The room of a part whose cover stays, but for where its features or its paint have changed. */
  public static Raster roundChanges(Cutout cutout, GeoMap made) {
    Window window = cutout.window();
    Coverage was = cutout.map().coverage();
    float[] room = cutout.surroundings().room().values();
    byte[] forest = cutout.paint().changes(Revision.FOREST).values();
    IntPredicate changed =
        Stream.of(
                differing(window.crop(was.rivers()), made.coverage().rivers()),
                differing(window.crop(was.roads()), made.coverage().roads()),
                differing(window.crop(was.buildings()), made.coverage().buildings()),
                differing(cutout.surroundings().old().water(), made.water()))
            .reduce(cell -> forest[cell] != 0, IntPredicate::or);
    return DistanceTransform.to(
            made.grid().width(), made.grid().height(), changed.and(cell -> room[cell] > -1))
        .combine(cutout.surroundings().room(), (far, free) -> Math.min(FADE - far, free));
  }

  private static IntPredicate differing(ByteRaster was, ByteRaster now) {
    return cell -> was.values()[cell] != now.values()[cell];
  }

  /** Where a region's cover was never mapped, it gets only new water, houses and drawn forest. */
  public ByteRaster cover(ByteRaster made, Dice dice) {
    ByteRaster old = cutout.cover().orElse(made);
    Raster unknown = unmapped(old, dice);
    ByteRaster forest = cutout.paint().forest();
    return ByteRaster.of(
        grid.width(),
        grid.height(),
        (x, y) -> {
          Cover now = Cover.of(made.get(x, y));
          boolean wild = now != Cover.WATER && now != Cover.BUILT_UP && forest.get(x, y) == 0;
          boolean unmapped = unknown.get(x, y) > 0.5;
          return room.get(x, y) <= 0 || (wild && unmapped) ? old.get(x, y) : now.code();
        });
  }

  /** Above a half on the cells of no class, which reach unevenly on into new land. */
  private Raster unmapped(ByteRaster old, Dice dice) {
    Raster none = old.where(code -> code == Cover.NONE.code());
    if (!cutout.paint().isNewLand()) {
      return none;
    }
    Raster near =
        Infill.continued(none.combine(room, (share, cells) -> cells > 0 ? Double.NaN : share));
    return Raster.of(
        grid.width(),
        grid.height(),
        (x, y) ->
            near.get(x, y)
                * (1
                    - room.get(x, y)
                        / TINT
                        / (1
                            + dice.smooth(x / COMPARED, y / COMPARED) / 2
                            + dice.smooth(y / TINT, x / TINT) / 3)));
  }

  /** Near the join the new colours take on the old ones' tint, which may be a photograph's. */
  public Colours texture(Colours made) {
    Colours old = cutout.texture().orElse(made);
    Raster compared = room.map(cells -> cells <= -1 && cells > -COMPARED ? 1 : 0);
    double blur = Math.max(COMPARED, TINT_BLUR / grid.cell());
    Raster weight = Filters.blur(compared, blur);
    List<Raster> tints = new ArrayList<>();
    for (int band = 0; band < 3; band++) {
      int index = band;
      Raster miss =
          Raster.of(
              grid.width(),
              grid.height(),
              (x, y) ->
                  compared.get(x, y)
                      * (Colours.part(old.get(x, y), index) - Colours.part(made.get(x, y), index)));
      tints.add(
          Infill.continued(
              Filters.blur(miss, blur)
                  .combine(
                      weight,
                      (sum, share) -> share > 0.05 * COMPARED / blur ? sum / share : Double.NaN)));
    }
    return Colours.of(
        grid.width(),
        grid.height(),
        (x, y) -> {
          double fresh = Infill.ramp(1 + room.get(x, y) / FADE);
          double near = 1 - Infill.ramp(room.get(x, y) / TINT);
          IntToDoubleFunction level =
              band ->
                  (1 - fresh) * Colours.part(old.get(x, y), band)
                      + fresh
                          * (Colours.part(made.get(x, y), band) + near * tints.get(band).get(x, y));
          return fresh == 0
              ? old.get(x, y)
              : Colours.pack(
                  level.applyAsDouble(0), level.applyAsDouble(1), level.applyAsDouble(2));
        });
  }
}
