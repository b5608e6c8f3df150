package org.mapremix.ingest.sketch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;

/**
 * Gathers rows of pixels into a picture no larger than a sketch may be. Blocks of pixels are
 * averaged, except that a hairline of strong colour keeps its colour.
 */
final class PictureBuilder {
  private static final float STRONG_CHROMA = 0.4f;

  private final int sourceWidth;
  private final int sourceHeight;
  private final int factor;
  private final Raster[] channels = new Raster[Picture.CHANNELS];
  private final float[] sums;
  private final float[] strongest;
  private int rows;

  PictureBuilder(int sourceWidth, int sourceHeight) {
    this.sourceWidth = sourceWidth;
    this.sourceHeight = sourceHeight;
    factor = blocks(Math.max(sourceWidth, sourceHeight), Sketch.MAX_SIDE);
    int width = blocks(sourceWidth, factor);
    Arrays.setAll(channels, c -> Raster.zeros(width, blocks(sourceHeight, factor)));
    sums = new float[width * Picture.CHANNELS];
    strongest = new float[width * Picture.CHANNELS];
  }

  /** Refuses a size that is empty or past the limit. */
  static void requireSize(Path file, long width, long height) {
    if (width < 1 || height < 1) {
      throw BadInputException.of(file, "the picture has no pixels");
    }
    if (Math.max(width, height) > SketchReader.MAX_SIDE_PIXELS
        || width * height > SketchReader.MAX_PIXELS) {
      throw BadInputException.of(
          file,
          String.format(
              Locale.ROOT,
              "%,d x %,d pixels are more than the limit of %,d in all and %,d a side",
              width,
              height,
              SketchReader.MAX_PIXELS,
              SketchReader.MAX_SIDE_PIXELS));
    }
  }

  /** Takes the next row from the top: red, green, blue and alpha for each pixel. */
  void add(float[] row) {
    for (int x = 0; x < sourceWidth; x++) {
      int from = x * Picture.CHANNELS;
      int to = x / factor * Picture.CHANNELS;
      float alpha = row[from + Picture.ALPHA];
      for (int c = 0; c < Picture.ALPHA; c++) {
        sums[to + c] += alpha * row[from + c];
      }
      sums[to + Picture.ALPHA] += alpha;
      if (alpha * chroma(row, from) > strongest[to + Picture.ALPHA] * chroma(strongest, to)) {
        System.arraycopy(row, from, strongest, to, Picture.CHANNELS);
      }
    }
    rows++;
    if (rows % factor == 0 || rows == sourceHeight) {
      finishBlocks();
    }
  }

  Picture build() {
    return new Picture(channels[0], channels[1], channels[2], channels[Picture.ALPHA]);
  }

  private void finishBlocks() {
    int y = (rows - 1) / factor;
    for (int x = 0; x < channels[0].width(); x++) {
      int at = x * Picture.CHANNELS;
      float weight = sums[at + Picture.ALPHA];
      for (int c = 0; c < Picture.ALPHA; c++) {
        sums[at + c] = weight > 0 ? sums[at + c] / weight : 1;
      }
      sums[at + Picture.ALPHA] /=
          (float) ((rows - y * factor) * Math.min(factor, sourceWidth - x * factor));
      float peak = strongest[at + Picture.ALPHA] * chroma(strongest, at);
      boolean hairline =
          peak > STRONG_CHROMA && sums[at + Picture.ALPHA] * chroma(sums, at) < 0.6 * peak;
      for (int c = 0; c < Picture.CHANNELS; c++) {
        channels[c].set(x, y, (hairline ? strongest : sums)[at + c]);
      }
    }
    Arrays.fill(sums, 0);
    Arrays.fill(strongest, 0);
  }

  private static float chroma(float[] row, int at) {
    return Math.max(row[at], Math.max(row[at + 1], row[at + 2]))
        - Math.min(row[at], Math.min(row[at + 1], row[at + 2]));
  }

  private static int blocks(int length, int block) {
    return (length + block - 1) / block;
  }
}
