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

/** Opens elevation files, telling them apart by their content where they have a header. */
public final class DemReader {
  private static final List<String> ZIPPED = List.of(".hgt", ".asc", ".tif", ".tiff");

  /** Taken from a zip that does not have one of the others. */
  private static final List<String> ZIPPED_OTHERWISE = List.of(".flt", ".bil", ".xyz");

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
      PackedFile packed = packed(file);
      if (GeoTiff.hasSignature(packed.start())) {
        return GeoTiffDem.open(new TiffFile(packed), crs);
      }
      if (AsciiGrid.recognises(packed)) {
        return AsciiGrid.open(packed, crs);
      }
      if (BinaryGrid.recognises(packed)) {
        return BinaryGrid.open(packed, crs);
      }
      // The bare heights of an .hgt can begin like anything.
      Optional<BadInputException> foreign =
          SrtmTile.hasExtension(packed) ? Optional.empty() : ForeignFormat.refusal(packed);
      if (foreign.isEmpty() && XyzGrid.recognises(packed)) {
        return XyzGrid.open(packed, crs);
      }
      if (foreign.isEmpty() && SrtmTile.recognises(packed)) {
        return SrtmTile.open(packed);
      }
      throw foreign.orElseGet(() -> unknown(file));
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  static PackedFile packed(Path file) throws IOException {
    try {
      return PackedFile.of(file, ZIPPED);
    } catch (BadInputException first) {
      try {
        return PackedFile.of(file, ZIPPED_OTHERWISE);
      } catch (BadInputException second) {
        throw ForeignFormat.refusalInZip(file).orElse(first);
      }
    }
  }

  private static BadInputException unknown(Path file) {
    return BadInputException.of(
        file,
        "not an elevation model: expected a GeoTIFF, an ESRI ASCII or .flt grid, XYZ text or an SRTM .hgt");
  }

  static BadInputException damaged(Path file, IOException cause) {
    return BadInputException.of(file, "the file is truncated or damaged", cause);
  }
}
