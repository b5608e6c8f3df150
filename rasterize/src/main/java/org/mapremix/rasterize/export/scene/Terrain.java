package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Inlays.Kind;

/**
 * The ground as one surface without cracks or overlaps, of which roads and lakes are parts. Their
 * outlines are cut in first. Then each triangle takes in the sample that it misses most, until all
 * are close enough (greedy insertion).
 */
final class Terrain implements Heights {
  /** Cells between the points that the mesh starts with. */
  static final int SEEDS = 64;

  /** Each round takes in the errors that are above this share of the greatest. */
  private static final double ROUND = 0.8;

  /** Outlines follow the ground more closely than the mesh, or it would gather along them. */
  private static final double OUTLINE_SHARE = 0.2;

  /** On a coarse map with more cells than this, outlines are coarser too, as the mesh will be. */
  private static final double MANY_CELLS = 2048 * 2048;

  private static final double SLACK = 1e-9;

  private final Grid grid;
  private final Relief relief;
  private final Triangulation mesh;
  private final Kind[] kinds;
  private final double error;
  private float[] heights = {};
  private int known;

  /** For each triangle, the sample that it misses most, and the weighted metres of that. */
  private int[] worst = {};

  private float[] misses = {};

  /** No more than {@code mostSamples} become vertices; the error grows if they are too few. */
  Terrain(GeoMap map, Foreground foreground, int mostSamples) {
    grid = map.grid();
    relief = new Relief(map);
    mesh = new Triangulation(grid.widthMetres(), grid.heightMetres(), SEEDS * grid.cell());
    Inlays inlays = new Inlays(mesh);
    double sag =
        OUTLINE_SHARE
            * relief.tolerance()
            * (grid.isGameScale() ? 1 : Math.max(1, grid.cells() / MANY_CELLS));
    Footprints.of(map)
        .forEach(
            (kind, polygons) ->
                inlays.cut(
                    kind,
                    polygons.stream()
                        .flatMap(polygon -> Polygons.rings(polygon.norm()).stream())
                        .map(ring -> kind == Kind.LAKE ? ring : following(ring, sag))
                        .toList()));
    int mostVertices = mesh.vertexCount() + mostSamples;
    foreground.points().forEach(point -> mesh.insert(point.x, point.y));
    raiseNewVertices();
    levelLakes(inlays.kinds());
    error = refine(mostVertices);
    kinds = inlays.kinds();
  }

  /** In metres: no sample is farther above or below the surface. */
  double error() {
    return error;
  }

  Triangulation mesh() {
    return mesh;
  }

  Kind kind(int triangle) {
    return kinds[triangle];
  }

  Coordinate vertex(int index) {
    return new Coordinate(mesh.x(index), mesh.y(index), heights[index]);
  }

  /** The height of the triangles themselves. */
  @Override
  public double at(double x, double y) {
    double east = Math.max(0, Math.min(grid.widthMetres(), x));
    double south = Math.max(0, Math.min(grid.heightMetres(), y));
    return plane(mesh.locate(east, south)).at(east, south);
  }

  private record Plane(double x, double y, double z, double east, double south) {
    double at(double atX, double atY) {
      return z + east * (atX - x) + south * (atY - y);
    }
  }

  private Plane plane(int triangle) {
    int a = mesh.from(3 * triangle);
    int b = mesh.from(3 * triangle + 1);
    int c = mesh.from(3 * triangle + 2);
    double bx = mesh.x(b) - mesh.x(a);
    double by = mesh.y(b) - mesh.y(a);
    double cx = mesh.x(c) - mesh.x(a);
    double cy = mesh.y(c) - mesh.y(a);
    double bz = (double) heights[b] - heights[a];
    double cz = (double) heights[c] - heights[a];
    double area = Math.max(SLACK, bx * cy - by * cx);
    return new Plane(
        mesh.x(a), mesh.y(a), heights[a], (bz * cy - cz * by) / area, (cz * bx - bz * cx) / area);
  }

  /** The ring with points added wherever a straight edge would leave the ground. */
  private Coordinate[] following(Coordinate[] ring, double sag) {
    List<Coordinate> points = new ArrayList<>(List.of(ring[0]));
    for (int i = 1; i < ring.length; i++) {
      Lines.follow(ring[i - 1], ring[i], relief::at, grid.cell() / 2, sag, points);
    }
    return points.toArray(Coordinate[]::new);
  }

  private void raiseNewVertices() {
    if (heights.length < mesh.vertexCount()) {
      heights = Arrays.copyOf(heights, mesh.vertexCount() * 3 / 2);
    }
    for (; known < mesh.vertexCount(); known++) {
      heights[known] = (float) relief.at(mesh.x(known), mesh.y(known));
    }
  }

  private void levelLakes(Kind[] first) {
    for (int edge = 0; edge < 3 * first.length; edge++) {
      if (first[edge / 3] == Kind.LAKE) {
        int vertex = mesh.from(edge);
        heights[vertex] = (float) relief.onLake(mesh.x(vertex), mesh.y(vertex));
      }
    }
  }

  /** Returns the greatest error that is left. */
  private double refine(int mostVertices) {
    BitSet changed = mesh.changed();
    int columns = grid.width() + 2;
    for (double bar = Double.POSITIVE_INFINITY; ; ) {
      double greatest = 0;
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        if (changed.get(triangle)) {
          changed.clear(triangle);
          scan(triangle);
        }
        greatest = Math.max(greatest, misses[triangle]);
      }
      if (greatest <= relief.tolerance() || mesh.vertexCount() >= mostVertices) {
        return Math.max(greatest, relief.tolerance());
      }
      bar = Math.max(relief.tolerance(), Math.min(bar, ROUND * greatest));
      int count = mesh.triangleCount();
      for (int triangle = 0; triangle < count && mesh.vertexCount() < mostVertices; triangle++) {
        if (misses[triangle] > bar && !changed.get(triangle)) {
          misses[triangle] = 0;
          mesh.insert(
              triangle, relief.x(worst[triangle] % columns), relief.y(worst[triangle] / columns));
          raiseNewVertices();
        }
      }
    }
  }

  private void scan(int triangle) {
    if (misses.length < mesh.triangleCount()) {
      misses = Arrays.copyOf(misses, mesh.triangleCount() * 3 / 2);
      worst = Arrays.copyOf(worst, misses.length);
    }
    Plane plane = plane(triangle);
    double north = Double.POSITIVE_INFINITY;
    double south = Double.NEGATIVE_INFINITY;
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      north = Math.min(north, mesh.y(mesh.from(edge)));
      south = Math.max(south, mesh.y(mesh.from(edge)));
    }
    double most = 0;
    for (int row = relief.first(north - SLACK); row <= relief.lastRow(south + SLACK); row++) {
      double y = relief.y(row);
      int last = relief.lastColumn(side(triangle, y, 1) + SLACK);
      for (int column = relief.first(side(triangle, y, -1) - SLACK); column <= last; column++) {
        double wanted = relief.sample(column, row);
        double given = plane.at(relief.x(column), y);
        double miss = Math.abs(wanted - given);
        if (miss * Relief.CARE > most && (wanted * given < 0 || relief.needsCare(column, row))) {
          miss *= Relief.CARE;
        }
        if (miss > most) {
          most = miss;
          worst[triangle] = row * (grid.width() + 2) + column;
        }
      }
    }
    misses[triangle] = (float) most;
  }

  /** Where a row leaves the triangle, to the east (1) or the west (-1). */
  private double side(int triangle, double y, int towards) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      int a = mesh.from(edge);
      int b = mesh.from(Triangulation.next(edge));
      double rise = mesh.y(b) - mesh.y(a);
      if (rise * towards > 0) {
        double x = mesh.x(a) + (y - mesh.y(a)) / rise * (mesh.x(b) - mesh.x(a));
        nearest = Math.min(nearest, towards * x);
      }
    }
    return nearest == Double.POSITIVE_INFINITY ? -towards * grid.widthMetres() : towards * nearest;
  }
}
