package org.mapremix.ingest.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;

/**
 * Splits a PBF file into blocks, holding each to the format's size limits before it is read, and
 * unpacks them.
 */
final class PbfScanner {
  private static final int MAX_HEADER_BYTES = 64 << 10;
  private static final int MAX_BLOCK_BYTES = 32 << 20;
  private static final double NANODEGREES = 1e9;
  private static final String HEADER = "OSMHeader";
  private static final String DATA = "OSMData";
  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private PbfScanner() {}

  static boolean hasSignature(byte[] start) {
    return start.length > 0
        && start[0] == 0
        && new String(start, StandardCharsets.ISO_8859_1).contains(HEADER);
  }

  static void scan(InputStream stream, EntityRelay relay) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    for (int first = in.read(); first >= 0; first = in.read()) {
      int length = (first << 24) | (in.readUnsignedByte() << 16) | in.readUnsignedShort();
      Fileformat.BlobHeader header =
          Fileformat.BlobHeader.parseFrom(bytes(in, length, MAX_HEADER_BYTES));
      Fileformat.Blob blob =
          Fileformat.Blob.parseFrom(bytes(in, header.getDatasize(), MAX_BLOCK_BYTES));
      requireReadable(blob);
      if (header.getType().equals(HEADER)) {
        readHeader(blob, relay.listener());
      } else if (header.getType().equals(DATA)) {
        PbfBlock.relay(unpack(blob), relay);
      }
    }
  }

  private static byte[] bytes(InputStream in, int length, int limit) throws IOException {
    if (length < 0 || length > limit) {
      throw new IOException("a block of " + length + " bytes");
    }
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return bytes;
  }

  private static void requireReadable(Fileformat.Blob blob) throws IOException {
    if (blob.getRawSize() < 0 || blob.getRawSize() > MAX_BLOCK_BYTES) {
      throw new IOException("a block that unpacks to " + blob.getRawSize() + " bytes");
    }
    if (!blob.hasRaw() && !blob.hasZlibData()) {
      throw new BadInputException("its blocks are not zlib-compressed; rewrite it with osmium cat");
    }
  }

  private static void readHeader(Fileformat.Blob blob, OsmListener listener) throws IOException {
    Osmformat.HeaderBlock header = Osmformat.HeaderBlock.parseFrom(unpack(blob));
    for (String feature : header.getRequiredFeaturesList()) {
      if (!FEATURES.contains(feature)) {
        throw new BadInputException("not an ordinary extract: it needs the feature " + feature);
      }
    }
    if (header.hasBbox()) {
      Osmformat.HeaderBBox box = header.getBbox();
      listener.bounds(
          new Bounds(
              box.getLeft() / NANODEGREES,
              box.getBottom() / NANODEGREES,
              box.getRight() / NANODEGREES,
              box.getTop() / NANODEGREES));
    }
  }

  private static ByteString unpack(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw();
    }
    Inflater inflater = new Inflater();
    try {
      // The spare byte lets the inflater reach the checksum, and shows a size that is too small.
      byte[] bytes = new byte[blob.getRawSize() + 1];
      inflater.setInput(blob.getZlibData().asReadOnlyByteBuffer());
      int length = inflater.inflate(bytes);
      if (!inflater.finished()) {
        throw new IOException("a block is not of the size that it states");
      }
      return UnsafeByteOperations.unsafeWrap(bytes, 0, length);
    } catch (DataFormatException e) {
      throw new IOException("a block cannot be unpacked", e);
    } finally {
      inflater.end();
    }
  }
}
