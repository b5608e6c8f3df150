package org.mapremix.ingest.dem;

import java.nio.file.Path;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.geotiff.GeoTiff;

/** A GeoTIFF as an elevation model. Heights with no unit of their own take that of x and y. */
final class GeoTiffDem {
  private static final int COLOUR_BANDS = 3;

  private GeoTiffDem() {}

  static DemFile open(Path file, Optional<Crs> given) {
    GeoTiff tiff = GeoTiff.open(file);
    if (tiff.bands() >= COLOUR_BANDS) {
      throw BadInputException.of(
          file, "it has " + tiff.bands() + " bands: a picture, not an elevation model");
    }
    DemGrid grid = Placement.of(file, tiff, given);
    double unit = tiff.verticalUnit().orElse(grid.crs().map(Crs::unitMetres).orElse(1.0));
    return new DemFile(
        file,
        grid,
        Math.min(1, unit),
        window -> tiff.read(window.left(), window.top(), window.width(), window.height()));
  }
}
