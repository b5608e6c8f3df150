package org.mapremix.rasterize.region;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.ByteRaster;

/**
 * Traces the marked cells of a mask into valid polygons, by marching squares. Outlines run midway
 * between the centres of marked and unmarked cells, so they never touch each other.
 */
public final class MaskOutline {
  private final ByteRaster mask;
  private final double cell;

  /** Each outline point's successor, with marked cells on one hand. Points are in half cells. */
  private final Map<Long, Long> next = new HashMap<>();

  private MaskOutline(ByteRaster mask, double cell) {
    this.mask = mask;
    this.cell = cell;
  }

  /** In map metres. */
  public static List<Polygon> of(ByteRaster mask, double cell) {
    MaskOutline outline = new MaskOutline(mask, cell);
    for (int y = 0; y <= mask.height(); y++) {
      for (int x = 0; x <= mask.width(); x++) {
        outline.march(x, y);
      }
    }
    return nest(outline.rings());
  }

  /** Links the points around the corner at (x, y), where four cells meet. */
  private void march(int x, int y) {
    int corners = at(x - 1, y - 1) | at(x, y - 1) << 1 | at(x, y) << 2 | at(x - 1, y) << 3;
    if (corners == 0 || corners == 0b1111) {
      return;
    }
    long[] sides = {
      key(2 * x, 2 * y - 1), key(2 * x + 1, 2 * y), key(2 * x, 2 * y + 1), key(2 * x - 1, 2 * y)
    };
    for (int side = 0; side < 4; side++) {
      if (marked(corners, side) && !marked(corners, side + 1)) {
        int entry = side + 3;
        while (marked(corners, entry)) {
          entry += 3;
        }
        next.put(sides[side], sides[entry % 4]);
      }
    }
  }

  private List<LinearRing> rings() {
    List<LinearRing> rings = new ArrayList<>();
    for (Long start : new TreeSet<>(next.keySet())) {
      List<Coordinate> points = new ArrayList<>();
      for (Long at = start; next.containsKey(at); at = next.remove(at)) {
        extend(points, point(at));
      }
      if (!points.isEmpty()) {
        extend(points, point(start));
        points.forEach(
            point -> point.setCoordinate(new Coordinate(point.x * cell, point.y * cell)));
        rings.add(Shapes.FACTORY.createLinearRing(points.toArray(Coordinate[]::new)));
      }
    }
    return rings;
  }

  /** Adds a point, in place of the last one if that lies on the way. */
  private static void extend(List<Coordinate> points, Coordinate point) {
    int last = points.size() - 1;
    if (last >= 1 && Orientation.index(points.get(last - 1), points.get(last), point) == 0) {
      points.remove(last);
    }
    points.add(point);
  }

  /** Rings come sorted by their topmost point, so the last shell around a hole is its own. */
  private static List<Polygon> nest(List<LinearRing> rings) {
    record Shell(LinearRing ring, IndexedPointInAreaLocator locator, List<LinearRing> holes) {}
    List<Shell> shells = new ArrayList<>();
    for (LinearRing ring : rings) {
      if (Orientation.isCCWArea(ring.getCoordinates())) {
        shells.add(new Shell(ring, new IndexedPointInAreaLocator(ring), new ArrayList<>()));
        continue;
      }
      int owner = shells.size() - 1;
      while (!shells.get(owner).ring.getEnvelopeInternal().contains(ring.getEnvelopeInternal())
          || shells.get(owner).locator.locate(ring.getCoordinate()) == Location.EXTERIOR) {
        owner--;
      }
      shells.get(owner).holes.add(ring);
    }
    return shells.stream()
        .map(
            shell ->
                Shapes.FACTORY.createPolygon(shell.ring, shell.holes.toArray(LinearRing[]::new)))
        .toList();
  }

  private int at(int x, int y) {
    return x >= 0 && y >= 0 && x < mask.width() && y < mask.height() && mask.get(x, y) != 0 ? 1 : 0;
  }

  private static boolean marked(int corners, int corner) {
    return (corners >> (corner % 4) & 1) != 0;
  }

  private static long key(int halfX, int halfY) {
    return (long) halfY << Integer.SIZE | halfX;
  }

  private static Coordinate point(long key) {
    return new Coordinate((int) key / 2.0, (key >> Integer.SIZE) / 2.0);
  }
}
