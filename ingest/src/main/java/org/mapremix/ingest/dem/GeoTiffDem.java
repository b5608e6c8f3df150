package org.mapremix.ingest.dem;

import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.geotiff.GeoTiff;

/** A GeoTIFF as an elevation model. Heights with no unit of their own take that of x and y. */
final class GeoTiffDem {
  private static final int COLOUR_BANDS = 3;

  private GeoTiffDem() {}

  static DemFile open(TiffFile file, Optional<Crs> given) {
    GeoTiff tiff = file.header();
    if (tiff.bands() >= COLOUR_BANDS) {
      throw BadInputException.of(
          file.path(), "it has " + tiff.bands() + " bands: a picture, not an elevation model");
    }
    DemGrid grid = file.grid(given);
    double unit = tiff.verticalUnit().orElse(grid.crs().map(Crs::unitMetres).orElse(1.0));
    return new DemFile(
        file.path(),
        grid,
        Math.min(1, unit),
        window ->
            file.read(
                cells -> cells.read(window.left(), window.top(), window.width(), window.height())));
  }
}
