package org.mapremix.generator.drainage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * The heights between which a river must cross a new part of a map.
 *
 * @param entry metres at which it enters, or infinity
 * @param exit metres at which it leaves, or minus infinity
 */
@Internal
public record Fall(Guide course, double entry, double exit) {
  /** The least that a river falls in a metre, as long as its exit allows. */
  private static final double LEAST_GRADE = 0.001;

  // A floor's rise over run from its exit, its metres to either side, and the fall beyond those.
  private static final double FLOOR_GRADE = 0.004;
  private static final double FLOOR = 1500;
  private static final double FLOOR_SIDES = 0.03;

  /** A level's cells to either side over which a change to a bed is spread. */
  private static final double SPREAD = 1.5;

  /**
   * Returns the land with a valley cut, or a floor raised, wherever a river would leave its bounds.
   */
  public static UnaryOperator<Raster> bounding(List<Fall> falls, Level level) {
    Raster highest = Raster.filled(level.width(), level.height(), Float.POSITIVE_INFINITY);
    Raster lowest = Raster.filled(level.width(), level.height(), Float.NEGATIVE_INFINITY);
    Raster beds = Raster.zeros(level.width(), level.height());
    for (Fall fall : falls) {
      int[] cells = fall.course.cellsFromMouth(level);
      for (int i = 0; i < cells.length; i++) {
        double fallen = fall.entry - LEAST_GRADE * (cells.length - 1 - i) * level.cell();
        double most = Math.max(Math.max(fall.exit, Math.min(fall.entry, 1)), fallen);
        highest.values()[cells[i]] = (float) Math.min(highest.values()[cells[i]], most);
        lowest.values()[cells[i]] = (float) Math.max(lowest.values()[cells[i]], fall.exit);
        beds.values()[cells[i]] = 1;
      }
    }
    Raster floors = floors(falls, level);
    double onLine = 1 / (SPREAD * Math.sqrt(2 * Math.PI));
    Raster nearness = Filters.blur(beds, SPREAD).map(near -> Math.max(near, onLine));
    UnaryOperator<Raster> bounded =
        land ->
            Filters.blur(
                    land.combine(lowest, Math::max)
                        .combine(highest, Math::min)
                        .combine(land, (bed, h) -> bed - h),
                    SPREAD)
                .combine(nearness, (sum, near) -> sum / near)
                .combine(land, Double::sum);
    return land -> bounded.apply(land.combine(floors, Math::max));
  }

  /** The least heights beside the rivers that come from beyond the map, lest they run on dykes. */
  private static Raster floors(List<Fall> falls, Level level) {
    Raster floors = Raster.filled(level.width(), level.height(), Float.NEGATIVE_INFINITY);
    for (Fall fall : falls) {
      if (fall.entry == Double.POSITIVE_INFINITY) {
        int[] cells = fall.course.cellsFromMouth(level);
        BitSet course = new BitSet();
        Arrays.stream(cells).forEach(course::set);
        Raster beside =
            DistanceTransform.to(level.width(), level.height(), course::get)
                .map(far -> far * level.cell());
        floors =
            DistanceTransform.to(level.width(), level.height(), cell -> cell == cells[0])
                .combine(
                    beside,
                    (up, far) ->
                        fall.exit
                            + FLOOR_GRADE * (up * level.cell() + far)
                            - FLOOR_SIDES * Math.max(0, far - FLOOR))
                .combine(floors, Math::max);
      }
    }
    return floors;
  }
}
