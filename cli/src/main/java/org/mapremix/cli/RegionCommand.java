package org.mapremix.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.jobs.order.RegionOrder;
import org.mapremix.rasterize.region.RegionSources;
import org.mapremix.worker.Mapremix;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mapremix region}: real data to a map folder. */
@Command(
    name = "region",
    description = "Builds a map folder from real elevation models and an OpenStreetMap extract.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  mapremix region --dem N42E001.hgt.zip --osm andorra-latest.osm.pbf --out andorra",
      "  mapremix region --bbox 1.45,42.45,1.62,42.58 --download --out andorra"
    })
final class RegionCommand implements Callable<Integer> {
  private static final double DOWNLOAD_SHARE = 0.6;

  @Spec CommandSpec spec;

  @Option(
      names = "--dem",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Elevation models: GeoTIFF, ESRI ASCII, .flt, XYZ or SRTM .hgt. Several are mosaicked.")
  List<Path> dems = new ArrayList<>();

  @Option(
      names = "--osm",
      paramLabel = "FILE",
      description = "An OpenStreetMap extract: PBF, XML or Overpass JSON, also gzipped or bzipped.")
  Optional<Path> osm = Optional.empty();

  @Option(
      names = "--imagery",
      paramLabel = "FILE",
      description = "An RGB GeoTIFF of the ground, from which a style learns its colours.")
  Optional<Path> imagery = Optional.empty();

  @Option(
      names = "--bbox",
      paramLabel = "W,S,E,N",
      description = "The area in degrees. Default: the mapped part of the OSM file, else the DEM.")
  Optional<String> bbox = Optional.empty();

  @Option(
      names = "--cell",
      paramLabel = "M",
      description =
          "Cell size in metres. Default: 30, or the DEM's own for a small area of a fine DEM.")
  Optional<Double> cell = Optional.empty();

  @Option(
      names = "--sea-level",
      paramLabel = "M|none",
      description = "The height of the sea in the DEM, or none. Default: found from the data.")
  Optional<String> seaLevel = Optional.empty();

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "Coordinate system of a file that names none: EPSG:2154, a PROJ string or WKT.")
  Optional<String> crs = Optional.empty();

  @Option(
      names = "--attribution",
      paramLabel = "TEXT",
      description = "A credit for the data, kept in the map and in styles. May be repeated.")
  List<String> attribution = new ArrayList<>();

  @Mixin DownloadOptions downloads = new DownloadOptions();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The map folder.")
  Path out;

  @Option(names = "--force", description = "Replaces the folder if it holds anything.")
  boolean force;

  @Override
  public Integer call() {
    DownloadOptions.Inputs inputs = new DownloadOptions.Inputs(dems, osm, attribution);
    RegionOrder given = order(inputs);
    given.check();
    if (dems.isEmpty() && !downloads.download) {
      throw new BadInputException("a region needs heights: --dem FILE, or --bbox with --download");
    }
    List<Path> files = given.files().stream().map(Path::of).toList();
    files.forEach(BadInputException::requireFile);
    GeoMap map;
    try (ConsoleProgress console = new ConsoleProgress("region")) {
      Progress progress = console;
      if (downloads.download) {
        // A download is slow and rationed, so a folder that cannot be written is refused first.
        OutputFolder.checkSpares(out, files);
        OutputFolder.check(out, force);
        inputs =
            downloads.complete(
                inputs, bbox.map(Bounds::parse), given.cell(), console.part(0, DOWNLOAD_SHARE));
        progress = console.part(DOWNLOAD_SHARE, 1);
      }
      map = Mapremix.local().write(order(inputs), out, force, progress);
    } catch (IOException failedDownload) {
      spec.commandLine().getErr().println("mapremix: " + failedDownload.getMessage());
      return CommandLine.ExitCode.SOFTWARE;
    }
    spec.commandLine().getOut().println(out + ": " + MapSummary.of(map));
    return CommandLine.ExitCode.OK;
  }

  private RegionOrder order(DownloadOptions.Inputs inputs) {
    return new RegionOrder(
        inputs.dems().stream().map(Path::toString).toList(),
        inputs.osm().map(Path::toString),
        imagery.map(Path::toString),
        bbox,
        cell.orElse(RegionSources.DEFAULT_CELL),
        crs,
        inputs.credits(),
        seaLevel,
        cell.isEmpty());
  }
}
