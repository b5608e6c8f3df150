package org.mapremix.generator.altitude;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.scene.Dice;

/**
 * Brings paint down to the sea. People paint land in one grey right up to the blue, which taken at
 * its word is a cliff all round. Distances are shares of the map's longer side, and heights are
 * shares of white.
 *
 * @param sea metres to the coast, negative in the sea
 */
record Coasts(Raster sea, Raster heights) {
  /** The lowest ground climbs to its painted height over about this distance from the sea. */
  private static final double PLAIN = 0.07;

  /** From this height on, ground keeps it up to the shore, and so ends in a cliff. */
  private static final double CLIFF = 0.55;

  /** The plain widens and narrows along the coast over this distance, leaving low headlands. */
  private static final double HEADLAND_SPACING = 0.16;

  /** The logarithm of the plain's width varies by about this much. */
  private static final double HEADLAND_SIZE = 1.5;

  /** A delta pushes the coast out by this distance, and is about twice as wide to either side. */
  private static final double DELTA = 0.018;

  /** A river that meets the sea on higher ground than this has no room for a delta. */
  private static final double HIGHEST_DELTA = 0.3;

  /** The share of its height that ground loses in the middle of a delta. */
  private static final double DELTA_FLATNESS = 0.85;

  static Coasts of(Canvas canvas, Raster painted, List<Guide> rivers, Dice dice) {
    if (canvas.sea().min() >= 0) {
      return new Coasts(canvas.sea(), painted);
    }
    double extent = Canvas.extent(canvas.grid());
    Raster deltas = deltas(canvas, painted, rivers, DELTA * extent);
    Raster sea = canvas.sea().combine(deltas, (metres, near) -> metres + DELTA * extent * near);
    Raster headlands =
        new Warp(dice.fork("headlands"), HEADLAND_SPACING * extent, HEADLAND_SIZE)
            .offsets(0, sea.width(), sea.height(), 0, canvas.pixel());
    return new Coasts(
        sea,
        Raster.of(
            sea.width(),
            sea.height(),
            (x, y) -> {
              double height = painted.get(x, y);
              double plain =
                  PLAIN * extent * Math.exp(headlands.get(x, y)) * Math.max(0, 1 - height / CLIFF);
              double inland = Math.max(0, sea.get(x, y)) / Math.max(canvas.pixel(), plain);
              return height * Math.tanh(inland) * (1 - DELTA_FLATNESS * deltas.get(x, y));
            }));
  }

  /** 1 at the mouth of each drawn river that ends on a low coast, falling to 0 round it. */
  private static Raster deltas(Canvas canvas, Raster painted, List<Guide> rivers, double size) {
    List<Coordinate> mouths =
        rivers.stream()
            .map(river -> river.line().getEndPoint().getCoordinate())
            .filter(end -> canvas.at(canvas.sea(), end) < size)
            .filter(end -> canvas.at(painted, end) < HIGHEST_DELTA)
            .toList();
    return Raster.of(
        painted.width(),
        painted.height(),
        (x, y) -> {
          double near = 0;
          for (Coordinate mouth : mouths) {
            double east = ((x + 0.5) * canvas.pixel() - mouth.x) / (2 * size);
            double south = ((y + 0.5) * canvas.pixel() - mouth.y) / (2 * size);
            near = Math.max(near, Math.exp(-east * east - south * south));
          }
          return near;
        });
  }
}
