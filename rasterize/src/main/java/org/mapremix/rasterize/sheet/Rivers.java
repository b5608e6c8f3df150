package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.River;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;

/** Draws rivers, wider as they grow, and dashed where they are often dry. */
final class Rivers {
  /** Pens come in this many widths to the unit. */
  private static final double PEN_STEPS = 40;

  private Rivers() {}

  /** {@code finest} is the pen of a brook, in units. */
  static List<Mark> draw(
      List<River> rivers, Frame frame, Color colour, double finest, Legend legend) {
    List<Mark> marks = new ArrayList<>();
    for (boolean dry : List.of(false, true)) {
      Map<Long, List<LineString>> byPen = new TreeMap<>();
      for (River river : rivers) {
        if (river.dry() == dry) {
          double sign = finest * Math.min(5, Math.sqrt(Math.max(1, river.width())));
          long pen = Math.round(PEN_STEPS * Math.max(sign, river.width() * frame.scale()));
          byPen.computeIfAbsent(pen, key -> new ArrayList<>()).add(river.line());
        }
      }
      byPen.forEach(
          (pen, lines) -> {
            marks.add(pen(colour, pen / PEN_STEPS, dry).draw(frame.lines(lines.stream())));
            legend.add(
                Legend.Section.WATER,
                dry ? "Seasonal stream" : "River",
                pen(colour, (dry ? 1.5 : 2.5) * finest, dry).draw(Legend.LINE));
          });
    }
    return marks;
  }

  private static Pen pen(Color colour, double width, boolean dry) {
    Pen pen = Pen.of(colour, width);
    return dry ? pen.cut().dashed(0.9 + 2 * width, 0.4 + width / 2) : pen;
  }
}
