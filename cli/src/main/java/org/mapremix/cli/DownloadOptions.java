package org.mapremix.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.ingest.download.DownloadCache;
import org.mapremix.ingest.download.OpenTopography;
import org.mapremix.ingest.download.Overpass;
import org.mapremix.rasterize.region.RegionSources;
import picocli.CommandLine.Option;

/** The options of {@code region} that fetch the files which the user has not given. */
final class DownloadOptions {
  private static final double DEM_SHARE = 0.4;

  @Option(
      names = "--download",
      description = {
        "Fetches the DEM from OpenTopography and OSM from Overpass for the --bbox, unless given.",
        "The DEM needs a free key in " + OpenTopography.KEY_VARIABLE + "."
      })
  boolean download;

  @Option(names = "--no-osm", description = "Downloads the heights alone.")
  boolean noOsm;

  @Option(
      names = "--dem-type",
      paramLabel = "NAME",
      description = "COP30 (the default), COP90, SRTMGL1, SRTMGL3, NASADEM, AW3D30 and others.")
  String model = OpenTopography.USUAL_MODEL;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keeps downloads. Default: MAPREMIX_CACHE, else ~/.cache/mapremix.")
  Path cache = Environment.get("CACHE").map(Path::of).orElseGet(DownloadOptions::usualCache);

  @Option(
      names = "--opentopography-url",
      paramLabel = "URL",
      description = "Default: MAPREMIX_OPENTOPOGRAPHY_URL, else " + OpenTopography.USUAL_ADDRESS)
  String demAddress = Environment.get("OPENTOPOGRAPHY_URL").orElse(OpenTopography.USUAL_ADDRESS);

  @Option(
      names = "--overpass-url",
      paramLabel = "URL",
      description = "Default: MAPREMIX_OVERPASS_URL, else " + Overpass.USUAL_ADDRESS)
  String osmAddress = Environment.get("OVERPASS_URL").orElse(Overpass.USUAL_ADDRESS);

  /** A region's files, and the credits that they ask for. */
  record Inputs(List<Path> dems, Optional<Path> osm, List<String> credits) {}

  /** All that can be refused without asking a service is refused first. */
  Inputs complete(Inputs given, Optional<Bounds> bbox, double cell, Progress progress)
      throws IOException {
    Bounds area =
        bbox.orElseThrow(() -> new BadInputException("--download needs an area: --bbox W,S,E,N"));
    Bounds box = RegionSources.needed(area, cell);
    DownloadCache kept = new DownloadCache(cache);
    String key = System.getenv().getOrDefault(OpenTopography.KEY_VARIABLE, "");
    OpenTopography heights = new OpenTopography(demAddress, model, key, kept);
    Overpass overpass = new Overpass(osmAddress, kept);
    boolean wantsOsm = given.osm().isEmpty() && !noOsm;
    if (wantsOsm) {
      Overpass.requireSmall(area);
    }
    List<Path> dems = given.dems();
    List<String> credits = new ArrayList<>(given.credits());
    if (dems.isEmpty()) {
      dems = heights.fetch(box, progress.part(0, DEM_SHARE));
      credits.add(heights.attribution());
    }
    return new Inputs(
        dems, wantsOsm ? overpass.fetch(box, progress.part(DEM_SHARE, 1)) : given.osm(), credits);
  }

  private static Path usualCache() {
    return Path.of(System.getProperty("user.home"), ".cache", "mapremix");
  }
}
