package org.mapremix.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mapremix.core.grid.Grid;

/**
 * The commands with which osmium and GDAL make a region's layers on the same grid. They do less
 * than {@code region}: cells are only marked, all cover is one class, no void is filled, and there
 * is no sea, mapped area or preview.
 */
final class GdalRegion {
  private static final String ROADS =
      "motorway,motorway_link,trunk,trunk_link,primary,primary_link,secondary,secondary_link,"
          + "tertiary,tertiary_link,unclassified,road,residential,living_street,service";
  private static final String RIVERS = "river,canal,stream,ditch,drain";

  private static final List<Map.Entry<String, String>> LAYERS =
      List.of(
          Map.entry("roads", oneOf("highway", ROADS)),
          Map.entry("rivers", oneOf("waterway", RIVERS)),
          Map.entry("buildings", "building IS NOT NULL"),
          Map.entry("water", oneOf("natural", "water")),
          Map.entry(
              "cover", "landuse IS NOT NULL OR \"natural\" IS NOT NULL OR leisure IS NOT NULL"));

  private GdalRegion() {}

  static List<List<String>> commands(Path dem, Path osm, Grid grid, Path folder) {
    Path heights = folder.resolve("height.tif");
    Path shapes = folder.resolve("all.geojson");
    List<List<String>> commands = new ArrayList<>();
    commands.add(
        words(
            List.of("gdalwarp", "-q", "-overwrite", "-r", "cubic", "-ot", "Float32"),
            List.of("-t_srs", "EPSG:" + grid.epsg(), "-tr", grid.cell(), grid.cell()),
            List.of("-te", grid.west(), grid.north() - grid.heightMetres()),
            List.of(grid.west() + grid.widthMetres(), grid.north(), dem, heights)));
    commands.add(
        words(
            List.of(
                "osmium",
                "export",
                "--geometry-types=linestring,polygon",
                "-O",
                "-o",
                shapes,
                osm)));
    for (Map.Entry<String, String> layer : LAYERS) {
      // gdal_rasterize reprojects only onto a raster that exists.
      Path raster = folder.resolve(layer.getKey() + ".tif");
      commands.add(
          words(List.of("gdal_create", "-q", "-if", heights, "-ot", "Byte", "-burn", 0, raster)));
      commands.add(
          words(
              List.of(
                  "gdal_rasterize",
                  "-q",
                  "-burn",
                  255,
                  "-where",
                  layer.getValue(),
                  shapes,
                  raster)));
    }
    return commands;
  }

  private static String oneOf(String key, String values) {
    return "\"" + key + "\" IN ('" + values.replace(",", "','") + "')";
  }

  private static List<String> words(List<?>... parts) {
    return Arrays.stream(parts).flatMap(List::stream).map(String::valueOf).toList();
  }
}
