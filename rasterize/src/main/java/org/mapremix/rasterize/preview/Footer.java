package org.mapremix.rasterize.preview;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The strip below a map: a scale bar, the contour interval and the credits. */
final class Footer {
  static final Color PAPER = new Color(0xf7f4ec);

  private static final Color INK = new Color(0x3a3632);
  private static final Color PALE_INK = new Color(0x6a645c);
  private static final String OTHERS = " · more in map.json";
  private static final int SEGMENTS = 4;

  /** A sheet this many pixels long has a unit of one pixel. Other measures here are in units. */
  private static final double USUAL_SHEET = 1100;

  private static final double HEIGHT = 44;
  private static final double MARGIN = 16;
  private static final double LONGEST_BAR = 200;
  private static final double BAR_TOP = 26;
  private static final double BAR_HEIGHT = 5;
  private static final double TEXT = 8.5;
  private static final double FIRST_LINE = 19;
  private static final double SECOND_LINE = 33;

  private final double unit;
  private final double metresPerPixel;
  private final double contours;
  private final List<String> attribution;

  /** {@code contours} is their interval in metres. */
  Footer(Viewport view, double contours, List<String> attribution) {
    unit = Math.max(1, Math.max(view.width(), view.height()) / USUAL_SHEET);
    metresPerPixel = view.pixel();
    this.contours = contours;
    this.attribution = attribution;
  }

  int height() {
    return (int) Math.round(HEIGHT * unit);
  }

  /** The narrowest sheet that has room for the bar and one credit. */
  int leastWidth() {
    return (int) Math.round(3 * LONGEST_BAR * unit);
  }

  /** Draws from the canvas's origin down. */
  void draw(Graphics2D canvas, int width) {
    canvas.setColor(INK);
    canvas.fillRect(0, 0, width, 1);
    double used = drawScale(canvas);
    double right = width - MARGIN * unit;
    canvas.setColor(PALE_INK);
    Lettering note = text("mapremix · contours every " + distance(contours));
    note.draw(canvas, right - note.width(), FIRST_LINE * unit);
    Lettering credits = text(credits(right - used - 2 * MARGIN * unit));
    credits.draw(canvas, right - credits.width(), SECOND_LINE * unit);
  }

  /** As many credits as fit. */
  String credits(double room) {
    List<String> names = Credits.names(attribution);
    for (int count = names.size(); count > 0; count--) {
      String line =
          String.join(" · ", names.subList(0, count)) + (count < names.size() ? OTHERS : "");
      if (text(line).width() <= room) {
        return line;
      }
    }
    return names.isEmpty() ? "" : "Credits in map.json";
  }

  /** Returns the bar's right end. */
  private double drawScale(Graphics2D canvas) {
    double metres = RoundNumbers.atMost(LONGEST_BAR * unit * metresPerPixel);
    double left = MARGIN * unit;
    double length = metres / metresPerPixel;
    for (int i = 0; i < SEGMENTS; i += 2) {
      canvas.fill(
          new Rectangle2D.Double(
              left + length * i / SEGMENTS, BAR_TOP * unit, length / SEGMENTS, BAR_HEIGHT * unit));
    }
    canvas.setStroke(Pens.flat(unit));
    canvas.draw(new Rectangle2D.Double(left, BAR_TOP * unit, length, BAR_HEIGHT * unit));
    Lettering zero = text("0");
    zero.draw(canvas, left - zero.width() / 2, FIRST_LINE * unit);
    Lettering whole = text(distance(metres));
    whole.draw(canvas, left + length - whole.width() / 2, FIRST_LINE * unit);
    return left + length;
  }

  private Lettering text(String text) {
    return new Lettering(text, TEXT * unit);
  }

  private static String distance(double metres) {
    return metres >= 1000
        ? Math.round(metres / 1000) + " km"
        : metres >= 1 ? Math.round(metres) + " m" : Math.round(metres * 100) + " cm";
  }
}
