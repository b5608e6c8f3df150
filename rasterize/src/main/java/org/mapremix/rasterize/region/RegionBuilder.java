package org.mapremix.rasterize.region;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.ingest.dem.DemFile;
import org.mapremix.ingest.dem.DemReader;
import org.mapremix.rasterize.Coverages;

/** Builds a region from real elevation models and an OpenStreetMap extract. */
public final class RegionBuilder {
  private RegionBuilder() {}

  public static GeoMap build(RegionSources sources, Progress progress) {
    progress.update("reading heights", 0);
    List<DemFile> dems =
        sources.dems().stream().map(f -> DemReader.open(f, sources.crs())).toList();
    Grid whole =
        sources.bbox().isPresent()
            ? RegionGrid.around(sources.bbox().get(), sources.cell())
            : RegionGrid.around(dems.stream().map(DemFile::grid).toList(), sources.cell());
    Survey survey = Survey.of(dems, whole);
    if (survey.measuredCells() == 0) {
      throw new BadInputException("the DEM has no heights in the area");
    }
    if (sources.bbox().isEmpty()) {
      survey = survey.cut(DemInterior.of(survey));
    }
    progress.update("filling voids", 0.6);
    Grid grid = survey.grid();
    ByteRaster measured = survey.measured();
    ByteRaster sea = DemSea.of(survey, patch -> false);
    float[] values = survey.heights().values();
    for (int i = 0; i < values.length; i++) {
      if (sea.values()[i] != 0 && !(values[i] <= 0)) {
        values[i] = 0;
      }
    }
    Raster heights = survey.heights();
    VoidFill.fill(heights);
    progress.note(
        String.format(
            Locale.ROOT,
            "filled %.2f%% of the cells",
            100.0 * measured.count(v -> v == 0) / grid.cells()));
    Features features =
        new Features(
            List.of(),
            List.of(),
            List.of(),
            MaskOutline.of(sea, grid.cell()).stream().map(p -> new WaterBody(p, true)).toList());
    return new GeoMap(
        grid,
        new MapInfo(
            sources.attribution(),
            Map.of(MapInfo.DEM_CELL, Math.round(survey.demCell() * 100) / 100.0)),
        heights,
        ByteRaster.of(grid.width(), grid.height(), (x, y) -> sea.get(x, y) * Water.SEA),
        features,
        Coverages.of(grid, features),
        Optional.of(ByteRaster.zeros(grid.width(), grid.height())),
        Optional.of(ByteRaster.zeros(grid.width(), grid.height())),
        Optional.of(measured));
  }
}
