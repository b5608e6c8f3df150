package org.mapremix.rasterize.region;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.ingest.imagery.Imagery;
import org.mapremix.ingest.osm.OsmExtract;
import org.mapremix.ingest.osm.OsmLayers;
import org.mapremix.rasterize.Coverages;

/** Builds a region from real elevation models and an OpenStreetMap extract. */
public final class RegionBuilder {
  private static final double READING_SHARE = 0.7;
  private static final double HIGHEST_SUMMIT = 8900;

  /** Metres by which a coarse DEM may miss a sharp summit. */
  private static final double SUMMIT_ERROR = 400;

  private RegionBuilder() {}

  /** The same sources always give the same region. */
  public static GeoMap build(RegionSources sources, Progress progress) {
    Optional<Imagery> imagery = sources.imagery().map(file -> Imagery.open(file, sources.crs()));
    Site site = Site.of(sources, progress.part(0, READING_SHARE));
    Grid grid = site.survey().grid();
    Features land = site.osm().features();
    ByteRaster measured = site.survey().measured();

    progress.update("drawing layers", READING_SHARE);
    Coverage coverage = Coverages.of(grid, land);
    Sea sea = sea(site, coverage, sources.seaLevel(), progress);
    ByteRaster water = water(grid, sea, land.water());
    ByteRaster cover = CoverPainter.paint(grid, site.osm().cover(), water);

    progress.update("filling voids", 0.9);
    Raster heights = site.survey().heights();
    sea.level(heights);
    VoidFill.fill(heights);
    report(site.osm(), heights, measured, progress);
    GeoMap region =
        new GeoMap(
            grid,
            info(sources, site.survey()),
            heights,
            water,
            withSea(land, sea).withPlaces(grounded(land.places(), grid, heights)),
            coverage,
            Optional.of(cover),
            Optional.of(site.mapped()),
            Optional.of(measured),
            Optional.empty());
    return imagery.map(picture -> withImagery(region, picture, progress)).orElse(region);
  }

  /** A map's sea is at 0 m, so the heights are moved to count from a sea at another level. */
  private static Sea sea(Site site, Coverage coverage, OptionalDouble named, Progress progress) {
    Survey survey = site.survey();
    if (named.isEmpty()) {
      Sea sea = Sea.of(survey, site.osm(), coverage, site.mapped());
      if (site.osm().coastline().isEmpty()) {
        SeaDoubts.report(survey.heights(), sea.mask(), progress);
      }
      return sea;
    }
    double level = named.getAsDouble();
    Sea sea = Sea.at(survey, level);
    if (sea.mask().count(value -> value != 0) == 0) {
      if (level != RegionSources.NO_SEA) {
        progress.note(
            "there is no sea: no broad ground at or below --sea-level reaches the border");
      }
    } else if (level != 0) {
      float[] heights = survey.heights().values();
      for (int cell = 0; cell < heights.length; cell++) {
        heights[cell] -= (float) level;
      }
      progress.note("heights are counted from the sea, which is at " + level + " m in the DEM");
    }
    return sea;
  }

  private static GeoMap withImagery(GeoMap region, Imagery imagery, Progress progress) {
    progress.update("resampling imagery", 0.95);
    return region
        .withTexture(Drape.of(imagery, region.grid(), progress))
        .withDetail(MapInfo.IMAGERY_CELL, toCentimetre(imagery.grid().cellMetres()));
  }

  private static double toCentimetre(double metres) {
    return Math.round(metres * 100) / 100.0;
  }

  private static ByteRaster water(Grid grid, Sea sea, List<WaterBody> lakes) {
    ByteRaster lake = Coverages.mask(grid, lakes.stream().map(WaterBody::outline).toList());
    return ByteRaster.of(
        grid.width(),
        grid.height(),
        (x, y) ->
            sea.mask().get(x, y) != 0 ? Water.SEA : lake.get(x, y) != 0 ? Water.LAKE : Water.LAND);
  }

  private static Features withSea(Features land, Sea sea) {
    Stream<WaterBody> seas = sea.outlines().stream().map(outline -> new WaterBody(outline, true));
    return land.withWater(Stream.concat(seas, land.water().stream()).toList());
  }

  /** A peak keeps its surveyed height unless the DEM belies it. Other places take the ground's. */
  private static List<Place> grounded(List<Place> places, Grid grid, Raster heights) {
    return places.stream()
        .map(
            place -> {
              double ground =
                  heights.clamped((int) (place.x() / grid.cell()), (int) (place.y() / grid.cell()));
              return new Place(
                  place.name(),
                  place.kind(),
                  place.x(),
                  place.y(),
                  place.size(),
                  Math.abs(place.elevation() - ground) <= SUMMIT_ERROR
                      ? place.elevation()
                      : ground);
            })
        .toList();
  }

  /** Files are named without their folders, which say nothing to whoever gets the region. */
  private static MapInfo info(RegionSources sources, Survey survey) {
    Map<String, Object> options = new TreeMap<>();
    options.put("dem", sources.dems().stream().map(RegionBuilder::name).toList());
    sources.osm().ifPresent(file -> options.put("osm", name(file)));
    sources.imagery().ifPresent(file -> options.put("imagery", name(file)));
    sources.bbox().ifPresent(bbox -> options.put("bbox", bbox.edges()));
    sources.crs().ifPresent(crs -> options.put("crs", crs.toString()));
    sources
        .seaLevel()
        .ifPresent(
            level -> options.put("seaLevel", level == RegionSources.NO_SEA ? "none" : level));
    Stream<String> osmCredit = sources.osm().stream().map(file -> OsmExtract.ATTRIBUTION);
    return new MapInfo(
        Stream.concat(osmCredit, sources.attribution().stream()).distinct().toList(),
        Map.of(MapInfo.DEM_CELL, toCentimetre(survey.demCell()), "sources", options));
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }

  private static void report(
      OsmLayers osm, Raster heights, ByteRaster measured, Progress progress) {
    int filled = measured.count(value -> value == 0);
    if (filled > 0) {
      progress.note(
          String.format(
              Locale.ROOT,
              "%d cells (%.2f%%) had no height in the DEM and were filled",
              filled,
              100.0 * filled / measured.values().length));
    }
    if (heights.max() > HIGHEST_SUMMIT) {
      progress.note("the DEM rises above any summit on Earth: its heights may not be in metres");
    }
    if (osm.brokenWays() > 0) {
      progress.note("ways split at nodes that the extract lacks: " + osm.brokenWays());
    }
    if (osm.cutAreas() > 0) {
      progress.note("areas closed along the edge of the extract: " + osm.cutAreas());
    }
    if (osm.openAreas() > 0) {
      progress.note("areas left out because their outline does not close: " + osm.openAreas());
    }
  }
}
