package org.mapremix.rasterize.preview;

import java.util.stream.DoubleStream;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/**
 * What the whole of a map's land is like. Tints and shading are fitted to it once, so that all
 * windows on the map agree.
 *
 * @param low metres, near the lowest land
 * @param high metres, near the highest
 * @param upland metres that a fifth of the land lies above
 * @param steep rise over run that a seventh of the land exceeds
 */
record Landscape(double low, double high, double upland, double steep) {
  private static final int SAMPLES_A_SIDE = 160;

  static Landscape of(GeoMap map) {
    Raster height = map.height();
    int step = Math.max(1, (int) Math.sqrt(map.grid().cells()) / SAMPLES_A_SIDE);
    DoubleStream.Builder heights = DoubleStream.builder();
    DoubleStream.Builder slopes = DoubleStream.builder();
    for (int y = 0; y < height.height(); y += step) {
      for (int x = 0; x < height.width(); x += step) {
        if (map.water().get(x, y) == Water.LAND) {
          heights.add(height.get(x, y));
          slopes.add(
              Math.hypot(
                      height.clamped(x + 1, y) - height.clamped(x - 1, y),
                      height.clamped(x, y + 1) - height.clamped(x, y - 1))
                  / (2 * map.grid().cell()));
        }
      }
    }
    double[] sorted = heights.build().sorted().toArray();
    return new Landscape(
        quantile(sorted, 0.01),
        quantile(sorted, 0.995),
        quantile(sorted, 0.8),
        quantile(slopes.build().sorted().toArray(), 0.86));
  }

  private static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }
}
