package org.mapremix.ingest.sketch;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.sketch.Sketch;

/** Brings paint that was traced on a halved picture back to the picture's own size. */
final class Enlarging {
  private Enlarging() {}

  /** The greys are the whole picture's, wherever the halved one has a height. */
  static Sketch to(Picture whole, Sketch half) {
    int width = whole.width();
    return new Sketch(
        half.kind(),
        whole.greys(i -> Float.isNaN(half.heights().get(i % width / 2, i / width / 2))),
        doubled(half.ridges(), whole),
        doubled(half.water(), whole),
        stretched(half.rivers(), half, whole),
        stretched(half.roads(), half, whole),
        doubled(half.towns(), whole),
        doubled(half.forest(), whole));
  }

  /** A sketch's water on the pixels of a picture of the same or half its size. */
  static Mask water(Sketch sketch, Picture picture) {
    int step = sketch.width() > picture.width() || sketch.height() > picture.height() ? 2 : 1;
    int width = picture.width();
    return picture.where(i -> sketch.water().get(i % width * step, i / width * step) != 0);
  }

  private static ByteRaster doubled(ByteRaster half, Picture whole) {
    int width = whole.width();
    byte[] values = new byte[width * whole.height()];
    for (int y = 0; y < whole.height(); y++) {
      int row = y / 2 * half.width();
      for (int x = 0; x < width; x++) {
        values[y * width + x] = half.values()[row + x / 2];
      }
    }
    return new ByteRaster(width, whole.height(), values);
  }

  private static List<LineString> stretched(List<LineString> lines, Sketch half, Picture whole) {
    AffineTransformation stretch =
        AffineTransformation.scaleInstance(
            whole.width() / (double) half.width(), whole.height() / (double) half.height());
    return lines.stream().map(line -> (LineString) stretch.transform(line)).toList();
  }
}
