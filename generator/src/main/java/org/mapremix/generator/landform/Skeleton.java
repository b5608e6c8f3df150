package org.mapremix.generator.landform;

import java.util.Optional;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Raster;

/**
 * Lines and patches that the land is to be shaped round. Each raster is 1 on its feature and falls
 * to 0 a few cells away. Any may be left out, and the network then places such features itself.
 *
 * @param streams all the streams; if given, there are no others
 * @param rivers some or all of the large rivers
 * @param crests the main ridge lines
 * @param floors some of the level ground: valley floors, lakes, benches
 */
record Skeleton(
    Optional<Raster> streams,
    Optional<Raster> rivers,
    Optional<Raster> crests,
    Optional<Raster> floors) {
  // Cells that a stream and a river drain at least, and that lead up to a crest.
  static final double STREAM_AREA = 100;
  static final double RIVER_AREA = 1500;
  static final double CREST_AREA = 300;

  // Cells from each kind of line at which its raster reaches 0.
  private static final double STREAM_REACH = 4;
  private static final double RIVER_REACH = 8;
  private static final double CREST_REACH = 5;

  /** Told all its small streams, the network cuts each too plainly, and makes too few knolls. */
  Skeleton withoutStreams() {
    return new Skeleton(Optional.empty(), rivers, crests, floors);
  }

  /** {@code area} is the cells that drain through each cell. */
  static Raster streams(Raster area) {
    return lines(area, STREAM_AREA, STREAM_REACH);
  }

  static Raster rivers(Raster area, double least) {
    return lines(area, least, RIVER_REACH);
  }

  /** {@code area} is that of the land turned upside down, whose rivers are the ridges. */
  static Raster crests(Raster area, double least) {
    return lines(area, least, CREST_REACH);
  }

  private static Raster lines(Raster area, double least, double reach) {
    return DistanceTransform.to(area.width(), area.height(), i -> area.values()[i] >= least)
        .map(cells -> Math.max(0, 1 - cells / reach));
  }
}
