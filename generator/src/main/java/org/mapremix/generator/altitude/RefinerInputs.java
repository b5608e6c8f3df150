package org.mapremix.generator.altitude;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.View;

/** The planes that the refiner reads: the shape of the base, and where the water runs. */
final class RefinerInputs {
  /** Inputs for a cell. Trained styles hold only for these, scaled as they are here. */
  static final int CHANNELS = 16;

  /** Channels that the critic reads too; the rest are noise and a constant. */
  static final int CONDITIONS = 12;

  /** Drained cells from which a cell is a rill, a stream and a river. */
  private static final int[] CHANNEL_AREAS = {10, 50, 400};

  /** How many cells away each of those still shapes the ground. */
  private static final float[] CHANNEL_REACHES = {4, 8, 16};

  // Cells of blur against which prominence is measured, at two scales.
  private static final int NEAR = 3;
  private static final int WIDE = 9;

  // The logarithm of the drained cells is capped, so that all large rivers look alike, and divided
  // to about the size of the other inputs.
  private static final int MOST_LOG_AREA = 10;
  private static final int AREA_DIVISOR = 3;

  private final Base base;
  private final float scale;
  private final float[][] planes;

  RefinerInputs(Base base, Raster area) {
    this.base = base;
    scale = base.scaleInput();
    List<Raster> all = new ArrayList<>();
    all.add(prominence(base, NEAR));
    all.add(prominence(base, WIDE));
    all.add(base.steepnessInput());
    all.add(
        area.map(
            cells ->
                cells < CHANNEL_AREAS[0]
                    ? 0
                    : Math.min(Math.log(cells), MOST_LOG_AREA) / AREA_DIVISOR));
    all.add(area.map(cells -> Math.log(Math.min(cells, CHANNEL_AREAS[0])) - 1));
    for (int k = 0; k < CHANNEL_AREAS.length; k++) {
      int least = CHANNEL_AREAS[k];
      float reach = CHANNEL_REACHES[k];
      all.add(
          DistanceTransform.to(area.width(), area.height(), i -> area.values()[i] >= least)
              .map(distance -> 2 * Math.min(distance / reach, 1) - 1));
    }
    planes = all.stream().map(Raster::values).toArray(float[][]::new);
  }

  Base base() {
    return base;
  }

  /**
   * Writes one cell's channels. Its four neighbours must exist.
   *
   * @param index the cell's place in the rasters
   * @param view says which way is right and which is down
   */
  void describe(int index, View view, float noise, float moreNoise, float[] inputs, int at) {
    float[] surface = base.surface().values();
    float inverse = 1 / base.relief().values()[index];
    float left = surface[index - view.right()];
    float right = surface[index + view.right()];
    float up = surface[index - view.down()];
    float down = surface[index + view.down()];
    int next = at;
    inputs[next++] = (right - left) / 2 * inverse;
    inputs[next++] = (down - up) / 2 * inverse;
    inputs[next++] = 2 * (left + right + up + down - 4 * surface[index]) * inverse;
    for (float[] plane : planes) {
      inputs[next++] = plane[index];
    }
    inputs[next++] = scale;
    inputs[next++] = noise;
    inputs[next++] = moreNoise;
    inputs[next++] = inverse;
    inputs[next] = 1;
  }

  /** Height above the surroundings within about {@code sigma} cells. */
  private static Raster prominence(Base base, double sigma) {
    Raster around = Filters.blur(base.surface(), sigma);
    return Raster.of(
        around.width(),
        around.height(),
        (x, y) ->
            Draft.limit(
                (float)
                    ((base.surface().get(x, y) - around.get(x, y))
                        / base.relief().get(x, y)
                        * 2
                        / sigma)));
  }
}
