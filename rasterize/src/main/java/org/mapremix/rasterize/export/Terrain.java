package org.mapremix.rasterize.export;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector3D;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/**
 * The ground of a scene: two triangles in each square of a lattice, parted from its north-east to
 * its south-west corner. Points are given in map metres; the scene's origin is the map's middle.
 */
final class Terrain {
  private final Grid grid;
  private final Lattice lattice;
  private final Raster heights;

  /** Metres between columns and between rows. */
  private final double stepX;

  private final double stepY;

  /** A vertex stands on each corner of a cell, up to {@code mostVertices} on a side. */
  Terrain(GeoMap map, int mostVertices) {
    grid = map.grid();
    double share = Math.min(1, (mostVertices - 1.0) / Math.max(grid.width(), grid.height()));
    lattice = new Lattice(corners(grid.width(), share), corners(grid.height(), share));
    heights = lattice.sample(map.height());
    stepX = lattice.across().step() * grid.cell();
    stepY = lattice.down().step() * grid.cell();
  }

  private static Axis corners(int cells, double share) {
    int squares = (int) Math.max(1, Math.round(cells * share));
    return new Axis(0, cells / (double) squares, squares + 1);
  }

  Lattice lattice() {
    return lattice;
  }

  /** About the metres between vertices. */
  double spacing() {
    return stepX;
  }

  /** The point of the scene at this height over a point of the map. */
  Coordinate place(Coordinate point, double height) {
    return new Coordinate(
        point.x - grid.widthMetres() / 2, height, point.y - grid.heightMetres() / 2);
  }

  /** The height of the triangles themselves. */
  double at(Coordinate point) {
    int x = square(point.x / stepX, lattice.width());
    int y = square(point.y / stepY, lattice.height());
    double u = point.x / stepX - x;
    double v = point.y / stepY - y;
    double northEast = heights.get(x + 1, y);
    double southWest = heights.get(x, y + 1);
    return u + v <= 1
        ? heights.get(x, y) * (1 - u - v) + northEast * u + southWest * v
        : heights.get(x + 1, y + 1) * (u + v - 1) + northEast * (1 - v) + southWest * (1 - u);
  }

  Mesh mesh() {
    Mesh mesh = new Mesh();
    for (int y = 0; y < lattice.height(); y++) {
      for (int x = 0; x < lattice.width(); x++) {
        double east = (heights.clamped(x + 1, y) - heights.clamped(x - 1, y)) / (2 * stepX);
        double south = (heights.clamped(x, y + 1) - heights.clamped(x, y - 1)) / (2 * stepY);
        int here =
            mesh.vertex(
                place(new Coordinate(x * stepX, y * stepY), heights.get(x, y)),
                new Vector3D(-east, 1, -south));
        if (x > 0 && y > 0) {
          int above = here - lattice.width();
          mesh.triangle(above - 1, here - 1, above);
          mesh.triangle(above, here - 1, here);
        }
      }
    }
    return mesh;
  }

  /** For each vertex of the mesh, its place in a picture of the whole map. */
  ByteBuffer textureCoordinates() {
    ByteBuffer pairs = Mesh.buffer(lattice.width() * lattice.height() * 2 * Float.BYTES);
    for (int y = 0; y < lattice.height(); y++) {
      for (int x = 0; x < lattice.width(); x++) {
        pairs.putFloat(x / (lattice.width() - 1f)).putFloat(y / (lattice.height() - 1f));
      }
    }
    return pairs.flip();
  }

  /**
   * Lays a convex shape on the ground. It is cut along the triangles' edges, so that no fold of the
   * ground can poke through it, and at the map's edge.
   *
   * @param level the least height at each point, for what spans a hollow
   * @param lift metres above that
   */
  void drape(List<Coordinate> shape, ToDoubleFunction<Coordinate> level, double lift, Mesh mesh) {
    for (int x : squares(shape, point -> point.x / stepX, lattice.width())) {
      List<Coordinate> column = band(shape, point -> point.x / stepX - x);
      for (int y : squares(column, point -> point.y / stepY, lattice.height())) {
        List<Coordinate> square = band(column, point -> point.y / stepY - y);
        for (int side : new int[] {-1, 1}) {
          List<Coordinate> piece =
              keep(square, point -> side * (point.x / stepX + point.y / stepY - x - y - 1));
          mesh.floor(
              piece.stream()
                  .map(
                      point -> place(point, lift + Math.max(at(point), level.applyAsDouble(point))))
                  .toList());
        }
      }
    }
  }

  private static int square(double position, int vertices) {
    return (int) Math.max(0, Math.min(vertices - 2, position));
  }

  private static int[] squares(
      List<Coordinate> shape, ToDoubleFunction<Coordinate> position, int vertices) {
    DoubleSummaryStatistics reach = shape.stream().mapToDouble(position).summaryStatistics();
    return IntStream.rangeClosed(square(reach.getMin(), vertices), square(reach.getMax(), vertices))
        .toArray();
  }

  /** The part of a convex shape where a linear function is from 0 to 1. */
  private static List<Coordinate> band(List<Coordinate> shape, ToDoubleFunction<Coordinate> share) {
    return keep(keep(shape, share), point -> 1 - share.applyAsDouble(point));
  }

  /** The part of a convex shape where a linear function is positive (Sutherland and Hodgman). */
  private static List<Coordinate> keep(List<Coordinate> shape, ToDoubleFunction<Coordinate> side) {
    List<Coordinate> kept = new ArrayList<>();
    for (int i = 0; i < shape.size(); i++) {
      Coordinate from = shape.get(i);
      Coordinate to = shape.get((i + 1) % shape.size());
      double here = side.applyAsDouble(from);
      double there = side.applyAsDouble(to);
      if (here >= 0) {
        kept.add(from);
      }
      if (here * there < 0) {
        kept.add(new LineSegment(from, to).pointAlong(here / (here - there)));
      }
    }
    return kept;
  }
}
