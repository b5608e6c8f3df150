package org.mapremix.generator.cover;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;

/**
 * Gives every cell a class of cover. Water, houses, beaches, drawn forest, snow and cliffs come
 * first, in that order; the fields decide the rest, by whole parcels where the land is farmed.
 */
public final class CoverStage {
  // Ground with more rise over run than this is rock. Noise moves the limit by up to the second
  // number.
  private static final double CLIFF = 1.05;
  private static final double CLIFF_NOISE = 0.1;

  /** The rise over run from which no ground is farmed. */
  private static final double STEEPEST_PARCEL = 0.22;

  // Level ground gets 1 + this many times the meadow, and the scrub, of ground with the mean slope.
  private static final double MEADOW_SHYNESS = 3;
  private static final double SCRUB_SHYNESS = 0.5;

  /** Share of the ground under roofs from which it counts as built up. */
  private static final double BUILT_UP = 0.025;

  /**
   * Metres by which roofs are blurred, so that the ground between houses counts as built up too.
   */
  private static final int ROOF_BLUR = 25;

  // How settled a place is: the share of roofs, blurred by this many metres, times this gain, up to
  // 1. The gain is high so that a hamlet has its fields too.
  private static final int SETTLED_BLUR = 300;
  private static final int SETTLED_GAIN = 200;

  // Noise of this width in metres makes edges ragged. It shifts those of drawn forest and of
  // unfarmed cover sideways, and the snow line up or down, by up to these metres.
  private static final int EDGE_NOISE = 130;
  private static final int FOREST_SHIFT = 60;
  private static final int WILD_SHIFT = 50;
  private static final int SNOW_SHIFT = 40;

  // The width in metres of finer noise, and its strength beside that.
  private static final int FRINGE = 11;
  private static final double FRINGE_SHARE = 0.13;

  // Metres: the width of the noise that makes clearings, and of that which groups them. Their sum
  // must pass this.
  private static final int CLEARING = 110;
  private static final int CLEARINGS = 700;
  private static final double RARITY = 0.92;

  /** What a class's score gains where the {@link Lie} of the land suits it. */
  private static final double LIE_WEIGHT = 1.2;

  // Metres by which the snow line falls for a slope of 1 that faces north, rises with the square of
  // the steepness, and lies below the given line on level ground.
  private static final int SNOW_NORTH = 250;
  private static final int SNOW_STEEP = 350;
  private static final int SNOW_LEVEL = 130;

  // At game scale: the metres by which heights are blurred, lest each bump be another class, and
  // the metres round a house that are built up, which noise of this width changes by up to a third.
  private static final double BUMPS = 4;
  private static final double GARDEN = 15;
  private static final double GARDEN_NOISE = 30;

  private final GeoMap map;
  private final OldCover old;
  private final Dice dice;
  private final Raster height;
  private final Raster steepness;
  private final Raster roofs;

  public CoverStage(GeoMap map, Dice dice) {
    this(map, OldCover.NONE, dice);
  }

  /** For a window of a finished map. */
  @Internal
  public CoverStage(GeoMap map, OldCover old, Dice dice) {
    this.old = old;
    this.map = map;
    this.dice = dice;
    Grid grid = map.grid();
    height = grid.isGameScale() ? Filters.blur(map.height(), BUMPS / grid.cell()) : map.height();
    steepness = Filters.slope(height).map(rise -> rise / grid.cell());
    ByteRaster buildings = map.coverage().buildings();
    roofs =
        Filters.blur(
            Raster.of(grid.width(), grid.height(), (x, y) -> buildings.get(x, y) / 255.0),
            ROOF_BLUR / grid.cell());
  }

  /**
   * @param drawnForest 1 on green paint, at any size
   * @param snowLine metres; infinite where no snow lies
   */
  public LandCover run(
      Map<Cover, Raster> fields, Climate climate, ByteRaster drawnForest, double snowLine) {
    Grid grid = map.grid();
    Raster coarse = fields.get(Cover.FOREST);
    Raster settled =
        Filters.blur(
                Resampling.resize(roofs, coarse.width(), coarse.height()),
                SETTLED_BLUR / grid.widthMetres() * coarse.width())
            .map(share -> Math.max(0, Math.min(1, SETTLED_GAIN * share)));
    Raster slopes = Resampling.resize(steepness, coarse.width(), coarse.height());
    Raster land =
        Resampling.resize(
            map.water().where(kind -> kind == Water.LAND), coarse.width(), coarse.height());
    Map<Cover, Raster> shares = new EnumMap<>(fields);
    shares.put(Cover.MEADOW, bySlope(fields.get(Cover.MEADOW), slopes, land, MEADOW_SHYNESS));
    shares.put(Cover.SCRUB, bySlope(fields.get(Cover.SCRUB), slopes, land, SCRUB_SHYNESS));
    CoverSampler sampler = new CoverSampler(grid, shares, settled, slopes, climate, dice);
    sampler.carryOn(old, dice.fork("join"));
    if (grid.isGameScale() && old.equals(OldCover.NONE) && climate != Climate.ARID) {
      sampler.keepSomeForest(map.water());
    }
    Parcels parcels = new Parcels(grid, dice.fork("parcels"));
    Raster forest = drawnForest.where(flag -> flag != 0);
    Raster beaches = Beaches.of(map);
    Lie lie = new Lie(height, steepness, grid.cell());
    Dice clearings = dice.fork("clearings");
    Dice ragged = dice.fork("edges");
    ByteRaster builtUp = builtUp(dice.fork("gardens"));
    LandCover fielded = LandCover.blank(grid);
    ByteRaster classes =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (column, row) -> {
              if (map.water().get(column, row) != Water.LAND) {
                return Cover.WATER.code();
              }
              if (builtUp.get(column, row) > 0) {
                return Cover.BUILT_UP.code();
              }
              if (beaches.get(column, row) > 0) {
                return Cover.SAND.code();
              }
              double x = (column + 0.5) * grid.cell();
              double y = (row + 0.5) * grid.cell();
              double east = ragged(ragged, x, y);
              double south = ragged(ragged, y, x + 99 * EDGE_NOISE);
              if (forest.sample(
                      (x + FOREST_SHIFT * east) / grid.widthMetres() * forest.width(),
                      (y + FOREST_SHIFT * south) / grid.heightMetres() * forest.height())
                  > 0.5) {
                return Cover.FOREST.code();
              }
              double steep = steepness.get(column, row);
              if (snowy(
                  column,
                  row,
                  snowLine + SNOW_SHIFT * (south - 2 * lie.favour(Cover.SNOW, column, row)))) {
                return Cover.SNOW.code();
              }
              if (steep > CLIFF + CLIFF_NOISE * east) {
                return Cover.ROCK.code();
              }
              if (steep < STEEPEST_PARCEL) {
                Parcels.Parcel parcel = parcels.at(x, y);
                Cover cover = sampler.at(parcel.x(), parcel.y());
                if (cover == Cover.FARMLAND) {
                  fielded.assign(column, row, parcel);
                  return cover.code();
                }
              }
              Cover wild =
                  sampler.at(
                      x + WILD_SHIFT * east,
                      y + WILD_SHIFT * south,
                      cover -> LIE_WEIGHT * lie.favour(cover, column, row));
              if (wild == Cover.FOREST && isClearing(clearings, x + FOREST_SHIFT * south, y)) {
                return Cover.MEADOW.code();
              }
              return (wild != Cover.FARMLAND
                      ? wild
                      : climate == Climate.ARID ? Cover.SCRUB : Cover.MEADOW)
                  .code();
            });
    return grid.isGameScale() ? LandCover.parcelled(grid, classes, dice) : fielded.with(classes);
  }

  /** As much as the field has on the land, spread so that gentler ground gets more. */
  private static Raster bySlope(Raster field, Raster slopes, Raster land, double shyness) {
    ToDoubleFunction<Raster> mean =
        values ->
            values.combine(land, (value, share) -> value * share).mean() / (land.mean() + 1e-9);
    double usual = mean.applyAsDouble(slopes) + 1e-9;
    Raster weights = slopes.map(slope -> 1 / (1 + shyness * slope / usual));
    double gain = mean.applyAsDouble(field) / (mean.applyAsDouble(weights) + 1e-9);
    return weights.map(weight -> gain * weight);
  }

  /** Clearings come in groups. The point is in map metres. */
  private static boolean isClearing(Dice noise, double x, double y) {
    return noise.smooth(x / CLEARING, y / CLEARING) + noise.smooth(y / CLEARINGS, x / CLEARINGS) / 2
        > RARITY;
  }

  /** Noise at a point in map metres. Fine cells also get a fringe, as of single trees. */
  private double ragged(Dice noise, double x, double y) {
    double broad = noise.smooth(x / EDGE_NOISE, y / EDGE_NOISE);
    return map.grid().cell() > FRINGE
        ? broad
        : broad + FRINGE_SHARE * noise.smooth(y / FRINGE, x / FRINGE);
  }

  private ByteRaster builtUp(Dice own) {
    Grid grid = map.grid();
    if (!grid.isGameScale()) {
      return ByteRaster.of(
          grid.width(), grid.height(), (x, y) -> roofs.get(x, y) > BUILT_UP ? 1 : 0);
    }
    byte[] houses = map.coverage().buildings().values();
    Raster away = DistanceTransform.to(grid.width(), grid.height(), cell -> houses[cell] != 0);
    double step = grid.cell() / GARDEN_NOISE;
    return ByteRaster.of(
        grid.width(),
        grid.height(),
        (x, y) -> {
          double gardens = away.get(x, y) * grid.cell() / GARDEN;
          return gardens < 2 && gardens < 1 + own.smooth(x * step, y * step) / 3 ? 1 : 0;
        });
  }

  /** Snow lies lower on slopes that face north, and higher on steep ones. */
  private boolean snowy(int x, int y, double line) {
    double northward =
        (height.clamped(x, y + 1) - height.clamped(x, y - 1)) / (2 * map.grid().cell());
    return height.get(x, y)
            + SNOW_NORTH * northward
            - SNOW_STEEP * Math.pow(steepness.get(x, y), 2)
            + SNOW_LEVEL
        > line;
  }
}
