package org.mapremix.ingest.sketch;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.ingest.formats.ForeignFormat;

/** What an OpenEXR file says of its one image. Scan lines count as tiles of the image's width. */
final class ExrHeader {
  private static final int TILED = 0x200;
  private static final int DEEP_OR_SEVERAL_PARTS = 0x1800;
  private static final int LONGEST_NAME = 255;
  private static final int MOST_CHANNELS = 256;

  /** Unpacked bytes of one row of tiles, all of which are held at once. */
  private static final long MOST_BAND_BYTES =
      Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 16);

  /** In the order of their codes in the file. */
  enum SampleType {
    UINT,
    HALF,
    FLOAT;

    int bytes() {
      return this == HALF ? Short.BYTES : Float.BYTES;
    }
  }

  record Channel(String name, SampleType type) {}

  private final Path file;
  private final List<Channel> channels = new ArrayList<>();
  private ExrCompression compression = ExrCompression.NONE;
  private boolean tiled;
  private long width;
  private long height;
  private int top;
  private int tileWidth;
  private int tileHeight;

  private ExrHeader(Path file) {
    this.file = file;
  }

  /** Leaves {@code in} at the table of where the tiles are. */
  static ExrHeader read(Path file, ImageInputStream in) throws IOException {
    ExrHeader header = new ExrHeader(file);
    in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    in.seek(Integer.BYTES);
    int flags = in.readInt();
    if ((flags & DEEP_OR_SEVERAL_PARTS) != 0) {
      throw header.unsupported("deep samples or several parts");
    }
    header.tiled = (flags & TILED) != 0;
    for (String name = text(in); !name.isEmpty(); name = text(in)) {
      text(in); // The attribute's type, which its name implies.
      long end = in.readUnsignedInt() + in.getStreamPosition();
      header.readAttribute(name, in);
      in.seek(end);
    }
    header.finish();
    return header;
  }

  /** In the order in which each row stores them. */
  List<Channel> channels() {
    return channels;
  }

  ExrCompression compression() {
    return compression;
  }

  boolean tiled() {
    return tiled;
  }

  int width() {
    return (int) width;
  }

  int height() {
    return (int) height;
  }

  /** The number that the file gives its first row. */
  int top() {
    return top;
  }

  int tileWidth() {
    return tileWidth;
  }

  int tileHeight() {
    return tileHeight;
  }

  int pixelBytes() {
    return channels.stream().mapToInt(channel -> channel.type().bytes()).sum();
  }

  private void readAttribute(String name, ImageInputStream in) throws IOException {
    switch (name) {
      case "channels" -> readChannels(in);
      case "compression" -> {
        int code = in.readUnsignedByte();
        compression =
            ExrCompression.of(code)
                .orElseThrow(() -> unsupported("PXR24, B44, DWA or a newer compression"));
      }
      case "dataWindow" -> {
        long left = in.readInt();
        top = in.readInt();
        width = in.readInt() - left + 1;
        height = in.readInt() - (long) top + 1;
      }
      case "tiles" -> {
        tileWidth = in.readInt();
        tileHeight = in.readInt();
      }
      default -> {}
    }
  }

  private void readChannels(ImageInputStream in) throws IOException {
    for (String name = text(in); !name.isEmpty(); name = text(in)) {
      int type = in.readInt();
      in.skipBytes(Integer.BYTES); // A hint for lossy compression, and padding.
      if (type < 0 || type >= SampleType.values().length || channels.size() == MOST_CHANNELS) {
        throw new IOException("a bad list of channels");
      }
      int stepAcross = in.readInt();
      int stepDown = in.readInt();
      if (stepAcross != 1 || stepDown != 1) {
        throw unsupported("subsampled colour");
      }
      channels.add(new Channel(name, SampleType.values()[type]));
    }
  }

  private void finish() throws IOException {
    PictureBuilder.requireSize(file, width, height);
    tileWidth = (int) (tiled ? Math.min(width, tileWidth) : width);
    tileHeight = (int) Math.min(height, tiled ? tileHeight : compression.rows());
    if (channels.isEmpty() || tileWidth < 1 || tileHeight < 1) {
      throw new IOException("no channels, or empty tiles");
    }
    if (width * tileHeight * Math.max(pixelBytes(), Picture.CHANNELS * Float.BYTES)
        > MOST_BAND_BYTES) {
      throw BadInputException.of(
          file, "a row of its tiles is more than the limit of " + (MOST_BAND_BYTES >> 20) + " MB");
    }
  }

  private BadInputException unsupported(String what) {
    return BadInputException.of(
        file,
        "this OpenEXR file has "
            + what
            + ", which is not read; convert it with: oiiotool "
            + ForeignFormat.shellWord(file.toString())
            + " --compression zip -o sketch.exr");
  }

  private static String text(ImageInputStream in) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int next = in.readUnsignedByte(); next != 0; next = in.readUnsignedByte()) {
      if (text.append((char) next).length() > LONGEST_NAME) {
        throw new IOException("a name with no end");
      }
    }
    return text.toString();
  }
}
