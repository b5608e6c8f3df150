package org.mapremix.ingest.sketch;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** The lossless ways in which OpenEXR packs a tile, in the order of their codes. */
enum ExrCompression {
  NONE(1),
  RLE(1),
  ZIPS(1),
  ZIP(16),
  PIZ(32);

  private static final int DIFFERENCE_BIAS = 128;

  private final int rows;

  ExrCompression(int rows) {
    this.rows = rows;
  }

  static Optional<ExrCompression> of(int code) {
    return Arrays.stream(values()).skip(code).findFirst();
  }

  /** How many scan lines are packed together. */
  int rows() {
    return rows;
  }

  /** A tile's rows, each with one channel after the other, little-endian. */
  byte[] unpack(byte[] packed, List<ExrHeader.Channel> channels, int width, int height)
      throws IOException {
    int length = width * height * channels.stream().mapToInt(c -> c.type().bytes()).sum();
    if (packed.length == length) {
      return packed; // What packing would not shrink is stored as it is.
    }
    return switch (this) {
      case NONE -> throw new IOException("a tile of the wrong length");
      case RLE -> restore(expandRuns(packed, length));
      case ZIPS, ZIP -> restore(inflate(packed, length));
      case PIZ -> ExrPiz.unpack(packed, channels, width, height);
    };
  }

  private static byte[] inflate(byte[] packed, int length) throws IOException {
    byte[] plain = new byte[length];
    try (DataInputStream in =
        new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
      in.readFully(plain);
      if (in.read() >= 0) {
        throw new IOException("a tile of the wrong length");
      }
    }
    return plain;
  }

  private static byte[] expandRuns(byte[] packed, int length) throws IOException {
    byte[] plain = new byte[length];
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed));
    for (int at = 0; at < length; ) {
      int code = in.readByte();
      int count = code < 0 ? -code : code + 1;
      if (code < 0) {
        in.readFully(plain, at, count);
      } else {
        Arrays.fill(plain, at, at + count, in.readByte());
      }
      at += count;
    }
    return plain;
  }

  /** Each byte is stored as its difference from the last, and the even ones before the odd. */
  private static byte[] restore(byte[] stored) {
    for (int i = 1; i < stored.length; i++) {
      stored[i] = (byte) (stored[i - 1] + stored[i] - DIFFERENCE_BIAS);
    }
    byte[] plain = new byte[stored.length];
    int odd = (stored.length + 1) / 2;
    for (int i = 0; i < plain.length; i++) {
      plain[i] = stored[i / 2 + (i % 2) * odd];
    }
    return plain;
  }
}
