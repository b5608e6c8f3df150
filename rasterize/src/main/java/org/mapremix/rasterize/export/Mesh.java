package org.mapremix.rasterize.export;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;
import org.mapremix.core.BadInputException;

/** Triangles as glTF stores them. Points are given in the scene's axes: east, up and south. */
final class Mesh {
  /** A position and a normal. */
  static final int VERTEX_BYTES = 6 * Float.BYTES;

  /** Keeps a buffer, and the file, within what readers can address. */
  private static final int MOST_BYTES = 1 << 29;

  /** In square metres: a smaller face has no direction worth the name. */
  private static final double SMALLEST_FACE = 1e-4;

  private final float[] least = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
  private final float[] most = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
  private ByteBuffer vertices = buffer(1 << 10);
  private ByteBuffer indices = buffer(1 << 10);

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the vertex's index. The normal may have any length but 0. */
  int vertex(Coordinate point, Vector3D normal) {
    vertices = withRoom(vertices);
    for (int axis = 0; axis < least.length; axis++) {
      float value = (float) point.getOrdinate(axis);
      least[axis] = Math.min(least[axis], value);
      most[axis] = Math.max(most[axis], value);
      vertices.putFloat(value);
    }
    Vector3D unit = normal.normalize();
    vertices
        .putFloat((float) unit.getX())
        .putFloat((float) unit.getY())
        .putFloat((float) unit.getZ());
    return vertexCount() - 1;
  }

  /** Its front is the side from which the corners run counter-clockwise. */
  void triangle(int a, int b, int c) {
    indices = withRoom(indices).putInt(a).putInt(b).putInt(c);
  }

  /** A flat, convex face whose front is the side from which the corners run counter-clockwise. */
  void face(List<Coordinate> corners) {
    Vector3D normal = normal(corners);
    if (normal.length() > 2 * SMALLEST_FACE) {
      int first = vertexCount();
      corners.forEach(corner -> vertex(corner, normal));
      for (int i = 2; i < corners.size(); i++) {
        triangle(first, first + i - 1, first + i);
      }
    }
  }

  /** The same with its front upward, whichever way the corners run. */
  void floor(List<Coordinate> corners) {
    List<Coordinate> turned = new ArrayList<>(corners);
    if (normal(corners).getY() < 0) {
      Collections.reverse(turned);
    }
    face(turned);
  }

  int vertexCount() {
    return vertices.position() / VERTEX_BYTES;
  }

  int indexCount() {
    return indices.position() / Integer.BYTES;
  }

  ByteBuffer vertices() {
    return vertices.slice(0, vertices.position());
  }

  ByteBuffer indices() {
    return indices.slice(0, indices.position());
  }

  float[] least() {
    return least;
  }

  float[] most() {
    return most;
  }

  /** As long as twice the face's area. */
  private static Vector3D normal(List<Coordinate> corners) {
    Vector3D sum = new Vector3D(0, 0, 0);
    for (int i = 2; i < corners.size(); i++) {
      Vector3D u = new Vector3D(corners.get(0), corners.get(i - 1));
      Vector3D v = new Vector3D(corners.get(0), corners.get(i));
      sum =
          sum.add(
              new Vector3D(
                  u.getY() * v.getZ() - u.getZ() * v.getY(),
                  u.getZ() * v.getX() - u.getX() * v.getZ(),
                  u.getX() * v.getY() - u.getY() * v.getX()));
    }
    return sum;
  }

  private static ByteBuffer withRoom(ByteBuffer full) {
    if (full.remaining() >= VERTEX_BYTES) {
      return full;
    }
    if (full.capacity() >= MOST_BYTES) {
      throw new BadInputException("the map has too many features for one glTF file");
    }
    return buffer(2 * full.capacity()).put(full.flip());
  }
}
