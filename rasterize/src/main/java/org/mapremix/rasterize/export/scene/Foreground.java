package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/**
 * What a player sees from close by: the land by houses and roads. A map's texture is a blur from
 * there, and glTF has no detail maps. So that land gets a tiled grain, and a close lattice of
 * vertices that carry its colour. A coarse map has no foreground.
 */
final class Foreground {
  // In metres.
  private static final double SPACING = 4;
  private static final double FARTHEST = 30;

  /** A road counts as this many times farther than a house. */
  private static final double ROAD_WEIGHT = 2;

  private static final int MOST_POINTS = 150_000;

  private final Grid grid;
  private final Raster distances;
  private final List<Coordinate> points = new ArrayList<>();
  private double reach;

  Foreground(GeoMap map) {
    grid = map.grid();
    if (!grid.isGameScale()) {
      distances = Raster.filled(1, 1, DistanceTransform.FAR);
      return;
    }
    byte[] roads = map.coverage().roads().values();
    byte[] houses = map.coverage().buildings().values();
    distances =
        DistanceTransform.to(grid.width(), grid.height(), i -> roads[i] != 0)
            .combine(
                DistanceTransform.to(grid.width(), grid.height(), i -> houses[i] != 0),
                (road, house) -> grid.cell() * Math.min(ROAD_WEIGHT * road, house));
    int step = (int) Math.round(SPACING / grid.cell());
    for (int row = 0; row < grid.height(); row += step) {
      for (int column = 0; column < grid.width(); column += step) {
        if (distances.get(column, row) > 0 && distances.get(column, row) <= FARTHEST) {
          points.add(new Coordinate((column + 0.5) * grid.cell(), (row + 0.5) * grid.cell()));
        }
      }
    }
    reach =
        points.stream()
            .map(this::distance)
            .sorted(Comparator.naturalOrder())
            .skip(MOST_POINTS)
            .findFirst()
            .orElse(FARTHEST);
    points.removeIf(point -> !contains(point));
  }

  /** Metres to a house, or twice those to a road if that is less. */
  double distance(Coordinate point) {
    return distances.clamped((int) (point.x / grid.cell()), (int) (point.y / grid.cell()));
  }

  boolean contains(Coordinate point) {
    return distance(point) < reach;
  }

  /** The lattice, on centres of cells. */
  List<Coordinate> points() {
    return points;
  }
}
