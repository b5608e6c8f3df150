package org.mapremix.ingest.dem;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.geotiff.GeoTiff;
import org.mapremix.ingest.packed.PackedFile;

/**
 * A TIFF as users have it: perhaps in an archive, perhaps placed by a world file and a {@code
 * .prj}. One in an archive is unpacked to a temporary file for as long as its pixels are being
 * read.
 */
public final class TiffFile {
  private static final long MOST_UNPACKED_BYTES = 4L << 30;
  private static final int WORLD_FILE_NUMBERS = 6;

  private final PackedFile file;
  private final GeoTiff header;

  TiffFile(PackedFile file) {
    this.file = file;
    header = read(tiff -> tiff);
  }

  /** Empty if the file is something else. */
  public static Optional<TiffFile> of(Path path) {
    try {
      PackedFile file = DemReader.packed(path);
      return GeoTiff.hasSignature(file.start())
          ? Optional.of(new TiffFile(file))
          : Optional.empty();
    } catch (IOException e) {
      throw DemReader.damaged(path, e);
    }
  }

  public Path path() {
    return file.path();
  }

  /** For the tags alone; pixels come from {@link #read}. */
  public GeoTiff header() {
    return header;
  }

  public <T> T read(Function<GeoTiff, T> reading) {
    if (!file.packed()) {
      return reading.apply(GeoTiff.open(path()));
    }
    try {
      Path copy = Files.createTempFile("mapremix-", ".tif");
      try {
        unpack(copy);
        return reading.apply(GeoTiff.open(copy, path()));
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the tags or a world file say where the pixels lie. */
  public boolean placed() {
    return header.transform().or(this::worldFile).isPresent();
  }

  /**
   * Where the pixels lie.
   *
   * @param given the system of a file that names none, or one that is not supported
   */
  public DemGrid grid(Optional<Crs> given) {
    AffineTransformation toCrs =
        header
            .transform()
            .or(this::worldFile)
            .orElseThrow(
                () -> BadInputException.of(path(), "a plain TIFF, with no position or cell size"));
    DemGrid grid =
        Placement.of(
            header.width(), header.height(), toCrs, () -> header.crs().or(this::prj), given);
    Placement.requireSound(path(), grid);
    return grid;
  }

  private void unpack(Path copy) {
    try (InputStream in = file.open();
        OutputStream out = Files.newOutputStream(copy)) {
      if (IOUtils.copyLarge(in, out, 0, MOST_UNPACKED_BYTES) == MOST_UNPACKED_BYTES) {
        throw BadInputException.of(path(), "it holds a TIFF of 4 GB or more; unpack it first");
      }
    } catch (IOException e) {
      throw BadInputException.of(path(), "it cannot be unpacked: " + e.getMessage(), e);
    }
  }

  /** Its last two numbers are the centre of the first pixel. */
  private Optional<AffineTransformation> worldFile() {
    Optional<String> text =
        Stream.of(".tfw", ".tifw", ".wld")
            .flatMap(extension -> sidecar(extension).stream())
            .findFirst();
    try {
      return text.map(
              lines ->
                  Arrays.stream(lines.strip().replace(',', '.').split("\\s+", -1))
                      .mapToDouble(Double::parseDouble)
                      .toArray())
          .filter(n -> n.length == WORLD_FILE_NUMBERS)
          .map(
              n ->
                  AffineTransformation.translationInstance(-0.5, -0.5)
                      .compose(new AffineTransformation(n[0], n[2], n[4], n[1], n[3], n[5])));
    } catch (NumberFormatException e) {
      throw BadInputException.of(path(), "its world file holds something that is not a number", e);
    }
  }

  private Optional<Crs> prj() {
    return Placement.prj(path(), sidecar(".prj"));
  }

  private Optional<String> sidecar(String extension) {
    try {
      return file.sidecar(extension);
    } catch (IOException e) {
      throw DemReader.damaged(path(), e);
    }
  }
}
