package org.mapremix.generator.cover;

import java.util.Map;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;

/**
 * Gives every cell a class of cover. Water, houses, drawn forest, snow and cliffs come first, in
 * that order; the fields decide the rest, by whole parcels where the land is farmed.
 */
public final class CoverStage {
  /** Rise over run. */
  private static final double CLIFF = 1.05;

  private static final double STEEPEST_PARCEL = 0.22;

  /** Share of the ground under roofs from which it counts as built up. */
  private static final double BUILT_UP = 0.025;

  private final GeoMap map;
  private final Dice dice;
  private final Raster steepness;
  private final Raster roofs;

  public CoverStage(GeoMap map, Dice dice) {
    this.map = map;
    this.dice = dice;
    Grid grid = map.grid();
    steepness = Filters.slope(map.height()).map(rise -> rise / grid.cell());
    ByteRaster buildings = map.coverage().buildings();
    roofs =
        Filters.blur(
            Raster.of(grid.width(), grid.height(), (x, y) -> buildings.get(x, y) / 255.0),
            25 / grid.cell());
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
                300 / grid.widthMetres() * coarse.width())
            .map(share -> Math.max(0, Math.min(1, 200 * share)));
    CoverSampler sampler =
        new CoverSampler(
            grid,
            fields,
            settled,
            Resampling.resize(steepness, coarse.width(), coarse.height()),
            climate,
            dice);
    Parcels parcels = new Parcels(grid, dice.fork("parcels"));
    Raster forest = drawnForest.where(flag -> flag != 0);
    Dice ragged = dice.fork("edges");
    ByteRaster variety = ByteRaster.zeros(grid.width(), grid.height());
    ByteRaster classes =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (column, row) -> {
              if (map.water().get(column, row) != Water.LAND) {
                return Cover.WATER.code();
              }
              if (roofs.get(column, row) > BUILT_UP) {
                return Cover.BUILT_UP.code();
              }
              double x = (column + 0.5) * grid.cell();
              double y = (row + 0.5) * grid.cell();
              double east = ragged.smooth(x / 130, y / 130);
              double south = ragged.smooth(y / 130, 99 + x / 130);
              if (forest.sample(
                      (x + 60 * east) / grid.widthMetres() * forest.width(),
                      (y + 60 * south) / grid.heightMetres() * forest.height())
                  > 0.5) {
                return Cover.FOREST.code();
              }
              double steep = steepness.get(column, row);
              if (snowy(column, row, snowLine + 40 * south)) {
                return Cover.SNOW.code();
              }
              if (steep > CLIFF + 0.1 * east) {
                return Cover.ROCK.code();
              }
              if (steep < STEEPEST_PARCEL) {
                Parcels.Parcel parcel = parcels.at(x, y);
                Cover cover = sampler.at(parcel.x(), parcel.y());
                if (cover == Cover.FARMLAND) {
                  variety.set(column, row, (int) (256 * parcel.luck()));
                  return cover.code();
                }
              }
              Cover wild = sampler.at(x + 50 * east, y + 50 * south);
              return (wild != Cover.FARMLAND
                      ? wild
                      : climate == Climate.ARID ? Cover.SCRUB : Cover.MEADOW)
                  .code();
            });
    return new LandCover(classes, variety);
  }

  /** Snow lies lower on slopes that face north, and higher on steep ones. */
  private boolean snowy(int x, int y, double line) {
    Raster height = map.height();
    double northward =
        (height.clamped(x, y + 1) - height.clamped(x, y - 1)) / (2 * map.grid().cell());
    return height.get(x, y) + 250 * northward - 350 * Math.pow(steepness.get(x, y), 2) + 130 > line;
  }
}
