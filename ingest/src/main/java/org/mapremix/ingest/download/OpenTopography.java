package org.mapremix.ingest.download;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.geotiff.GeoTiff;
import org.mapremix.ingest.dem.DemReader;

/** Downloads global elevation models from OpenTopography. */
public final class OpenTopography {
  public static final String USUAL_ADDRESS = "https://portal.opentopography.org/API/globaldem";
  public static final String USUAL_MODEL = "COP30";
  public static final String KEY_VARIABLE = "OPENTOPOGRAPHY_API_KEY";

  private static final String NAME = "OpenTopography";

  private final URI endpoint;
  private final String model;
  private final String key;
  private final DownloadCache cache;

  /**
   * @param model a {@code demtype} of the service
   * @param key may be empty as long as all that is asked for is in the cache
   */
  public OpenTopography(String address, String model, String key, DownloadCache cache) {
    if (!model.matches("\\w{1,40}")) {
      throw new BadInputException(
          "--dem-type must be a name such as COP30 or SRTMGL1, not " + model);
    }
    this.endpoint = Request.endpoint(NAME, address);
    this.model = model;
    this.key = key.strip();
    this.cache = cache;
  }

  public String attribution() {
    String owner =
        model.startsWith("COP")
            ? " (© DLR and Airbus, provided under Copernicus by the European Union and ESA)"
            : model.startsWith("AW3D") ? " (© JAXA)" : "";
    return "Elevation: " + model + owner + ", through " + NAME;
  }

  /** One GeoTIFF, or two for a box that crosses the 180th meridian. */
  public List<Path> fetch(Bounds box, Progress progress) throws IOException {
    double west = Bounds.unwrap(box.west(), 0);
    double east = west + box.east() - box.west();
    List<Bounds> parts =
        Stream.of(
                new Bounds(west, box.south(), Math.min(180, east), box.north()),
                new Bounds(-180, box.south(), east - 360, box.north()))
            .filter(part -> part.west() < part.east())
            .toList();
    List<Path> files = new ArrayList<>();
    for (Bounds part : parts) {
      double share = 1.0 / parts.size();
      files.add(fetchPart(part, progress.part(files.size() * share, (files.size() + 1) * share)));
    }
    return files;
  }

  private Path fetchPart(Bounds box, Progress progress) throws IOException {
    String query =
        String.format(
            Locale.ROOT,
            "demtype=%s&south=%.4f&north=%.4f&west=%.4f&east=%.4f&outputFormat=GTiff",
            model,
            box.south(),
            box.north(),
            box.west(),
            box.east());
    Path file = cache.file(model, box, endpoint, query, "tif");
    if (!cache.holds(file, progress)) {
      if (key.isEmpty()) {
        throw new BadInputException(
            NAME
                + " needs an API key, which it gives for free: set "
                + KEY_VARIABLE
                + ", or give --dem");
      }
      String joint = endpoint.getQuery() == null ? "?" : "&";
      URI address = URI.create(endpoint + joint + query + "&API_Key=" + Request.encode(key));
      Request request = new Request(NAME, address, "", key, Duration.ZERO);
      cache.download(request, file, answer -> check(request, answer), progress);
    }
    return file;
  }

  /** Opening a TIFF checks that all its strips and tiles are there. */
  private static void check(Request request, Path answer) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(answer))) {
      in.mark(Long.BYTES);
      boolean tiff = GeoTiff.hasSignature(in.readNBytes(Integer.BYTES));
      in.reset();
      if (!tiff) {
        throw new BadInputException("not a GeoTIFF: " + Fetcher.excerpt(request, in));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    DemReader.open(answer, Optional.empty());
  }
}
