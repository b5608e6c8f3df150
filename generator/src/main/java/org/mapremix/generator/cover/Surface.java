package org.mapremix.generator.cover;

import java.util.Arrays;
import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.model.Exposure;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;
import org.mapremix.rasterize.Coverages;

/**
 * The parts of a texture that are rules: each class of cover draws pix2pix's broad colour toward
 * one of its own, and water, roads and roofs cover their share of each cell.
 */
public final class Surface {
  /** The colours of farmland, of which each parcel has one. All colours here are 0xRRGGBB. */
  private static final int[] CROPS = {
    0xb9a66a, 0x7f9449, 0x9a8560, 0x6c8a42, 0xc4b57e, 0x8c9c55, 0x85704f, 0xa3a35e
  };

  // Open water, the sea at its shore, rivers and the shores of lakes, rivers in arid land, and
  // roads.
  private static final int DEEP = 0x1d4466;
  private static final int SHALLOW = 0x37737f;
  private static final int RIVER = 0x3a6068;
  private static final int DRY_BED = 0xd2c2a0;
  private static final int ROAD = 0x99948a;

  /** The ground at the foot of a wall, at game scale. */
  private static final int YARD = 0x8a8672;

  // Roofs in temperate, alpine and hot climates.
  private static final int TILED_ROOF = 0xa5644c;
  private static final int SLATE_ROOF = 0x77706c;
  private static final int PALE_ROOF = 0xc2b8a8;

  // Water darkens with its share of the surroundings, blurred by this many metres. For the sea that
  // share is raised to this power, which widens the shallows.
  private static final int SHORE_BLUR = 200;
  private static final int SHALLOWS_POWER = 4;

  // The grain is noise of ±0.5 in each cell, plus smooth noise this many cells wide and this
  // strong.
  private static final double MOTTLE = 3.0;
  private static final double MOTTLE_WEIGHT = 0.5;

  /**
   * Roads and roofs show as this many times their share of a cell, or they would vanish on coarse
   * maps. Not so at game scale.
   */
  private static final int BUILT_GAIN = 2;

  /**
   * How a class of cover is painted: {@code pull} is the share of {@code colour} in the mix with
   * pix2pix's, and {@code grain} the share by which brightness varies.
   */
  private record Look(int colour, double pull, double grain) {}

  private Surface() {}

  /**
   * A texture by rule alone, with noise in place of a learned pattern.
   *
   * @param ground red, green and blue as pix2pix gives them, at any size
   */
  public static Colours paint(
      GeoMap map, LandCover cover, List<Raster> ground, Climate climate, Dice dice) {
    Colours land = grained(cover, flat(cover, ground, climate), climate, dice);
    return covered(map, cover, land, offshore(map), climate);
  }

  /** The share of water round each cell, by which water darkens. */
  @Internal
  public static Raster offshore(GeoMap map) {
    return Filters.blur(
        map.water().where(kind -> kind != Water.LAND), SHORE_BLUR / map.grid().cell());
  }

  /** The mean colour of each cell's class, or of its crop, on that {@code ground}. */
  @Internal
  public static Colours flat(LandCover cover, List<Raster> ground, Climate climate) {
    int width = cover.classes().width();
    int height = cover.classes().height();
    List<Raster> base =
        ground.stream()
            .map(
                band ->
                    Resampling.resize(band.map(level -> 255 * Exposure.of(level)), width, height))
            .toList();
    Look[] looks = looks(climate);
    return Colours.of(
        width,
        height,
        (x, y) -> {
          Cover kind = Cover.of(cover.classes().get(x, y));
          Look look = looks[kind.code()];
          return mix(
              Colours.pack(base.get(0).get(x, y), base.get(1).get(x, y), base.get(2).get(x, y)),
              kind == Cover.FARMLAND
                  ? CROPS[cover.variety().get(x, y) % CROPS.length]
                  : look.colour,
              look.pull);
        });
  }

  /** Flat colours with noise, which is the baseline that a learned pattern is measured against. */
  @Internal
  public static Colours grained(LandCover cover, Colours flat, Climate climate, Dice dice) {
    Look[] looks = looks(climate);
    return grained(flat, (x, y) -> looks[Cover.of(cover.classes().get(x, y)).code()].grain, dice);
  }

  /** The same noise, of any {@code strength}: the share by which brightness varies. */
  @Internal
  public static Colours grained(Colours flat, Raster.Cells strength, Dice dice) {
    return Colours.of(
        flat.width(),
        flat.height(),
        (x, y) -> {
          double noise =
              dice.uniform(x, y) - 0.5 + MOTTLE_WEIGHT * dice.smooth(x / MOTTLE, y / MOTTLE);
          return mix(0, flat.get(x, y), 1 + strength.at(x, y) * noise);
        });
  }

  /**
   * The land's colours under water, roads and roofs. A window's {@link #offshore} is the whole's.
   */
  @Internal
  public static Colours covered(
      GeoMap map, LandCover cover, Colours land, Raster offshore, Climate climate) {
    Grid grid = map.grid();
    int roof =
        climate == Climate.TEMPERATE
            ? TILED_ROOF
            : climate == Climate.ALPINE ? SLATE_ROOF : PALE_ROOF;
    boolean fine = grid.isGameScale();
    Coverage covered = fine ? onTheGround(map) : map.coverage();
    return Colours.of(
        grid.width(),
        grid.height(),
        (x, y) -> {
          Cover kind = Cover.of(cover.classes().get(x, y));
          int colour;
          if (kind == Cover.WATER) {
            colour =
                map.water().get(x, y) == Water.SEA
                    ? mix(SHALLOW, DEEP, Math.pow(offshore.get(x, y), SHALLOWS_POWER))
                    : mix(RIVER, DEEP, offshore.get(x, y));
          } else {
            double river = covered.rivers().get(x, y) / 255.0;
            colour =
                mix(
                    land.get(x, y),
                    climate == Climate.ARID ? DRY_BED : RIVER,
                    fine ? river : Math.sqrt(river));
          }
          if (fine) {
            colour = mix(colour, ROAD, covered.roads().get(x, y) / 255.0);
            return isDeepUnderRoof(covered.buildings(), x, y)
                ? roof
                : mix(colour, YARD, covered.buildings().get(x, y) / 255.0);
          }
          colour = mix(colour, ROAD, Math.min(1, BUILT_GAIN * covered.roads().get(x, y) / 255.0));
          return mix(colour, roof, Math.min(1, BUILT_GAIN * covered.buildings().get(x, y) / 255.0));
        });
  }

  /** Without bridges and tunnels, which leave the ground its own colour. */
  private static Coverage onTheGround(GeoMap map) {
    List<Road> roads =
        map.features().roads().stream().filter(road -> !road.bridge() && !road.tunnel()).toList();
    return new Coverage(
        map.coverage().rivers(),
        Coverages.of(map.grid(), new Features(List.of(), roads, List.of(), List.of())).roads(),
        map.coverage().buildings());
  }

  /**
   * Whether an engine that blends the cell with its neighbours shows none of it outside a house.
   */
  private static boolean isDeepUnderRoof(ByteRaster roofs, int x, int y) {
    return roofs.get(x, y) == 255
        && roofs.clamped(x - 1, y) + roofs.clamped(x + 1, y) > 255 + 127
        && roofs.clamped(x, y - 1) + roofs.clamped(x, y + 1) > 255 + 127;
  }

  private static Look[] looks(Climate climate) {
    return Arrays.stream(Cover.values()).map(kind -> look(kind, climate)).toArray(Look[]::new);
  }

  /** The table of looks. In arid land scrub, rock and sand keep most of pix2pix's colour. */
  private static Look look(Cover kind, Climate climate) {
    boolean arid = climate == Climate.ARID;
    return switch (kind) {
      case FOREST -> new Look(0x2a4526, 0.6, 0.22);
      case FARMLAND -> new Look(0, 0.62, 0.04);
      case MEADOW -> new Look(0x7c9350, 0.45, 0.08);
      case SCRUB -> new Look(0x66703f, arid ? 0.22 : 0.45, 0.18);
      case ROCK -> arid ? new Look(0x7d6650, 0.3, 0.16) : new Look(0x8f8a82, 0.65, 0.22);
      case SAND -> new Look(0xd6bc8e, 0.25, 0.05);
      case SNOW -> new Look(0xf4f7fb, 0.88, 0.03);
      case BUILT_UP -> new Look(arid ? 0xb5a488 : 0x868a68, 0.55, 0.15);
      case WATER, NONE -> new Look(0, 0, 0);
    };
  }

  private static int mix(int from, int to, double share) {
    return share == 0
        ? from
        : Colours.pack(
            Colours.part(from, 0) * (1 - share) + Colours.part(to, 0) * share,
            Colours.part(from, 1) * (1 - share) + Colours.part(to, 1) * share,
            Colours.part(from, 2) * (1 - share) + Colours.part(to, 2) * share);
  }
}
