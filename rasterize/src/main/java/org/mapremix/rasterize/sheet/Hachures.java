package org.mapremix.rasterize.sheet;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Raster;
import org.mapremix.rasterize.drawing.Mark;

/** Strokes down the slopes, heavier where they are steep or in shade, for maps seen from near. */
final class Hachures {
  /** Units between strokes along a contour, and between contours on the map's steep slopes. */
  private static final double APART = 0.95;

  private static final double ROWS = 3.2;
  private static final double LONGEST = 3.4;
  private static final int MOST_LEVELS = 150;

  /** Rise over run below which the ground is left blank. */
  private static final double GENTLE = 0.06;

  private Hachures() {}

  static Mark.Group of(Ground ground) {
    Raster heights = ground.blur(ground.heights, 1.2);
    double scale = ground.frame.scale();
    double steep = Math.max(2 * GENTLE, ground.tones.steep());
    double low = heights.min();
    double high = heights.max();
    double interval = Math.max(ROWS * steep / scale, (high - low) / MOST_LEVELS);
    SplittableRandom random = new SplittableRandom(0);
    Path2D strokes = new Path2D.Float();
    for (double level = low + interval / 2; level < high; level += interval) {
      for (LineString ring : ground.rings(heights, level, 8)) {
        Curve contour = Curve.of(List.of(ring.getCoordinates()));
        for (double d = 0; d < contour.length(); d += APART * random.nextDouble(0.8, 1.2)) {
          Point2D at = contour.at(d);
          double x = at.getX();
          double y = at.getY();
          double east = ground.at(heights, x + 0.5, y) - ground.at(heights, x - 0.5, y);
          double south = ground.at(heights, x, y + 0.5) - ground.at(heights, x, y - 0.5);
          double rise = Math.hypot(east, south);
          double slope = rise * scale;
          if (slope > Math.max(GENTLE, steep * random.nextDouble(0.4, 0.7))
              && ground.frame.box().contains(at)
              && ground.cover(x, y) != Cover.BUILT_UP) {
            double reach = Math.min(LONGEST, interval / rise) * random.nextDouble(0.6, 0.9) / rise;
            double shade = 1 - 0.35 * (east + south) / rise;
            List<Coordinate> line =
                List.of(new Coordinate(x, y), new Coordinate(x - reach * east, y - reach * south));
            double width = 0.2 * shade * Math.min(1.5, slope / steep);
            strokes.append(Quill.stroke(line, width, 0.02), false);
          }
        }
      }
    }
    return Mark.group("hachures", List.of(Mark.fill(strokes, Theme.faded(Theme.INK.ink(), 0.65))));
  }
}
