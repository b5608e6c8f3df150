package org.mapremix.generator.drainage;

import org.mapremix.core.grid.Filters;
import org.mapremix.core.Internal;
import java.util.List;
import org.mapremix.core.grid.Raster;
import java.util.function.UnaryOperator;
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
    double onLine = 1 / (SPREAD * Math.sqrt(2 * Math.PI));
    Raster nearness = Filters.blur(beds, SPREAD).map(near -> Math.max(near, onLine));
    return land ->
        Filters.blur(
                land.combine(lowest, Math::max)
                    .combine(highest, Math::min)
                    .combine(land, (bed, h) -> bed - h),
                SPREAD)
            .combine(nearness, (sum, near) -> sum / near)
            .combine(land, Double::sum);
  }
}
