package org.mapremix.rasterize.sheet;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;
import org.mapremix.rasterize.drawing.Text;
import org.mapremix.rasterize.drawing.Typeface;
import org.mapremix.rasterize.preview.Credits;
import org.mapremix.rasterize.preview.RoundNumbers;

/** What stands round the map: its title, scale bar, legend and credits. */
final class Margin {
  private static final double SCALE_HEIGHT = 15;
  private static final double LONGEST_BAR = 62;
  private static final double CREDIT_LINE = 2.7;
  private static final int MOST_CREDIT_LINES = 12;
  private static final double COMPACT_LEGEND = 200;
  private static final double GAP = 3;

  private final Theme theme;
  private final List<String> credits;

  Margin(Theme theme, List<String> attribution) {
    this.theme = theme;
    credits = new ArrayList<>(Credits.names(attribution));
    credits.add("Drawn by mapremix");
  }

  /** The most that the panel needs at a width. */
  double height(double width) {
    return SCALE_HEIGHT + Legend.mostHeight(width) + GAP + CREDIT_LINE * credits(width).size();
  }

  /** As large as fits its room with {@code clear} units to spare, in as many lines as it takes. */
  Text title(String title, Rectangle2D room, double clear) {
    double width = room.getWidth() - 2 * clear;
    double height = room.getHeight() - clear;
    Font font = Typeface.SERIF.at(Math.min(Math.min(17, width / 6), 0.7 * height));
    font = font.tracked(font.face().covers(title) ? 0.05 : 0);
    List<String> lines = font.wrap(title, width);
    while (Font.LEADING * font.size() * lines.size() > height
        || lines.stream().mapToDouble(font::width).max().orElse(0) > width) {
      font = font.times(0.95);
      lines = font.wrap(title, width);
    }
    double y = room.getCenterY() + font.size() * (0.3 - Font.LEADING * (lines.size() - 1) / 2);
    return font.set(lines, room.getCenterX(), y, Text.Anchor.MIDDLE, theme.ink());
  }

  /**
   * The scale at the top, the credits at the bottom, and the legend between them.
   *
   * @param north a sign round the origin, drawn if there is room to spare for it
   */
  List<Mark.Group> panel(Layout layout, Legend legend, String note, List<Mark> north) {
    Rectangle2D room = layout.panel();
    List<String> lines = credits(room.getWidth());
    double spare = room.getHeight() - SCALE_HEIGHT - CREDIT_LINE * lines.size();
    // A legend is easier to read as a block than as a strip.
    double width = Math.min(room.getWidth(), COMPACT_LEGEND);
    width = legend.height(width) + 2 * GAP <= spare ? width : room.getWidth();
    double gap = Math.min(layout.beside() ? 14 : 6, (spare - legend.height(width)) / 3);
    double top = room.getY() + (layout.beside() ? 0 : gap / 2);
    double keys = top + SCALE_HEIGHT + gap;
    double end = keys + legend.height(width);
    double y = layout.beside() ? room.getMaxY() - CREDIT_LINE * lines.size() : end + gap;
    double size = Math.min(1.3, (y - end - 2 * GAP) / (2 * Ornaments.ROSE));
    Mark sign = new Mark.Stamp(north, room.getCenterX(), (end + y) / 2, size);
    List<Mark> written = new ArrayList<>();
    for (String line : lines) {
      y += CREDIT_LINE;
      written.add(
          creditFont().set(line, room.getCenterX(), y - 0.6, Text.Anchor.MIDDLE, theme.paleInk()));
    }
    return List.of(
        scale(layout, note, room.getCenterX(), top),
        legend.draw(theme, room.getCenterX() - width / 2, keys, width),
        Mark.group("north", size > 0.6 && !north.isEmpty() ? List.of(sign) : List.of()),
        Mark.group("credits", written));
  }

  private Mark.Group scale(Layout layout, String note, double middle, double top) {
    double metres = RoundNumbers.atMost(LONGEST_BAR / layout.frame().scale());
    double length = metres * layout.frame().scale();
    int parts = number(metres).replaceAll("[0.]", "").equals("2") ? 4 : 5;
    double left = middle - length / 2;
    boolean far = metres >= 2000;
    Font font = theme.plain().at(2.3);
    String ratio = String.format(Locale.ROOT, "%,d", layout.ratio()).replace(',', ' ');
    List<Mark> marks = new ArrayList<>();
    marks.add(
        font.times(1.15)
            .set("Scale 1:" + ratio + note, middle, top + 3.5, Text.Anchor.MIDDLE, theme.ink()));
    for (int i = 0; i <= parts; i++) {
      double x = left + length * i / parts;
      if (i % 2 == 0 && i < parts) {
        marks.add(Mark.fill(new Rectangle2D.Double(x, top + 7, length / parts, 1.2), theme.ink()));
      }
      if (length / parts > 7 || i == 0 || i == parts) {
        String figure = number(metres * i / parts / (far ? 1000 : 1));
        double start = x - font.width(figure) / 2;
        String unit = i < parts ? "" : far ? " km" : " m";
        marks.add(font.set(figure + unit, start, top + 11.3, Text.Anchor.START, theme.ink()));
      }
    }
    marks.add(Pen.of(theme.ink(), 0.16).draw(new Rectangle2D.Double(left, top + 7, length, 1.2)));
    return Mark.group("scale", marks);
  }

  private Font creditFont() {
    return theme.plain().at(1.9);
  }

  private List<String> credits(double width) {
    List<String> lines = creditFont().wrap(String.join(" · ", credits), width);
    if (lines.size() <= MOST_CREDIT_LINES) {
      return lines;
    }
    List<String> first = new ArrayList<>(lines.subList(0, MOST_CREDIT_LINES - 1));
    first.add("and others, named in the map's map.json");
    return first;
  }

  /** With up to three decimals, and no trailing zeros. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString();
  }
}
