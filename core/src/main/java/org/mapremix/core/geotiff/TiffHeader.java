package org.mapremix.core.geotiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Builds the start of a classic TIFF with one image, whose strips are to follow it. */
final class TiffHeader {
  private static final int SIGNATURE_BYTES = 8;
  private static final int FIELD_BYTES = 12;

  private record Field(short type, int count, byte[] value) {}

  private final ByteOrder order;
  private final Map<Integer, Field> fields = new TreeMap<>();

  TiffHeader(ByteOrder order, int width, int height, int stripRows) {
    this.order = order;
    longs(TIFF.TAG_IMAGE_WIDTH, width);
    longs(TIFF.TAG_IMAGE_HEIGHT, height);
    longs(TIFF.TAG_ROWS_PER_STRIP, stripRows);
    shorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
  }

  void shorts(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Short.BYTES).order(order);
    IntStream.of(values).forEach(value -> bytes.putShort((short) value));
    fields.put(tag, new Field(TIFF.TYPE_SHORT, values.length, bytes.array()));
  }

  void doubles(int tag, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(order);
    bytes.asDoubleBuffer().put(values);
    fields.put(tag, new Field(TIFF.TYPE_DOUBLE, values.length, bytes.array()));
  }

  /** The header of a file whose strips have these lengths. */
  byte[] before(int... stripBytes) {
    int[] offsets = new int[stripBytes.length];
    longs(TIFF.TAG_STRIP_BYTE_COUNTS, stripBytes);
    longs(TIFF.TAG_STRIP_OFFSETS, offsets);
    offsets[0] = bytes().length;
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = offsets[i - 1] + stripBytes[i - 1];
    }
    longs(TIFF.TAG_STRIP_OFFSETS, offsets);
    return bytes();
  }

  private void longs(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES).order(order);
    bytes.asIntBuffer().put(values);
    fields.put(tag, new Field(TIFF.TYPE_LONG, values.length, bytes.array()));
  }

  /** The signature, the directory, and then the values too long to stand in it. */
  private byte[] bytes() {
    int valuesAt = SIGNATURE_BYTES + Short.BYTES + fields.size() * FIELD_BYTES + Integer.BYTES;
    int valueBytes =
        fields.values().stream().mapToInt(f -> f.value.length).filter(n -> n > Integer.BYTES).sum();
    ByteBuffer header = ByteBuffer.allocate(valuesAt + valueBytes).order(order);
    byte mark = (byte) (order.equals(ByteOrder.LITTLE_ENDIAN) ? 'I' : 'M');
    header.put(mark).put(mark).putShort((short) TIFF.TIFF_MAGIC);
    header.putInt(SIGNATURE_BYTES).putShort((short) fields.size());
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      header.putShort(entry.getKey().shortValue()).putShort(field.type).putInt(field.count);
      if (field.value.length <= Integer.BYTES) {
        header.put(field.value).put(new byte[Integer.BYTES - field.value.length]);
      } else {
        header.putInt(valuesAt).put(valuesAt, field.value);
        valuesAt += field.value.length;
      }
    }
    return header.array();
  }
}
