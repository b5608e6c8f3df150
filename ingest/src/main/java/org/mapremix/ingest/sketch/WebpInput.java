package org.mapremix.ingest.sketch;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;
import org.mapremix.core.BadInputException;

/**
 * A WebP file for its decoder. That takes the end of a stream for more bits, and so makes up what a
 * damaged file lacks, or never stops; this stream ends with an exception that it does not catch.
 */
final class WebpInput extends ImageInputStreamImpl {
  /** Zeros after the end, since the decoder reads 8 bytes ahead. */
  private static final int PADDING = 16;

  /** The tag and the length that precede what the length counts. */
  private static final int RIFF_HEADER_BYTES = 8;

  /** The lossy decoder keeps every coefficient and sample as an int, and cannot skip rows. */
  private static final int BYTES_PER_PIXEL = 48;

  private final byte[] bytes;

  WebpInput(Path file) throws IOException {
    requireRoom(file, Files.size(file));
    bytes = Files.readAllBytes(file);
    int claimed = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(Integer.BYTES);
    if (Integer.toUnsignedLong(claimed) > bytes.length - RIFF_HEADER_BYTES) {
      throw new EOFException();
    }
  }

  static void requireRoomForPixels(Path file, long pixels) {
    requireRoom(file, pixels * BYTES_PER_PIXEL);
  }

  @Override
  public int read() {
    bitOffset = 0;
    if (streamPos >= bytes.length + PADDING) {
      throw new UncheckedIOException(new EOFException());
    }
    int at = (int) streamPos++;
    return at < bytes.length ? Byte.toUnsignedInt(bytes[at]) : 0;
  }

  @Override
  public int read(byte[] into, int offset, int count) {
    for (int i = 0; i < count; i++) {
      into[offset + i] = (byte) read();
    }
    return count;
  }

  @Override
  public long length() {
    return bytes.length;
  }

  private static void requireRoom(Path file, long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw BadInputException.of(file, "the WebP picture does not fit in memory; save it as PNG");
    }
  }
}
