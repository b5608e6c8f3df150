package org.mapremix.rasterize.tiles;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Encodes one layer of a Mapbox Vector Tile, version 2. */
final class VectorLayer {
  /** Units on a side of the tile. */
  static final int EXTENT = 4096;

  private static final int VERSION = 2;

  // The fields of the format's protocol buffer messages.
  private static final int TILE_LAYER = 3;
  private static final int LAYER_NAME = 1;
  private static final int LAYER_FEATURE = 2;
  private static final int LAYER_KEY = 3;
  private static final int LAYER_VALUE = 4;
  private static final int LAYER_EXTENT = 5;
  private static final int LAYER_VERSION = 15;
  private static final int FEATURE_ID = 1;
  private static final int FEATURE_TAGS = 2;
  private static final int FEATURE_TYPE = 3;
  private static final int FEATURE_GEOMETRY = 4;
  private static final int VALUE_STRING = 1;
  private static final int VALUE_DOUBLE = 3;
  private static final int VALUE_BOOL = 7;

  private static final int MOVE_TO = 1;
  private static final int LINE_TO = 2;
  private static final int CLOSE_PATH = 7;

  private interface Fields {
    void write(CodedOutputStream out) throws IOException;
  }

  private final String name;
  private final Map<String, Integer> keys = new LinkedHashMap<>();
  private final Map<Object, Integer> values = new LinkedHashMap<>();
  private final List<byte[]> features = new ArrayList<>();

  VectorLayer(String name) {
    this.name = name;
  }

  /** A tile of the layers that hold anything. */
  static byte[] tile(Collection<VectorLayer> layers) {
    return message(
        out -> {
          for (VectorLayer layer : layers) {
            if (!layer.features.isEmpty()) {
              out.writeByteArray(TILE_LAYER, message(layer::write));
            }
          }
        });
  }

  /**
   * Adds the parts of a shape that have this dimension.
   *
   * @param shape in whole units, with y running down
   * @param properties strings, doubles and booleans
   */
  void add(int id, Geometry shape, int dimension, Map<String, Object> properties) {
    Pen pen = new Pen();
    for (int i = 0; i < shape.getNumGeometries(); i++) {
      Geometry part = shape.getGeometryN(i);
      if (!part.isEmpty() && part.getDimension() == dimension) {
        pen.draw(part);
      }
    }
    if (!pen.commands.isEmpty()) {
      features.add(
          message(
              out -> {
                out.writeUInt64(FEATURE_ID, id);
                out.writeByteArray(FEATURE_TAGS, packed(tags(properties)));
                // The format numbers points, lines and polygons from 1.
                out.writeEnum(FEATURE_TYPE, dimension + 1);
                out.writeByteArray(FEATURE_GEOMETRY, packed(pen.commands));
              }));
    }
  }

  private List<Integer> tags(Map<String, Object> properties) {
    List<Integer> tags = new ArrayList<>();
    new TreeMap<>(properties)
        .forEach(
            (key, value) -> {
              tags.add(keys.computeIfAbsent(key, unused -> keys.size()));
              tags.add(values.computeIfAbsent(value, unused -> values.size()));
            });
    return tags;
  }

  private void write(CodedOutputStream out) throws IOException {
    out.writeUInt32(LAYER_VERSION, VERSION);
    out.writeString(LAYER_NAME, name);
    for (byte[] feature : features) {
      out.writeByteArray(LAYER_FEATURE, feature);
    }
    for (String key : keys.keySet()) {
      out.writeString(LAYER_KEY, key);
    }
    for (Object value : values.keySet()) {
      out.writeByteArray(LAYER_VALUE, message(field -> writeValue(value, field)));
    }
    out.writeUInt32(LAYER_EXTENT, EXTENT);
  }

  private static void writeValue(Object value, CodedOutputStream out) throws IOException {
    if (value instanceof Boolean flag) {
      out.writeBool(VALUE_BOOL, flag);
    } else if (value instanceof Double number) {
      out.writeDouble(VALUE_DOUBLE, number);
    } else {
      out.writeString(VALUE_STRING, (String) value);
    }
  }

  private static byte[] packed(List<Integer> numbers) {
    return message(
        out -> {
          for (int number : numbers) {
            out.writeUInt32NoTag(number);
          }
        });
  }

  private static byte[] message(Fields fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CodedOutputStream out = CodedOutputStream.newInstance(bytes, /* bufferSize= */ 128);
    try {
      fields.write(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes a feature's drawing commands, each position relative to the last. */
  private static final class Pen {
    private final List<Integer> commands = new ArrayList<>();
    private Coordinate last = new Coordinate(0, 0);

    void draw(Geometry part) {
      if (part instanceof Polygon polygon) {
        ring(polygon.getExteriorRing(), /* outer= */ true);
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
          ring(polygon.getInteriorRingN(i), /* outer= */ false);
        }
      } else if (part instanceof Point point) {
        command(MOVE_TO, 1);
        step(point.getCoordinate());
      } else {
        path(part.getCoordinates(), part.getNumPoints());
      }
    }

    /** With y down an outer ring runs clockwise, which gives it a negative area in JTS. */
    private void ring(LineString ring, boolean outer) {
      Coordinate[] points = ring.getCoordinates().clone();
      if ((Area.ofRingSigned(points) < 0) != outer) {
        CoordinateArrays.reverse(points);
      }
      path(points, points.length - 1);
      command(CLOSE_PATH, 1);
    }

    private void path(Coordinate[] points, int count) {
      command(MOVE_TO, 1);
      step(points[0]);
      command(LINE_TO, count - 1);
      for (int i = 1; i < count; i++) {
        step(points[i]);
      }
    }

    private void command(int id, int repeats) {
      commands.add((repeats << 3) | id);
    }

    private void step(Coordinate to) {
      commands.add(CodedOutputStream.encodeZigZag32((int) (to.x - last.x)));
      commands.add(CodedOutputStream.encodeZigZag32((int) (to.y - last.y)));
      last = to;
    }
  }
}
