package org.mapremix.generator.drainage;

import java.util.Arrays;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

/**
 * Small closed hollows. On cells of a few metres real ground has many, such as kettles and
 * sinkholes, and a cut through their rims would look like a canal. Ground is drained as if they
 * were full.
 */
@Internal
public final class Hollows {
  /** Square metres. A hollow that gathers more than this has a stream, which cuts its way out. */
  private static final double MOST_CATCHMENT = 250_000;

  /** Cells by which the ground is blurred, so that mere pits are no hollows. */
  private static final double PITS = 2;

  private Hollows() {}

  /** Metres that would fill them, on cells of so many metres. */
  public static Raster in(Raster ground, Courses courses, double cell) {
    Raster smooth = Filters.blur(ground, PITS);
    Drainage drainage = Drainage.of(smooth, courses, Dice.of(0));
    Raster depth = drainage.filled(smooth).combine(smooth, (full, height) -> full - height);
    float[] metres = depth.values();
    for (int[] hollow : Patches.of(ground.width(), ground.height(), i -> metres[i] > 0)) {
      if (Arrays.stream(hollow)
          .anyMatch(
              i ->
                  courses.forced()[i] != Courses.FREE
                      || courses.water().values()[i] != Water.LAND
                      || drainage.area().values()[i] * cell * cell > MOST_CATCHMENT)) {
        Arrays.stream(hollow).forEach(i -> metres[i] = 0);
      }
    }
    return depth;
  }
}
