package org.mapremix.ingest.sketch;

import java.nio.file.Path;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Overlay;

/** Reads a picture that is white on a part of a map. */
@Internal
public final class MaskReader {
  private MaskReader() {}

  /**
   * 1 on the cells where the picture is lighter than middle grey, and not transparent.
   *
   * @throws BadInputException if it is no picture, has another shape than the grid, or has no white
   */
  public static ByteRaster read(Path file, Grid grid) {
    Picture picture = PictureFile.read(file);
    Overlay.requireShape(
        String.valueOf(file.getFileName()), picture.width(), picture.height(), grid);
    Raster white = picture.greys(pixel -> false).map(grey -> grey > 0 ? grey : 0);
    double across = white.width() / (double) grid.width();
    double down = white.height() / (double) grid.height();
    ByteRaster part =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (x, y) -> white.sample((x + 0.5) * across, (y + 0.5) * down) > 0.5 ? 1 : 0);
    if (part.count(mark -> mark != 0) == 0) {
      throw BadInputException.of(file, "the mask is empty: paint the part to repaint white");
    }
    return part;
  }
}
