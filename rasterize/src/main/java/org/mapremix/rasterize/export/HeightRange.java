package org.mapremix.rasterize.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mapremix.core.grid.Raster;

/** The whole metres that the lowest and the highest 16-bit level stand for. */
record HeightRange(double low, double high) {
  static final int TOP_LEVEL = 65_535;

  static HeightRange of(Raster heights) {
    double low = Math.floor(heights.min());
    return new HeightRange(low, Math.max(low + 1, Math.ceil(heights.max())));
  }

  double metres() {
    return high - low;
  }

  int level(double height) {
    return (int) Math.round((height - low) / metres() * TOP_LEVEL);
  }

  /** Unsigned little-endian levels with no header. */
  void writeRaw(Raster heights, boolean southFirst, Path file) throws IOException {
    ByteBuffer row =
        ByteBuffer.allocate(heights.width() * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < heights.height(); i++) {
        int y = southFirst ? heights.height() - 1 - i : i;
        for (int x = 0; x < heights.width(); x++) {
          row.putShort(x * Short.BYTES, (short) level(heights.get(x, y)));
        }
        out.write(row.array());
      }
    }
  }
}
