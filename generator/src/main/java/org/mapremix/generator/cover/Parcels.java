package org.mapremix.generator.cover;

import java.util.Arrays;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.scene.Dice;

/**
 * Divides the land into fields: districts of a few hundred metres, each cut into strips at an angle
 * of its own. Positions are in map metres. At game scale parcels are smaller, and fixed in the CRS,
 * so that the windows of one place agree.
 */
final class Parcels {
  // Metres: the mean width of a district, the length of a parcel, the least width of a district's
  // strips, and the most that chance adds to that.
  private static final double DISTRICT = 650;
  private static final double LENGTH = 320;
  private static final int NARROWEST = 85;
  private static final int WIDTH_RANGE = 110;

  /** All of those lengths are multiplied by this at game scale. */
  private static final double FINE = 0.6;

  /**
   * @param luck a random number from 0 to 1 of its own
   * @param bearing of its long side, in degrees from east toward south, below 180
   */
  record Parcel(double x, double y, double luck, int bearing) {
    int variety() {
      return (int) (256 * luck);
    }
  }

  private record District(
      double x, double y, double cos, double sin, int bearing, double strip, Dice dice) {}

  private final double scale;

  /** Where the map's corner lies in the first district of the table, in unscaled metres. */
  private final double left;

  private final double top;
  private final int columns;
  private final District[] districts;

  Parcels(Grid grid, Dice dice) {
    boolean fine = grid.isGameScale();
    scale = fine ? FINE : 1;
    long firstColumn = (long) Math.floor(grid.west() / scale / DISTRICT);
    long firstRow = (long) Math.floor(-grid.north() / scale / DISTRICT);
    left = fine ? grid.west() / scale - firstColumn * DISTRICT : 0;
    top = fine ? -grid.north() / scale - firstRow * DISTRICT : 0;
    columns = (int) ((left + grid.widthMetres() / scale) / DISTRICT) + 3;
    districts =
        new District[columns * ((int) ((top + grid.heightMetres() / scale) / DISTRICT) + 3)];
    Arrays.setAll(
        districts,
        i -> {
          int row = i / columns;
          Dice own =
              fine ? dice.fork(firstColumn + i % columns).fork(firstRow + row) : dice.fork(i);
          double angle = Math.PI * own.uniform(0, 2);
          return new District(
              (i % columns - 1 + own.uniform(0, 0)) * DISTRICT,
              (row - 1 + own.uniform(0, 1)) * DISTRICT,
              Math.cos(angle),
              Math.sin(angle),
              (int) Math.round(Math.toDegrees(angle) + 90) % 180,
              NARROWEST + WIDTH_RANGE * own.uniform(0, 3),
              own.fork("parcels"));
        });
  }

  /** The parcel that holds a point on the map, by its middle. */
  Parcel at(double mapX, double mapY) {
    double x = left + mapX / scale;
    double y = top + mapY / scale;
    int corner = ((int) (y / DISTRICT)) * columns + ((int) (x / DISTRICT));
    District nearest = districts[corner];
    double least = Double.MAX_VALUE;
    for (int i = 0; i < 9; i++) {
      District district = districts[corner + i / 3 * columns + i % 3];
      double distance = (x - district.x) * (x - district.x) + (y - district.y) * (y - district.y);
      if (distance < least) {
        least = distance;
        nearest = district;
      }
    }
    double east = x - nearest.x;
    double south = y - nearest.y;
    int strip = (int) Math.floor((east * nearest.cos + south * nearest.sin) / nearest.strip);
    double stagger = nearest.dice.uniform(strip, Integer.MAX_VALUE);
    int piece = (int) Math.floor((south * nearest.cos - east * nearest.sin) / LENGTH + stagger);
    double across = (strip + 0.5) * nearest.strip;
    double along = (piece + 0.5 - stagger) * LENGTH;
    return new Parcel(
        (nearest.x + across * nearest.cos - along * nearest.sin - left) * scale,
        (nearest.y + across * nearest.sin + along * nearest.cos - top) * scale,
        nearest.dice.uniform(strip, piece),
        nearest.bearing);
  }
}
