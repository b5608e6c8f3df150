package org.mapremix.ingest.download;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.ingest.osm.OsmSummary;

/** Downloads what a region needs of OpenStreetMap from an Overpass server. */
public final class Overpass {
  public static final String USUAL_ADDRESS = "https://overpass-api.de/api/interpreter";

  private static final String NAME = "Overpass";
  private static final double MOST_SQUARE_KM = 2500;

  /** The public server asks for this pause after a 429. */
  private static final Duration LEAST_WAIT = Duration.ofSeconds(30);

  /** An answer with no objects is far shorter than this. */
  private static final int EMPTY_BYTES = 1 << 14;

  private final URI endpoint;
  private final DownloadCache cache;

  public Overpass(String address, DownloadCache cache) {
    this.endpoint = Request.endpoint(NAME, address);
    this.cache = cache;
  }

  /** Refuses an area that is too much to ask of a public server. */
  public static void requireSmall(Bounds box) {
    double squareKm = box.widthMetres() * box.heightMetres() / 1e6;
    if (squareKm > MOST_SQUARE_KM) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the bbox covers %,.0f km², and Overpass is asked for %,.0f at most; give --osm with an"
                  + " extract from download.geofabrik.de, or --no-osm",
              squareKm,
              MOST_SQUARE_KM));
    }
  }

  /** Empty where nothing is mapped. */
  public Optional<Path> fetch(Bounds box, Progress progress) throws IOException {
    String query = query(box);
    Path file = cache.file("overpass", box, endpoint, query, "osm");
    if (!cache.holds(file, progress)) {
      Request request =
          new Request(NAME, endpoint, "data=" + Request.encode(query), "", LEAST_WAIT);
      cache.download(request, file, OsmSummary::of, progress);
    }
    if (Files.size(file) < EMPTY_BYTES && OsmSummary.of(file).bbox().isEmpty()) {
      progress.note("OpenStreetMap has nothing in the area");
      return Optional.empty();
    }
    return Optional.of(file);
  }

  /** Named seas and ranges are left out: they draw nothing, and their outlines are vast. */
  private static String query(Bounds box) {
    return String.format(
        Locale.ROOT,
        """
      [out:xml][timeout:240][bbox:%.4f,%.4f,%.4f,%.4f];
      (
        way[highway]; way[waterway]; way[building]; way[natural]; way[landuse]; way[leisure];
        way[railway];
        node[place][name]; node[natural][name]; way[place][name];
        relation[type=multipolygon][building];
        relation[type=multipolygon][waterway];
        relation[type=multipolygon][landuse];
        relation[type=multipolygon][leisure][leisure!=nature_reserve];
        relation[type=multipolygon][natural][natural!~"^(bay|strait|sea|peninsula|mountain_range)$"];
      );
      (._; >;);
      out;
      """,
        box.south(),
        Bounds.unwrap(box.west(), 0),
        box.north(),
        Bounds.unwrap(box.east(), 0));
  }
}
