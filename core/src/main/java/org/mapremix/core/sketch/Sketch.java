package org.mapremix.core.sketch;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;

/**
 * What a sketch asks for. Rasters share one size, at most {@link #MAX_SIDE} on a side; lines are in
 * its pixels, from the north-west corner, with the first pixel's centre at (0.5, 0.5).
 *
 * @param heights 0 (black) to 1 (white), or metres for {@link Kind#DEM}; NaN where the sketch has
 *     no wish, which includes everything under coloured paint
 * @param ridges 1 on the dark strokes of a drawing
 * @param water {@code Water} values of the broad blue patches
 * @param rivers centre lines of thin blue strokes, in no particular direction; lines that meet
 *     share an end, and a stroke that touches water or the border ends in it or on it
 * @param roads centre lines of red strokes, joined likewise
 * @param towns 1 on yellow and orange paint
 * @param forest 1 on green paint
 */
public record Sketch(
    Kind kind,
    Raster heights,
    ByteRaster ridges,
    ByteRaster water,
    List<LineString> rivers,
    List<LineString> roads,
    ByteRaster towns,
    ByteRaster forest) {
  public static final int MAX_SIDE = 2048;

  /** How the file was understood. */
  public enum Kind {
    /** Greys are heights, with or without coloured paint over them. */
    HEIGHTS,
    /** A drawing on paper: white is no wish and dark strokes are ridges. */
    DRAWING,
    /** An elevation model. */
    DEM
  }

  public int width() {
    return heights.width();
  }

  public int height() {
    return heights.height();
  }
}
