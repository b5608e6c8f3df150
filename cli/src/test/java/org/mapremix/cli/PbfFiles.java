package org.mapremix.cli;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/** Builds PBF files block by block. */
final class PbfFiles {
  private PbfFiles() {}

  /** A header that asks for nothing, and one packed block of these bytes. */
  static byte[] withBlock(byte[] block) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    add(file, "OSMHeader", Fileformat.Blob.newBuilder().setRaw(ByteString.EMPTY).build());
    add(
        file,
        "OSMData",
        Fileformat.Blob.newBuilder()
            .setRawSize(block.length)
            .setZlibData(
                ByteString.readFrom(new DeflaterInputStream(new ByteArrayInputStream(block))))
            .build());
    return file.toByteArray();
  }

  /** The same blocks stored raw, so that a changed byte gets past zlib's checksum. */
  static byte[] unpacked(byte[] packed) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    while (in.available() > 0) {
      Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(in.readNBytes(in.readInt()));
      Fileformat.Blob blob = Fileformat.Blob.parseFrom(in.readNBytes(header.getDatasize()));
      ByteString raw =
          blob.hasRaw()
              ? blob.getRaw()
              : ByteString.readFrom(new InflaterInputStream(blob.getZlibData().newInput()));
      add(file, header.getType(), Fileformat.Blob.newBuilder().setRaw(raw).build());
    }
    return file.toByteArray();
  }

  private static void add(ByteArrayOutputStream file, String type, Fileformat.Blob blob) {
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.getSerializedSize())
            .build()
            .toByteArray();
    file.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(header.length).array());
    file.writeBytes(header);
    file.writeBytes(blob.toByteArray());
  }
}
