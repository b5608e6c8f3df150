package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/**
 * Finds a map's settlements as the summits of the density of its buildings. Two that have grown
 * together stay apart if the houses thin out between them.
 */
final class Settlements {
  /** Metres a side of the squares in which buildings are counted, and the most squares a side. */
  private static final double SQUARE = 100;

  private static final int MOST_SQUARES = 2048;

  /** Squares over which the counts are blurred. */
  private static final double BLUR = 1.2;

  /** Blurred buildings in a square at a settlement's rim; one lone house gives twice as many. */
  private static final double RIM = 0.05;

  /** Between two settlements the density falls below this share of the lesser one's. */
  private static final double GAP = 0.3;

  // The fewest buildings of each kind.
  private static final int HAMLET = 5;
  private static final int VILLAGE = 40;
  private static final int TOWN = 800;

  private Settlements() {}

  static List<Landmark> of(GeoMap map) {
    if (map.features().buildings().isEmpty()) {
      return List.of();
    }
    Grid grid = map.grid();
    double side =
        Math.max(SQUARE, Math.max(grid.widthMetres(), grid.heightMetres()) / MOST_SQUARES);
    int columns = (int) Math.ceil(grid.widthMetres() / side);
    int rows = (int) Math.ceil(grid.heightMetres() / side);
    ToIntFunction<Coordinate> squareOf =
        point ->
            Math.max(0, Math.min(rows - 1, (int) (point.y / side))) * columns
                + Math.max(0, Math.min(columns - 1, (int) (point.x / side)));
    List<Coordinate> houses = new ArrayList<>();
    Raster counts = Raster.zeros(columns, rows);
    for (Building building : map.features().buildings()) {
      Coordinate corner = building.footprint().getCoordinate();
      houses.add(corner);
      counts.values()[squareOf.applyAsInt(corner)]++;
    }
    Summits summits =
        new Summits(Filters.blur(counts, BLUR), RIM, (top, saddle) -> saddle < GAP * top);
    ToIntFunction<Coordinate> summitOf = point -> summits.summitOf(squareOf.applyAsInt(point));
    Map<Integer, List<Coordinate>> groups = new LinkedHashMap<>();
    for (Coordinate house : houses) {
      groups.computeIfAbsent(summitOf.applyAsInt(house), key -> new ArrayList<>()).add(house);
    }
    List<Landmark> found = new ArrayList<>();
    groups.forEach(
        (summit, members) -> {
          if (members.size() >= HAMLET) {
            found.add(
                Landmark.of(
                    map,
                    kindOf(members.size()),
                    middle(members),
                    members.size(),
                    point -> summitOf.applyAsInt(point) == summit));
          }
        });
    return found;
  }

  private static PlaceKind kindOf(int buildings) {
    return buildings >= TOWN
        ? PlaceKind.TOWN
        : buildings >= VILLAGE ? PlaceKind.VILLAGE : PlaceKind.HAMLET;
  }

  /** The house nearest to the mean of them all, which itself may lie in a harbour. */
  private static Coordinate middle(List<Coordinate> houses) {
    Coordinate mean = new Coordinate(0, 0);
    for (Coordinate house : houses) {
      mean.x += house.x / houses.size();
      mean.y += house.y / houses.size();
    }
    return Collections.min(houses, Comparator.comparingDouble(mean::distance));
  }
}
