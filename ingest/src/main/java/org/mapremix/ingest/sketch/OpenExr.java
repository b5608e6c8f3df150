package org.mapremix.ingest.sketch;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.mapremix.core.BadInputException;

/** Reads an OpenEXR picture, of scan lines or of tiles, with its samples as they are stored. */
final class OpenExr {
  private static final int ABSENT = -1;

  /** A place in the table, a row number and a length. */
  private static final int LEAST_TILE_BYTES = 16;

  private final ImageInputStream in;
  private final ExrHeader header;
  private final long table;

  /** The channel of the file that gives red, green, blue and alpha. */
  private final int[] sources;

  private OpenExr(Path file, ImageInputStream in) throws IOException {
    this.in = in;
    header = ExrHeader.read(file, in);
    table = in.getStreamPosition();
    sources = sources(file, header.channels().stream().map(ExrHeader.Channel::name).toList());
    long across = (header.width() - 1L) / header.tileWidth() + 1;
    long down = (header.height() - 1L) / header.tileHeight() + 1;
    if (across * down * LEAST_TILE_BYTES > in.length()) {
      throw new EOFException();
    }
  }

  static Picture read(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      return new OpenExr(file, in).picture();
    }
  }

  /** Colour if there is any; else luminance, depth, or the only channel, as grey. */
  private static int[] sources(Path file, List<String> names) {
    int alpha = names.size() > 1 ? find(names, "A") : ABSENT;
    int[] colour = Stream.of("R", "G", "B").mapToInt(name -> find(names, name)).toArray();
    if (Arrays.stream(colour).noneMatch(channel -> channel == ABSENT)) {
      return new int[] {colour[0], colour[1], colour[2], alpha};
    }
    int grey =
        Stream.of("Y", "R", "Z", "V", "height")
            .mapToInt(name -> find(names, name))
            .filter(channel -> channel != ABSENT)
            .findFirst()
            .orElse(names.size() == 1 ? 0 : ABSENT);
    if (grey == ABSENT) {
      throw BadInputException.of(
          file, "none of its " + names.size() + " channels is named R, Y, Z or height");
    }
    return new int[] {grey, grey, grey, alpha};
  }

  /** A channel outside any layer comes before one such as {@code ViewLayer.Combined.R}. */
  private static int find(List<String> names, String wanted) {
    return IntStream.concat(
            IntStream.range(0, names.size()).filter(i -> names.get(i).equalsIgnoreCase(wanted)),
            IntStream.range(0, names.size()).filter(i -> names.get(i).endsWith("." + wanted)))
        .findFirst()
        .orElse(ABSENT);
  }

  private Picture picture() throws IOException {
    SampleRange range = new SampleRange();
    forEachRow(
        row -> {
          for (int i = 0; i < row.length; i++) {
            if (i % Picture.CHANNELS != Picture.ALPHA) {
              range.include(row[i]);
            }
          }
        });
    PictureBuilder builder = new PictureBuilder(header.width(), header.height());
    forEachRow(
        row -> {
          for (int at = 0; at < row.length; at += Picture.CHANNELS) {
            float stored = row[at + Picture.ALPHA];
            float alpha = Float.isFinite(row[at]) && stored > 0 ? Math.min(1, stored) : 0;
            for (int c = 0; c < Picture.ALPHA; c++) {
              // Colours are stored multiplied by alpha.
              row[at + c] = Math.min(1, range.share(row[at + c]) / (alpha > 0 ? alpha : 1));
            }
            row[at + Picture.ALPHA] = alpha;
          }
          builder.add(row);
        });
    return builder.build();
  }

  /** The table lists the tiles of the full size first, row by row from the top. */
  private void forEachRow(Consumer<float[]> use) throws IOException {
    float[][] band = new float[header.tileHeight()][header.width() * Picture.CHANNELS];
    long tile = 0;
    for (int top = 0; top < header.height(); top += band.length) {
      int rows = Math.min(band.length, header.height() - top);
      for (int left = 0; left < header.width(); left += header.tileWidth()) {
        int columns = Math.min(header.tileWidth(), header.width() - left);
        in.seek(table + Long.BYTES * tile++);
        in.seek(in.readLong());
        requirePlace(left, top);
        ByteBuffer samples = readTile(columns, rows);
        for (int y = 0; y < rows; y++) {
          copyRow(samples, band[y], left, columns);
        }
      }
      Arrays.stream(band, 0, rows).forEach(use);
    }
  }

  private void requirePlace(int left, int top) throws IOException {
    boolean expected =
        header.tiled()
            ? in.readInt() == left / header.tileWidth()
                && in.readInt() == top / header.tileHeight()
                && in.readLong() == 0
            : in.readInt() == header.top() + top;
    if (!expected) {
      throw new IOException("a tile out of place");
    }
  }

  private ByteBuffer readTile(int columns, int rows) throws IOException {
    int length = in.readInt();
    if (length < 1 || length > columns * rows * header.pixelBytes()) {
      throw new IOException("a tile of the wrong length");
    }
    byte[] packed = new byte[length];
    in.readFully(packed);
    return ByteBuffer.wrap(header.compression().unpack(packed, header.channels(), columns, rows))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private void copyRow(ByteBuffer samples, float[] row, int left, int columns) {
    Arrays.fill(row, left * Picture.CHANNELS, (left + columns) * Picture.CHANNELS, 1);
    for (int channel = 0; channel < header.channels().size(); channel++) {
      ExrHeader.SampleType type = header.channels().get(channel).type();
      for (int x = left; x < left + columns; x++) {
        float sample =
            switch (type) {
              case UINT -> (float) Integer.toUnsignedLong(samples.getInt());
              case HALF -> half(samples.getShort());
              case FLOAT -> samples.getFloat();
            };
        for (int c = 0; c < Picture.CHANNELS; c++) {
          if (sources[c] == channel) {
            row[x * Picture.CHANNELS + c] = sample;
          }
        }
      }
    }
  }

  /** A float of 16 bits: the sign, 5 of exponent and 10 of fraction. Infinity becomes NaN. */
  private static float half(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    float size =
        switch (exponent) {
          case 0 -> Math.scalb((float) fraction, -24);
          case 0x1f -> Float.NaN;
          default -> Math.scalb((float) (fraction | 0x400), exponent - 25);
        };
    return bits < 0 ? -size : size;
  }
}
