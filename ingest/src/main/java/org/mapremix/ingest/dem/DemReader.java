package org.mapremix.ingest.dem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.geotiff.GeoTiff;
import org.mapremix.ingest.formats.ForeignFormat;
import org.mapremix.ingest.packed.PackedFile;

/** Opens GeoTIFF, ESRI ASCII and SRTM elevation files, telling them apart by their content. */
public final class DemReader {
  static final List<String> ZIPPED = List.of(".hgt", ".asc", ".tif", ".tiff");

  private DemReader() {}

  /** The whole model, in metres. */
  public static Dem read(Path file) {
    DemFile dem = open(file, Optional.empty());
    return dem.read(dem.grid().whole());
  }

  /**
   * Reads the header.
   *
   * @param crs the system of a file that names none, or one that is not supported
   */
  public static DemFile open(Path file, Optional<Crs> crs) {
    try {
      PackedFile packed = PackedFile.of(file, ZIPPED);
      if (GeoTiff.hasSignature(packed.start())) {
        return GeoTiffDem.open(new TiffFile(packed), crs);
      }
      if (AsciiGrid.recognises(packed)) {
        return AsciiGrid.open(packed, crs);
      }
      if (SrtmTile.recognises(packed)) {
        return SrtmTile.open(packed);
      }
      throw ForeignFormat.refusal(packed).orElseGet(() -> unknown(file));
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  private static BadInputException unknown(Path file) {
    return BadInputException.of(
        file, "not an elevation model: expected a GeoTIFF, an ESRI ASCII grid or an SRTM .hgt");
  }

  static BadInputException damaged(Path file, IOException cause) {
    return BadInputException.of(file, "the file is truncated or damaged", cause);
  }
}
