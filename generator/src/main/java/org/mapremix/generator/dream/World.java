package org.mapremix.generator.dream;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Images;
import org.mapremix.core.sketch.Sketch;

/**
 * Invented land and water, to make a map of.
 *
 * @param greys heights as shares of white, from the water's level; below 0 they are its depth
 * @param white metres
 */
@Internal
public record World(Raster greys, double white) {
  /** Ponds and rocks of fewer pixels would be read as stray marks, and are left out. */
  private static final int LEAST_PATCH = 30;

  /** The height of a pond that is filled, and the depth of a rock that is sunk. */
  private static final float MARGIN = 0.01f;

  private static final int SKETCH_BLUE = 0x0000ff;

  static World of(Raster greys, double white) {
    Raster tidy = greys.copy();
    float[] values = tidy.values();
    for (int side : new int[] {-1, 1}) {
      for (int[] patch :
          Patches.bySides(tidy.width(), tidy.height(), i -> values[i] < 0 == side < 0)) {
        if (patch.length < LEAST_PATCH) {
          Arrays.stream(patch).forEach(cell -> values[cell] = -side * MARGIN);
        }
      }
    }
    return new World(tidy, white);
  }

  /** Metres, with all water at 0. */
  public Raster height() {
    return greys.map(grey -> white * Math.max(0, grey));
  }

  /** Water that reaches the border is sea, and any other a lake. */
  public Sketch sketch() {
    int width = greys.width();
    int height = greys.height();
    ByteRaster water = ByteRaster.zeros(width, height);
    for (int[] patch : Patches.of(width, height, i -> greys.values()[i] < 0)) {
      int kind = Patches.touchesBorder(patch, width, height) ? Water.SEA : Water.LAKE;
      Arrays.stream(patch).forEach(cell -> water.values()[cell] = (byte) kind);
    }
    ByteRaster nothing = ByteRaster.zeros(width, height);
    return new Sketch(
        Sketch.Kind.HEIGHTS,
        greys.map(grey -> grey < 0 ? Double.NaN : grey),
        nothing,
        water,
        List.of(),
        List.of(),
        nothing,
        nothing);
  }

  /** Writes the heights, the {@link #sketch} in grey and blue, and the {@link #preview}. */
  public void write(Path folder, String name) {
    new Dream(height(), List.of()).writeHeights(folder.resolve(name + "-height.png"));
    Images.writePng(preview().image(), folder.resolve(name + "-preview.png"));
    Colours picture =
        Colours.of(
            greys.width(),
            greys.height(),
            (x, y) -> {
              double level = 255 * greys.get(x, y);
              return level < 0 ? SKETCH_BLUE : Colours.pack(level, level, level);
            });
    Images.writePng(picture.image(), folder.resolve(name + "-sketch.png"));
  }

  /** As a shaded, tinted map. */
  public Colours preview() {
    return Atlas.draw(greys);
  }
}
