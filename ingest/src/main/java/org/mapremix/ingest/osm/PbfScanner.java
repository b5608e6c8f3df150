package org.mapremix.ingest.osm;

import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.InflaterInputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;
import org.openstreetmap.osmosis.core.container.v0_6.EntityContainer;
import org.openstreetmap.osmosis.pbf2.v0_6.impl.PbfBlobDecoder;
import org.openstreetmap.osmosis.pbf2.v0_6.impl.PbfBlobDecoderListener;
import org.openstreetmap.osmosis.pbf2.v0_6.impl.RawBlob;

/**
 * Splits a PBF file into blocks, holding each to the format's size limits before it is read, and
 * has Osmosis decode them.
 */
final class PbfScanner {
  private static final int MAX_HEADER_BYTES = 64 << 10;
  private static final int MAX_BLOCK_BYTES = 32 << 20;
  private static final int BLOCKS_AT_ONCE = Math.min(8, Runtime.getRuntime().availableProcessors());
  private static final double NANODEGREES = 1e9;
  private static final String HEADER = "OSMHeader";
  private static final String DATA = "OSMData";
  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  /** Osmosis logs a stack trace for a damaged block, which the user gets as a message instead. */
  private static final Logger DECODER_LOG = Logger.getLogger(PbfBlobDecoder.class.getName());

  static {
    DECODER_LOG.setLevel(Level.OFF);
  }

  private PbfScanner() {}

  static boolean hasSignature(byte[] start) {
    return start.length > 0
        && start[0] == 0
        && new String(start, StandardCharsets.ISO_8859_1).contains(HEADER);
  }

  static void scan(InputStream stream, EntityRelay relay) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    List<Fileformat.Blob> waiting = new ArrayList<>();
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
        waiting.add(blob);
      }
      if (waiting.size() == BLOCKS_AT_ONCE) {
        decodeAll(waiting, relay);
      }
    }
    decodeAll(waiting, relay);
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
    Osmformat.HeaderBlock header;
    try (InputStream in =
        blob.hasRaw()
            ? blob.getRaw().newInput()
            : new InflaterInputStream(blob.getZlibData().newInput())) {
      header = Osmformat.HeaderBlock.parseFrom(in.readNBytes(MAX_BLOCK_BYTES));
    }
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

  private static void decodeAll(List<Fileformat.Blob> blobs, EntityRelay relay) throws IOException {
    for (Block block : blobs.parallelStream().map(PbfScanner::decode).toList()) {
      if (block.damaged) {
        throw new IOException("a block cannot be decoded");
      }
      block.entities.forEach(relay::process);
    }
    blobs.clear();
  }

  private static Block decode(Fileformat.Blob blob) {
    Block block = new Block();
    new PbfBlobDecoder(new RawBlob(DATA, blob.toByteArray()), block).run();
    return block;
  }

  private static final class Block implements PbfBlobDecoderListener {
    private List<EntityContainer> entities = List.of();
    private boolean damaged;

    @Override
    public void complete(List<EntityContainer> decoded) {
      entities = decoded;
    }

    @Override
    public void error() {
      damaged = true;
    }
  }
}
