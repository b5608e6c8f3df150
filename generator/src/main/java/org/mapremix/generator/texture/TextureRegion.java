package org.mapremix.generator.texture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.model.Scene;
import org.mapremix.generator.model.Settings;

/**
 * A region prepared for pix2pix. Its eastern fifth is held out, from the tone too.
 *
 * @param corners of the squares that may be learned from, as indices
 * @param split the first column that is held out
 */
record TextureRegion(Scene scene, Relief relief, Tone tone, int[] corners, int split) {
  /** The share of the width, from the west, that is learned from. */
  private static final double TRAINING_SHARE = 0.8;

  /** Bands of height in the baseline's table of colours. */
  private static final int TABLE_ROWS = 32;

  // A fair test needs this share of land with imagery, and the width in pixels of one window of
  // SSIM.
  private static final double LEAST_USABLE = 0.9;
  private static final int SSIM_WINDOW = 11;

  /** Empty for a region with too little imagery. */
  static Optional<TextureRegion> of(GeoMap region, Settings settings) {
    Scene scene = Scene.of(region, Math.max(settings.cell(), Scene.trueCell(region)), true);
    int width = scene.height().width();
    int split = (int) (TRAINING_SHARE * width);
    int[] corners =
        Arrays.stream(scene.squares(settings.tile(), 1))
            .filter(i -> i % width + settings.tile() <= split)
            .toArray();
    return Tone.of(scene, TRAINING_SHARE)
        .filter(tone -> corners.length > 0)
        .map(
            tone ->
                new TextureRegion(
                    scene, Relief.of(scene.height(), scene.sea(), 0), tone, corners, split));
  }

  /** The held-out part of a picture of the whole scene. */
  List<Raster> heldOut(List<Raster> bands) {
    return bands.stream()
        .map(band -> band.window(split, 0, band.width() - split, band.height()))
        .toList();
  }

  /** Whether the held-out part is land with imagery, and so a fair test. */
  boolean testable() {
    Raster usable = heldOut(List.of(scene.usable())).get(0);
    return usable.mean() > LEAST_USABLE && usable.width() >= SSIM_WINDOW;
  }

  /** The baseline: each cell gets the mean colour of the training cells at about its height. */
  List<Raster> byHeight() {
    Raster height = scene.height();
    double low = height.min();
    double step = (height.max() - low + 1) / TABLE_ROWS;
    return IntStream.range(0, 3)
        .mapToObj(
            band -> {
              double[] sums = new double[TABLE_ROWS];
              double[] counts = new double[TABLE_ROWS];
              for (int y = 0; y < height.height(); y++) {
                for (int x = 0; x < split; x++) {
                  int row = (int) ((height.get(x, y) - low) / step);
                  sums[row] += scene.usable().get(x, y) * scene.colour().get(band).get(x, y);
                  counts[row] += scene.usable().get(x, y);
                }
              }
              Raster table =
                  Raster.of(
                      TABLE_ROWS,
                      1,
                      (row, unused) -> {
                        int nearest =
                            IntStream.range(0, TABLE_ROWS)
                                .filter(i -> counts[i] > 0)
                                .boxed()
                                .min(Comparator.comparingInt(i -> Math.abs(i - row)))
                                .orElseThrow();
                        return sums[nearest] / counts[nearest];
                      });
              return height.map(h -> table.sample((h - low) / step, 0.5));
            })
        .toList();
  }
}
