package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Raster;

/** The first image of a TIFF or BigTIFF, and what its tags say of its place. */
public final class GeoTiff {
  private final Path file;
  private final Path name;
  private final TiffTags tags;
  private final GeoKeys keys;
  private final TiffChunks chunks;

  private GeoTiff(Path file, Path name, TiffTags tags) throws IOException {
    this.name = name;
    this.file = file;
    this.tags = tags;
    this.keys = new GeoKeys(tags);

    this.chunks = new TiffChunks(tags, Files.size(file));
  }

  /** Whether a file that starts with these bytes is a TIFF. */
  public static boolean hasSignature(byte[] start) {
    if (start.length < 4 || start[0] != start[1]) {
      return false;
    }
    int version = start[0] == 'I' ? start[2] : start[0] == 'M' ? start[3] : 0;
    return version == TIFF.TIFF_MAGIC || version == TIFF.BIGTIFF_MAGIC;
  }

  /** Reads the tags only. */
  public static GeoTiff open(Path file) {
    return open(file, file);
  }

  /** The same for a copy, with the name that messages are to give it. */
  public static GeoTiff open(Path file, Path name) {
    BadInputException.requireFile(file);
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
      return new GeoTiff(file, name, new TiffTags(images.getDirectory(0)));
    } catch (BadInputException e) {
      throw BadInputException.of(name, e.getMessage(), e);
    } catch (IOException | RuntimeException e) {
      throw BadInputException.of(name, "the TIFF's header is truncated or damaged", e);
    }
  }

  public int width() {
    return chunks.width();
  }

  public int height() {
    return chunks.height();
  }

  public int bands() {
    return (int) tags.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
  }

  /**
   * From column and row, with (0, 0) the outer corner of the first cell, to the file's coordinate
   * system. Empty for a plain TIFF.
   */
  public Optional<AffineTransformation> transform() {
    double[] scale = tags.numbers(TiffTags.PIXEL_SCALE);
    double[] tie = tags.numbers(TiffTags.TIE_POINTS);
    double[] matrix = tags.numbers(TiffTags.TRANSFORMATION);
    double shift = keys.pixelIsPoint() ? -0.5 : 0;
    AffineTransformation transform = AffineTransformation.translationInstance(shift, shift);
    if (scale.length >= 2 && tie.length >= 6) {
      return Optional.of(
          transform
              .translate(-tie[0], -tie[1])
              .scale(scale[0], -scale[1])
              .translate(tie[3], tie[4]));
    }
    if (matrix.length == 16) {
      return Optional.of(
          transform.compose(
              new AffineTransformation(
                  matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7])));
    }
    return Optional.empty();
  }

  /** Empty when the file names no coordinate system. */
  public Optional<Crs> crs() {
    try {
      return keys.crs();
    } catch (BadInputException e) {
      throw BadInputException.of(name, e.getMessage() + "; name it with --crs", e);
    }
  }

  /** Metres in one unit of height, where the file says. */
  public OptionalDouble verticalUnit() {
    String unit = bandItem("unittype").orElse("").toLowerCase(Locale.ROOT);
    if (unit.matches(".*(ft|foot|feet).*")) {
      return OptionalDouble.of(unit.contains("us") ? GeoKeys.SURVEY_FOOT : GeoKeys.FOOT);
    }
    if (unit.matches("cm|centimet.*")) {
      return OptionalDouble.of(0.01);
    }
    return unit.matches("m|met(er|re)s?") ? OptionalDouble.of(1) : keys.verticalUnit();
  }

  /**
   * A window of the first band, with its scale and offset applied and NaN for its no-data value.
   */
  public Raster read(int left, int top, int columns, int rows) {
    float noData = noData();
    double scale = number(bandItem("scale").orElse(""), 1);
    double offset = number(bandItem("offset").orElse(""), 0);
    Rectangle cells = new Rectangle(left, top, columns, rows);
    Raster window = samples(cells, 1).get(0);
    float[] values = window.values();
    for (int i = 0; i < values.length; i++) {
      if (values[i] == noData) {
        values[i] = Float.NaN;
      } else if (scale != 1 || offset != 0) {
        values[i] = (float) (values[i] * scale + offset);
      }
    }
    return window;
  }

  /** A window of the first few bands as they are stored, but with YCbCr JPEG turned into RGB. */
  public List<Raster> samples(Rectangle cells, int bands) {
    float absent = tags.text(TiffTags.GDAL_NO_DATA).isEmpty() ? 0 : noData();
    return new TiffDecoder(name, tags, chunks).decode(file, cells, bands, absent);
  }

  /** The stored value that stands for no data; NaN where the file names none. */
  public float noData() {
    return (float) number(tags.text(TiffTags.GDAL_NO_DATA), Double.NaN);
  }

  public int bitsPerSample() {
    return (int) tags.integer(TIFF.TAG_BITS_PER_SAMPLE, 1);
  }

  /** Whether the last band is opacity, and not one more colour such as infrared. */
  public boolean hasAlpha() {
    double[] extras = tags.numbers(TIFF.TAG_EXTRA_SAMPLES);
    return bands() > 1 && extras.length > 0 && extras[extras.length - 1] != 0;
  }

  private Optional<String> bandItem(String role) {
    Matcher item =
        Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]*)<")
            .matcher(tags.text(TiffTags.GDAL_METADATA));
    return item.find() ? Optional.of(item.group(1).strip()) : Optional.empty();
  }

  private static double number(String text, double otherwise) {
    try {
      return Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException absentOrNan) {
      return otherwise;
    }
  }
}
