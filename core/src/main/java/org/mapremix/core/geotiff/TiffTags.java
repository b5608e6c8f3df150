package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;

/** The tags of one TIFF image, as plain numbers and text. */
record TiffTags(Directory directory) {
  static final int PIXEL_SCALE = 33550;
  static final int TIE_POINTS = 33922;
  static final int TRANSFORMATION = 34264;
  static final int GEO_KEYS = 34735;
  static final int GEO_DOUBLES = 34736;
  static final int GEO_TEXT = 34737;
  static final int GDAL_METADATA = 42112;
  static final int GDAL_NO_DATA = 42113;

  /** TwelveMonkeys gives an exception as the value of a tag that runs past the file's end. */
  TiffTags {
    for (Entry entry : directory) {
      if (entry.getValue() instanceof IOException) {
        throw new BadInputException("the TIFF's header is truncated or damaged");
      }
    }
  }

  /** Empty when the tag is absent; NaN for a value that is no number. */
  double[] numbers(int tag) {
    Object value = value(tag);
    if (value == null) {
      return new double[0];
    }
    if (!value.getClass().isArray()) {
      return new double[] {number(value)};
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToDouble(i -> number(Array.get(value, i)))
        .toArray();
  }

  /** Empty when the tag is absent or holds something else. */
  byte[] bytes(int tag) {
    return value(tag) instanceof byte[] bytes ? bytes : new byte[0];
  }

  long integer(int tag, long absent) {
    double[] values = numbers(tag);
    return values.length == 0 ? absent : (long) values[0];
  }

  /** Empty when the tag is absent. */
  String text(int tag) {
    Object value = value(tag);
    return value instanceof String[] lines
        ? String.join("", lines)
        : value instanceof String text ? text : "";
  }

  private Object value(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry == null ? null : entry.getValue();
  }

  private static double number(Object value) {
    if (value instanceof Short unsigned) {
      return Short.toUnsignedInt(unsigned);
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
