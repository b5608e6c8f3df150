package org.mapremix.rasterize.preview;

import java.util.Arrays;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/** Paints the land: tinted, shaded and lined with contours. */
final class GroundLayer {
  private static final int CONTOUR = 0xb08a62;
  private static final double CONTOUR_STRENGTH = 0.3;
  private static final int INDEX_EVERY = 5;

  /** Pixels between contours on the map's steep slopes; they fade where they crowd much more. */
  private static final double CONTOUR_SPACING = 7;

  private static final double CROWDED = 2.5;

  /** Metres. Cells finer than twice this allow less. */
  private static final double LEAST_INTERVAL = 5;

  private final GeoMap map;
  private final Landscape land;
  private final Tints tints;
  private final Shading shading;

  GroundLayer(GeoMap map) {
    this.map = map;
    land = Landscape.of(map);
    tints = new Tints(Palette.of(map.info()), land);
    shading = new Shading(land);
  }

  /** Metres between contours at a scale. */
  double interval(Viewport view) {
    double least = Math.min(LEAST_INTERVAL, Math.max(1, map.grid().cell() / 2));
    return RoundNumbers.atMost(
        Math.max(least, 1.6 * CONTOUR_SPACING * view.pixel() * land.steep()));
  }

  void paint(Viewport view, Patch patch, int[] pixels) {
    Raster blocks = patch.means(map.height());
    Raster[] channels = colours(patch, blocks);
    Arrays.setAll(channels, c -> patch.toPixels(channels[c], 0));
    Raster heights = patch.toPixels(Filters.blur(blocks, 0.8), 1);
    double interval = interval(view);
    Raster.forRows(
        view.width(),
        view.height(),
        y -> {
          for (int x = 0; x < view.width(); x++) {
            int colour =
                Rgb.of(channels[0].get(x, y), channels[1].get(x, y), channels[2].get(x, y));
            double line = contour(heights, x + 1, y + 1, interval);
            pixels[y * view.width() + x] =
                line > 0 ? Rgb.mix(colour, Rgb.multiply(colour, CONTOUR), line) : colour;
          }
        });
  }

  private Raster[] colours(Patch patch, Raster heights) {
    Raster around = Filters.blur(heights, Patch.WIDEST_BLUR);
    Raster[] channels = new Raster[3];
    Arrays.setAll(channels, c -> Raster.zeros(heights.width(), heights.height()));
    ByteRaster cover = map.cover().orElseGet(() -> ByteRaster.zeros(1, 1));
    Raster.forRows(
        heights.width(),
        heights.height(),
        y -> {
          for (int x = 0; x < heights.width(); x++) {
            double east =
                (heights.clamped(x + 1, y) - heights.clamped(x - 1, y)) / (2 * patch.block());
            double south =
                (heights.clamped(x, y + 1) - heights.clamped(x, y - 1)) / (2 * patch.block());
            double prominence = (heights.get(x, y) - around.get(x, y)) / (2 * patch.block());
            int tint =
                tints.at(
                    heights.get(x, y),
                    Math.sqrt(east * east + south * south),
                    Cover.of(patch.middle(cover, x, y)));
            int colour = shading.lit(tint, east, south, prominence);
            for (int c = 0; c < channels.length; c++) {
              channels[c].set(x, y, Rgb.channel(colour, c));
            }
          }
        });
    return channels;
  }

  /** How strongly a contour marks a pixel, from its distance to the nearest one. */
  private static double contour(Raster heights, int x, int y, double interval) {
    double east = heights.get(x + 1, y) - heights.get(x - 1, y);
    double south = heights.get(x, y + 1) - heights.get(x, y - 1);
    double rise = Math.sqrt(east * east + south * south) / 2;
    double level = Math.rint(heights.get(x, y) / interval);
    double off = Math.abs(heights.get(x, y) - level * interval);
    if (off >= rise || level == 0 || rise < 1e-3) {
      return 0;
    }
    double room = Math.min(1, interval / rise / CROWDED - 1);
    return CONTOUR_STRENGTH * (1 - off / rise) * ((long) level % INDEX_EVERY == 0 ? 1.8 : room);
  }
}
