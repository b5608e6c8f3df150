package org.mapremix.rasterize.export.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.math.Vector3D;

/**
 * Triangles of one material. Points and normals are given as east, south and up, and are stored in
 * glTF's order: east, up and south. A face's front is the side from which its corners run
 * counter-clockwise in the world.
 */
final class Mesh {
  /** In square metres: a smaller face has no direction worth the name. */
  private static final double SMALLEST_FACE = 1e-5;

  private static final int FLOATS = 8;
  private static final byte[] LINEAR = new byte[256];

  static {
    for (int level = 0; level < LINEAR.length; level++) {
      LINEAR[level] = (byte) Math.round(255 * Material.linear(level, 2));
    }
  }

  private final Material material;
  private final Coordinate origin;
  private float[] values = new float[16 * FLOATS];
  private int[] tints = new int[16];
  private int[] indices = new int[48];
  private int vertexCount;
  private int indexCount;

  /** {@code origin} is the point that becomes the scene's. */
  Mesh(Material material, Coordinate origin) {
    this.material = material;
    this.origin = origin;
  }

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the vertex's index. The normal may have any length; none stands for up. */
  int vertex(Coordinate point, Vector3D normal, Vector2D inPicture, int tint) {
    if (vertexCount == tints.length) {
      tints = Arrays.copyOf(tints, 2 * vertexCount);
      values = Arrays.copyOf(values, FLOATS * tints.length);
    }
    Vector3D unit = normal.length() > 0 ? normal.normalize() : new Vector3D(0, 0, 1);
    int at = FLOATS * vertexCount;
    values[at] = (float) (point.x - origin.x);
    values[at + 1] = (float) point.z;
    values[at + 2] = (float) (point.y - origin.y);
    values[at + 3] = (float) unit.getX();
    values[at + 4] = (float) unit.getZ();
    values[at + 5] = (float) unit.getY();
    values[at + 6] = (float) inPicture.getX();
    values[at + 7] = (float) inPicture.getY();
    tints[vertexCount] = tint;
    return vertexCount++;
  }

  void triangle(int a, int b, int c) {
    if (indexCount == indices.length) {
      indices = Arrays.copyOf(indices, 2 * indexCount);
    }
    indices[indexCount++] = a;
    indices[indexCount++] = b;
    indices[indexCount++] = c;
  }

  /** A flat, convex face. */
  void face(List<Coordinate> corners, Function<Coordinate, Vector2D> inPicture, int tint) {
    Vector3D normal = normal(corners);
    if (normal.length() > 2 * SMALLEST_FACE) {
      int first = vertexCount;
      corners.forEach(corner -> vertex(corner, normal, inPicture.apply(corner), tint));
      for (int i = 2; i < corners.size(); i++) {
        triangle(first, first + i - 1, first + i);
      }
    }
  }

  /** The corners in the order that turns the face's front upward. */
  static List<Coordinate> upward(List<Coordinate> corners) {
    List<Coordinate> turned = new ArrayList<>(corners);
    if (normal(corners).getZ() < 0) {
      Collections.reverse(turned);
    }
    return turned;
  }

  /** An upright face. Along a normalised polygon's ring it looks outward. */
  void wall(
      Coordinate from,
      Coordinate to,
      double bottom,
      double top,
      Function<Coordinate, Vector2D> inPicture,
      int tint) {
    face(List.of(at(from, bottom), at(to, bottom), at(to, top), at(from, top)), inPicture, tint);
  }

  /** A box with no bottom, all in the colour of one spot of the picture. */
  void block(Box plan, double bottom, double top, Vector2D spot, int tint) {
    List<Coordinate> corners = plan.corners();
    for (int i = 0; i < corners.size(); i++) {
      wall(corners.get(i), corners.get((i + 1) % corners.size()), bottom, top, any -> spot, tint);
    }
    face(corners.stream().map(corner -> at(corner, top)).toList(), any -> spot, tint);
  }

  static Coordinate at(Coordinate point, double height) {
    return new Coordinate(point.x, point.y, height);
  }

  /** Out of the front, and as long as twice the face's area. */
  static Vector3D normal(List<Coordinate> corners) {
    Vector3D sum = new Vector3D(0, 0, 0);
    for (int i = 2; i < corners.size(); i++) {
      Vector3D u = new Vector3D(corners.get(0), corners.get(i));
      Vector3D v = new Vector3D(corners.get(0), corners.get(i - 1));
      sum =
          sum.add(
              new Vector3D(
                  u.getY() * v.getZ() - u.getZ() * v.getY(),
                  u.getZ() * v.getX() - u.getX() * v.getZ(),
                  u.getX() * v.getY() - u.getY() * v.getX()));
    }
    return sum;
  }

  Material material() {
    return material;
  }

  int vertexCount() {
    return vertexCount;
  }

  int indexCount() {
    return indexCount;
  }

  /** Those whose first corner has one of some tints, as they were given. */
  List<List<Coordinate>> triangles(IntPredicate tinted) {
    List<List<Coordinate>> triangles = new ArrayList<>();
    for (int i = 0; i < indexCount; i += 3) {
      if (tinted.test(tints[indices[i]])) {
        triangles.add(
            Arrays.stream(indices, i, i + 3)
                .map(index -> FLOATS * index)
                .mapToObj(
                    at ->
                        new Coordinate(
                            origin.x + values[at], origin.y + values[at + 2], values[at + 1]))
                .toList());
      }
    }
    return triangles;
  }

  ByteBuffer positions() {
    return floats(0, 3);
  }

  ByteBuffer normals() {
    return floats(3, 3);
  }

  ByteBuffer pictureCoordinates() {
    return floats(6, 2);
  }

  /** Linear red, green, blue and alpha, a byte each. */
  ByteBuffer colours() {
    ByteBuffer bytes = buffer(4 * vertexCount);
    for (int i = 0; i < vertexCount; i++) {
      for (int shift = 16; shift >= 0; shift -= 8) {
        bytes.put(LINEAR[(tints[i] >> shift) & 0xff]);
      }
      bytes.put((byte) 0xff);
    }
    return bytes.flip();
  }

  /** Two or four. The greatest short is not an index in glTF. */
  int indexBytes() {
    return vertexCount < 0xffff ? Short.BYTES : Integer.BYTES;
  }

  ByteBuffer indices() {
    ByteBuffer bytes = buffer(indexBytes() * indexCount);
    for (int i = 0; i < indexCount; i++) {
      if (indexBytes() == Short.BYTES) {
        bytes.putShort((short) indices[i]);
      } else {
        bytes.putInt(indices[i]);
      }
    }
    return bytes.flip();
  }

  private ByteBuffer floats(int first, int count) {
    ByteBuffer bytes = buffer(Float.BYTES * count * vertexCount);
    for (int i = 0; i < count * vertexCount; i++) {
      bytes.putFloat(values[i / count * FLOATS + first + i % count]);
    }
    return bytes.flip();
  }
}
