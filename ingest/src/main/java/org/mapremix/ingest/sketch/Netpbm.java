package org.mapremix.ingest.sketch;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.mapremix.core.BadInputException;

/** Reads PGM and PPM pictures, as text or binary, of up to 16 bits. */
final class Netpbm {
  private static final int MAX_WHITE = 65_535;
  private static final int MAX_BYTE = 255;
  private static final long MAX_NUMBER = Integer.MAX_VALUE;

  private final Path file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;

  private Netpbm(Path file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  /** The file must have the signature of {@link PictureFormat#PGM}. */
  static Picture read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new Netpbm(file, in).picture();
    }
  }

  private Picture picture() throws IOException {
    int first = required();
    while (first != 'P') {
      first = required();
    }
    int variant = required();
    boolean text = variant == '2' || variant == '3';
    int bands = variant == '3' || variant == '6' ? 3 : 1;
    int width = number();
    int height = number();
    PictureBuilder.requireSize(file, width, height);
    int white = number();
    if (white < 1 || white > MAX_WHITE) {
      throw BadInputException.of(file, "its greatest value must be from 1 to 65535, not " + white);
    }
    if ((long) width * height * bands > Files.size(file)) {
      throw new EOFException();
    }
    PictureBuilder builder = new PictureBuilder(width, height);
    float[] row = new float[width * Picture.CHANNELS];
    Arrays.fill(row, 1);
    for (int y = 0; y < height; y++) {
      for (int at = 0; at < row.length; at += Picture.CHANNELS) {
        for (int c = 0; c < Picture.ALPHA; c++) {
          row[at + c] = c < bands ? Math.min(1, sample(text, white) / (float) white) : row[at];
        }
      }
      builder.add(row);
    }
    return builder.build();
  }

  private int sample(boolean text, int white) throws IOException {
    if (text) {
      return number();
    }
    return white > MAX_BYTE ? (required() << Byte.SIZE) | required() : required();
  }

  /** Reads a number and the one character, or the comment, that ends it. */
  private int number() throws IOException {
    int next = required();
    while (next == '#' || Character.isWhitespace(next)) {
      skipComment(next);
      next = required();
    }
    long value = 0;
    while (next != -1 && next != '#' && !Character.isWhitespace(next)) {
      value = 10 * value + next - '0';
      if (next < '0' || next > '9' || value > MAX_NUMBER) {
        throw BadInputException.of(file, "the PGM picture is damaged: expected a whole number");
      }
      next = next();
    }
    skipComment(next);
    return (int) value;
  }

  private void skipComment(int first) throws IOException {
    int next = first;
    while (first == '#' && next != '\n' && next != '\r' && next != -1) {
      next = next();
    }
  }

  private int required() throws IOException {
    int next = next();
    if (next < 0) {
      throw new EOFException();
    }
    return next;
  }

  private int next() throws IOException {
    if (position >= limit) {
      limit = in.read(buffer);
      position = 0;
    }
    return limit < 0 ? -1 : buffer[position++] & 0xff;
  }
}
