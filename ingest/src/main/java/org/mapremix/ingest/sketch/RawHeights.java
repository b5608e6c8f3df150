package org.mapremix.ingest.sketch;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** Reads the headerless heightmaps of game engines and terrain tools, north row first. */
final class RawHeights {
  private RawHeights() {}

  /** With no header, only the name can say so. */
  static boolean recognises(Path file) {
    return file.getFileName().toString().matches("(?is).*\\.(r16|r32|raw)");
  }

  static Picture read(Path file) throws IOException {
    RawLayout layout = RawLayout.of(file);
    PictureBuilder.requireSize(file, layout.width(), layout.height());
    SampleRange range = range(file, layout);
    PictureBuilder builder = new PictureBuilder(layout.width(), layout.height());
    float[] pixels = new float[layout.width() * Picture.CHANNELS];
    forEachRow(
        file,
        layout,
        row -> {
          for (int x = 0; x < row.length; x++) {
            int at = x * Picture.CHANNELS;
            Arrays.fill(pixels, at, at + Picture.ALPHA, range.share(row[x]));
            pixels[at + Picture.ALPHA] = Float.isFinite(row[x]) ? 1 : 0;
          }
          builder.add(pixels);
        });
    return builder.build();
  }

  private static SampleRange range(Path file, RawLayout layout) throws IOException {
    if (layout.bytes() < Float.BYTES) {
      return SampleRange.upTo((1 << (layout.bytes() * Byte.SIZE)) - 1);
    }
    SampleRange range = new SampleRange();
    forEachRow(
        file,
        layout,
        row -> {
          for (float sample : row) {
            range.include(sample);
          }
        });
    return range;
  }

  private static void forEachRow(Path file, RawLayout layout, Consumer<float[]> use)
      throws IOException {
    byte[] stored = new byte[layout.width() * layout.bytes()];
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      for (int y = 0; y < layout.height(); y++) {
        in.readFully(stored);
        use.accept(RawLayout.values(stored, layout.bytes(), layout.order()));
      }
    }
  }
}
