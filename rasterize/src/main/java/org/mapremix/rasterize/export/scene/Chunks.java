package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Grid;

/** The squares into which a scene is cut, so that an engine can skip those out of sight. */
record Chunks(Grid grid) {
  /** In cells. */
  static final int SIDE = 256;

  /** The point that becomes the scene's origin. */
  Coordinate origin() {
    return new Coordinate(grid.widthMetres() / 2, grid.heightMetres() / 2, 0);
  }

  Mesh mesh(Material material) {
    return new Mesh(material, origin());
  }

  int count() {
    return along(grid.width()) * along(grid.height());
  }

  int at(double x, double y) {
    return place(y, grid.height()) * along(grid.width()) + place(x, grid.width());
  }

  /** The column and the row, from the north-west. */
  String name(int chunk) {
    return chunk % along(grid.width()) + "_" + chunk / along(grid.width());
  }

  /** By the chunks' names. */
  <T> Map<String, List<T>> sort(List<T> things, Function<T, Coordinate> place) {
    Map<String, List<T>> sorted = new TreeMap<>();
    for (T thing : things) {
      Coordinate point = place.apply(thing);
      sorted.computeIfAbsent(name(at(point.x, point.y)), any -> new ArrayList<>()).add(thing);
    }
    return sorted;
  }

  private int place(double metres, int cells) {
    return (int) Math.max(0, Math.min(along(cells) - 1, metres / grid.cell() / SIDE));
  }

  private static int along(int cells) {
    return (cells + SIDE - 1) / SIDE;
  }
}
