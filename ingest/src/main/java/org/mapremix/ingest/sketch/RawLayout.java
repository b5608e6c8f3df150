package org.mapremix.ingest.sketch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;

/**
 * How the samples of a file without a header lie. Terrain is smooth, so the right byte order and
 * width are those that make neighbours most alike.
 *
 * @param bytes of one sample: 1 or 2 for an unsigned number, 4 for a float
 */
record RawLayout(int bytes, ByteOrder order, int width, int height) {
  /** Bytes that are looked at, from the middle of the file: 16 rows of the widest picture. */
  private static final int PROBE_BYTES = 4 << 20;

  /** Pairs of samples in one comparison; enough to tell neighbouring widths apart. */
  private static final int PAIRS = 100_000;

  /** The longer side over the shorter, at most. */
  private static final int MOST_OBLONG = 8;

  /** Another width beats the square only if its rows differ by under this share of the square's. */
  private static final double CLEARLY_SMOOTHER = 0.8;

  /** Rows differ by at most this many times what columns do, even on a steady slope. */
  private static final double MOST_UNEVEN = 4;

  /** Sizes of floats that can be heights, in any unit; swapped bytes mostly fall outside. */
  private static final float SMALLEST_FLOAT = 1e-12f;

  private static final float LARGEST_FLOAT = 1e5f;

  static RawLayout of(Path file) throws IOException {
    long length = Files.size(file);
    byte[] probe;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, length - PROBE_BYTES) / 2 / Float.BYTES * Float.BYTES);
      probe = in.readNBytes(PROBE_BYTES);
    }
    int bytes = sampleBytes(file, length, probe);
    long samples = length / bytes;
    long side = (long) Math.ceil(Math.sqrt((double) samples));
    PictureBuilder.requireSize(file, side, side);
    ByteOrder order = bytes == Float.BYTES ? floatOrder(probe) : wholeOrder(probe);
    Optional<Integer> width =
        length % bytes == 0 ? width(values(probe, bytes, order), (int) samples) : Optional.empty();
    if (width.isEmpty()) {
      throw BadInputException.of(
          file,
          String.format(
              Locale.ROOT,
              "truncated, or not a raw heightmap: %,d bytes make no square of %d-bit heights, and no"
                  + " other width fits; save it as a 16-bit PNG",
              length,
              bytes * Byte.SIZE));
    }
    return new RawLayout(bytes, order, width.get(), (int) (samples / width.get()));
  }

  static float[] values(byte[] stored, int bytes, ByteOrder order) {
    ByteBuffer buffer = ByteBuffer.wrap(stored).order(order);
    float[] values = new float[stored.length / bytes];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (bytes) {
            case Byte.BYTES -> Byte.toUnsignedInt(buffer.get());
            case Short.BYTES -> Short.toUnsignedInt(buffer.getShort());
            default -> buffer.getFloat();
          };
    }
    return values;
  }

  /** A {@code .raw} is of 16 bits unless it makes a square of floats or of bytes instead. */
  private static int sampleBytes(Path file, long length, byte[] probe) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".r32")) {
      return Float.BYTES;
    }
    if (name.endsWith(".r16") || !isSquare(length)) {
      return Short.BYTES;
    }
    if (length % Float.BYTES == 0 && oddFloats(probe, floatOrder(probe)) == 0) {
      return Float.BYTES;
    }
    float[] single = values(probe, Byte.BYTES, ByteOrder.LITTLE_ENDIAN);
    return difference(single, 1) <= difference(single, 2) ? Byte.BYTES : Short.BYTES;
  }

  private static ByteOrder floatOrder(byte[] probe) {
    return oddFloats(probe, ByteOrder.BIG_ENDIAN) < oddFloats(probe, ByteOrder.LITTLE_ENDIAN)
        ? ByteOrder.BIG_ENDIAN
        : ByteOrder.LITTLE_ENDIAN;
  }

  private static int oddFloats(byte[] probe, ByteOrder order) {
    int odd = 0;
    for (float value : values(probe, Float.BYTES, order)) {
      float size = Math.abs(value);
      odd += size == 0 || (size > SMALLEST_FLOAT && size < LARGEST_FLOAT) ? 0 : 1;
    }
    return odd;
  }

  /** The high byte is the steadier, unless one never changes: then 8 bits were padded to 16. */
  private static ByteOrder wholeOrder(byte[] probe) {
    long[] change = new long[Short.BYTES];
    for (int i = Short.BYTES; i < probe.length; i++) {
      change[i % Short.BYTES] +=
          Math.abs(Byte.toUnsignedInt(probe[i]) - Byte.toUnsignedInt(probe[i - Short.BYTES]));
    }
    boolean padded =
        (change[0] == 0 && probe[0] == 0) || (change[1] == 0 && probe.length > 1 && probe[1] == 0);
    boolean highFirst = padded ? change[0] > change[1] : change[0] < change[1];
    return highFirst ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  private static Optional<Integer> width(float[] probe, int samples) {
    double side = Math.sqrt(samples);
    double stretch = Math.sqrt(MOST_OBLONG);
    Optional<Integer> smoothest =
        IntStream.rangeClosed((int) Math.max(2, Math.ceil(side / stretch)), (int) (side * stretch))
            .filter(width -> samples % width == 0 && width + 1 < probe.length)
            .boxed()
            .min(Comparator.comparingDouble(width -> difference(probe, width)))
            .filter(width -> rowsLineUp(probe, width));
    if (!isSquare(samples)) {
      return smoothest;
    }
    double square = difference(probe, (int) side);
    return smoothest
        .filter(width -> difference(probe, width) < CLEARLY_SMOOTHER * square)
        .or(() -> Optional.of((int) side));
  }

  /** A width that merely divides the length of a truncated file fails this. */
  private static boolean rowsLineUp(float[] probe, int width) {
    double down = difference(probe, width);
    return down < difference(probe, width - 1)
        && down < difference(probe, width + 1)
        && down < MOST_UNEVEN * difference(probe, 1);
  }

  /** The mean difference between samples that lie {@code apart} in the file. */
  private static double difference(float[] probe, int apart) {
    int stride = (probe.length / PAIRS) | 1;
    double sum = 0;
    int pairs = 0;
    for (int i = apart; i < probe.length; i += stride) {
      double step = Math.abs((double) probe[i] - probe[i - apart]);
      if (Double.isFinite(step)) {
        sum += step;
        pairs++;
      }
    }
    return sum / Math.max(1, pairs);
  }

  private static boolean isSquare(long count) {
    long side = Math.round(Math.sqrt((double) count));
    return side * side == count;
  }
}
