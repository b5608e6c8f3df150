package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.Water;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.map.GeoMap;

/** Finds a map's bays: sea from which land is near in most directions, and which has one mouth. */
final class Bays {
  /** The sea is sampled on a lattice with this many points on the longer side at most. */
  private static final int POINTS = 128;

  private static final int RAYS = 16;

  /** Points that a ray travels, and how many rays must meet land. */
  private static final int SIGHT = 20;

  private static final int LEAST_HITS = 10;

  /** Lattice points of the smallest bay. */
  private static final int LEAST_POINTS = 7;

  private static final double[] ACROSS =
      IntStream.range(0, RAYS).mapToDouble(ray -> Math.cos(2 * Math.PI * ray / RAYS)).toArray();

  private Bays() {}

  static List<Landmark> of(GeoMap map) {
    if (map.features().water().stream().noneMatch(WaterBody::sea)) {
      return List.of();
    }
    Grid grid = map.grid();
    int step = (Math.max(grid.width(), grid.height()) + POINTS - 1) / POINTS;
    int columns = Math.max(1, grid.width() / step);
    int rows = Math.max(1, grid.height() / step);
    ByteRaster sea =
        ByteRaster.of(
            columns,
            rows,
            (x, y) ->
                map.water().clamped(x * step + step / 2, y * step + step / 2) == Water.SEA ? 1 : 0);
    float[] offshore = DistanceTransform.to(columns, rows, at -> sea.values()[at] == 0).values();
    double metres = step * grid.cell();
    List<Landmark> bays = new ArrayList<>();
    for (int[] patch :
        Patches.of(
            columns,
            rows,
            at ->
                offshore[at] > 0
                    && offshore[at] < SIGHT
                    && sheltered(sea, at % columns, at / columns))) {
      if (patch.length >= LEAST_POINTS) {
        Set<Integer> points =
            Arrays.stream(patch).boxed().collect(Collectors.toCollection(TreeSet::new));
        int middle = Collections.max(points, Comparator.comparingDouble(at -> offshore[at]));
        int column = middle % columns * step + step / 2;
        int row = middle / columns * step + step / 2;
        bays.add(
            Landmark.of(
                map,
                PlaceKind.BAY,
                new Coordinate((column + 0.5) * grid.cell(), (row + 0.5) * grid.cell()),
                patch.length * metres * metres,
                point ->
                    points.contains(
                        columns * (int) (point.y / metres) + (int) (point.x / metres))));
      }
    }
    return bays;
  }

  /** A strait has land on both sides too, but two mouths. */
  private static boolean sheltered(ByteRaster sea, int x, int y) {
    int hits = 0;
    int mouths = 0;
    boolean previous = meetsLand(sea, x, y, RAYS - 1);
    for (int ray = 0; ray < RAYS; ray++) {
      boolean hit = meetsLand(sea, x, y, ray);
      hits += hit ? 1 : 0;
      mouths += previous && !hit ? 1 : 0;
      previous = hit;
    }
    return hits >= LEAST_HITS && mouths <= 1;
  }

  private static boolean meetsLand(ByteRaster sea, int x, int y, int ray) {
    double across = ACROSS[ray];
    double down = ACROSS[(ray + RAYS / 4) % RAYS];
    for (int far = 1; far <= SIGHT; far++) {
      if (sea.clamped((int) (x + 0.5 + far * across), (int) (y + 0.5 + far * down)) == 0) {
        return true;
      }
    }
    return false;
  }
}
