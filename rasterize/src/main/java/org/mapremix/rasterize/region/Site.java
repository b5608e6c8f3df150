package org.mapremix.rasterize.region;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.ingest.dem.DemFile;
import org.mapremix.ingest.dem.DemGrid;
import org.mapremix.ingest.dem.DemReader;
import org.mapremix.ingest.osm.OsmExtract;
import org.mapremix.ingest.osm.OsmLayers;

/**
 * A region's sources brought onto one grid. This is where the grid is chosen, and where sources
 * that miss each other are refused.
 *
 * @param mapped 1 where the extract has data
 */
record Site(Survey survey, OsmLayers osm, ByteRaster mapped) {
  /** Landmarks this many metres around the grid tell whether its emptier parts are mapped. */
  private static final double SURROUNDINGS = 30_000;

  /** Less of the DEM than this in its inside rectangle is worth a word to the user. */
  private static final double MOST_OF_THE_DEM = 0.85;

  static Site of(RegionSources sources, Progress progress) {
    progress.update("reading heights", 0);
    List<DemFile> dems =
        sources.dems().stream().map(file -> open(file, sources, progress)).toList();
    RegionCell cell = new RegionCell(sources, dems, progress);
    if (sources.osm().isEmpty() && sources.bbox().isEmpty()) {
      return withoutOsm(wholeDem(dems, cell, progress));
    }
    Bounds covered = coveredBy(dems);
    sources.bbox().ifPresent(bbox -> requireOverlap(dems, bbox, "the bbox " + bbox));
    Optional<Grid> asked = sources.bbox().map(bbox -> RegionGrid.around(bbox, cell.of(bbox)));
    if (sources.osm().isEmpty()) {
      return withoutOsm(survey(dems, asked.orElseThrow()));
    }
    Path file = sources.osm().get();
    progress.update("reading OSM", 0.05);
    OsmExtract extract = OsmExtract.read(file, sources.bbox().orElse(covered));
    requireOverlap(dems, extract.bounds(), file + ": its data at " + extract.bounds());
    Grid grid =
        asked.orElseGet(
            () -> {
              Bounds part = mappedPart(extract, covered, file);
              return RegionGrid.around(part, cell.of(part));
            });
    progress.update("resampling heights", 0.5);
    ForkJoinTask<OsmLayers> layers = ForkJoinTask.adapt(() -> extract.layers(grid)).fork();
    Survey survey = survey(dems, grid);
    progress.update("placing features", 0.75);
    return withOsm(survey, extract, layers, file);
  }

  /** A user who puts the sea at 0 m says that zeros are heights. */
  private static DemFile open(Path file, RegionSources sources, Progress progress) {
    DemFile dem = DemReader.open(file, sources.crs());
    return sources.seaLevel().orElse(Double.NaN) == 0
        ? dem.keepingZeros().noting(progress::note)
        : dem.noting(note -> progress.note(note + "; --sea-level 0 takes zeros as sea"));
  }

  private static Site withoutOsm(Survey survey) {
    return new Site(
        survey, OsmLayers.NONE, ByteRaster.zeros(survey.grid().width(), survey.grid().height()));
  }

  private static Site withOsm(
      Survey survey, OsmExtract extract, ForkJoinTask<OsmLayers> placing, Path file) {
    Grid grid = survey.grid();
    Bounds box = new GridProjection(grid).bounds(0);
    ByteRaster mapped =
        MappedArea.of(extract.landmarks(), extract.declaredBounds(), box.widened(SURROUNDINGS))
            .map(area -> area.on(grid))
            .orElseGet(() -> ByteRaster.zeros(grid.width(), grid.height()));
    OsmLayers layers = placing.join();
    if (layers.equals(OsmLayers.NONE) && mapped.count(value -> value != 0) == 0) {
      throw BadInputException.of(
          file,
          box.intersects(extract.bounds())
              ? "it has no roads, waterways, buildings or land cover in " + box
              : "its data at " + extract.bounds() + " misses the bbox");
    }
    return new Site(survey, layers, mapped);
  }

  /** Falls back on the header and then on the nodes for a file with no roads or buildings. */
  private static Bounds mappedPart(OsmExtract extract, Bounds covered, Path file) {
    List<Coordinate> landmarks = extract.landmarks();
    Optional<Bounds> part =
        landmarks.isEmpty()
            ? Optional.of(extract.declaredBounds().orElse(extract.bounds()))
            : MappedArea.of(landmarks, extract.declaredBounds(), covered).map(MappedArea::bounds);
    return part.flatMap(covered::intersection)
        .orElseThrow(
            () -> BadInputException.of(file, "its mapped part misses the DEM at " + covered));
  }

  private static Survey wholeDem(List<DemFile> dems, RegionCell choice, Progress progress) {
    boolean local = dems.stream().allMatch(dem -> dem.grid().crs().isEmpty());
    if (!local) {
      dems.forEach(Site::boundsOf);
    }
    List<DemGrid> tiles = dems.stream().map(DemFile::grid).toList();
    Grid usual = RegionGrid.around(tiles, choice.usual());
    double cell = choice.of(Math.max(usual.widthMetres(), usual.heightMetres()));
    Survey whole = survey(dems, RegionGrid.around(tiles, cell));
    Survey inside =
        whole.cut(DemInterior.aroundGaps(whole, tiles).orElseGet(() -> DemInterior.of(whole)));
    double kept = inside.measuredCells() / (double) whole.measuredCells();
    if (kept == 0) {
      throw new BadInputException(
          names(dems) + ": no rectangle of heights; choose one with --bbox");
    }
    if (kept < MOST_OF_THE_DEM) {
      progress.note(
          "the largest rectangle inside the DEM holds "
              + Math.round(100 * kept)
              + "% of it; --bbox chooses another area");
    }
    if (!local) {
      return inside;
    }
    progress.note("the DEM names no coordinate system: read as local metres (--crs places it)");
    Grid centred = Grid.invented(inside.grid().width(), inside.grid().height(), cell);
    return new Survey(centred, inside.heights(), inside.inside(), inside.demCell());
  }

  private static Survey survey(List<DemFile> dems, Grid grid) {
    Survey survey = Survey.of(dems, grid);
    if (survey.measuredCells() == 0) {
      throw new BadInputException(names(dems) + ": every height in the area is missing");
    }
    return survey;
  }

  private static void requireOverlap(List<DemFile> dems, Bounds area, String what) {
    if (dems.stream().noneMatch(dem -> boundsOf(dem).intersects(area))) {
      throw new BadInputException(
          what + " misses the DEM " + names(dems) + ", which covers " + coveredBy(dems));
    }
  }

  private static Bounds coveredBy(List<DemFile> dems) {
    return dems.stream().map(Site::boundsOf).reduce(Bounds::union).orElseThrow();
  }

  private static Bounds boundsOf(DemFile dem) {
    return dem.grid()
        .bounds()
        .orElseThrow(
            () ->
                BadInputException.of(
                    dem.path(),
                    "it names no coordinate system, so it has no place on Earth;"
                        + " give one with --crs, such as --crs EPSG:2154"));
  }

  private static String names(List<DemFile> dems) {
    return dems.stream().map(dem -> dem.path().toString()).collect(Collectors.joining(", "));
  }
}
