package org.mapremix.rasterize.sheet;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Text;

/** The signs that a sheet uses, gathered while it is drawn. */
final class Legend {
  /** The layout keeps room for this many. */
  static final int MOST_KEYS = 32;

  /** Samples of lines and of areas, round the origin. */
  static final Shape LINE = new CubicCurve2D.Double(-3.5, 0.3, -1, -0.9, 1, 0.9, 3.5, -0.3);

  static final Shape AREA = Figures.box(0, 0, 7, 3.2);

  private static final double COLUMN = 33;
  private static final double ROW = 5.2;
  private static final double TEXT = 2.5;

  /** The parts of the legend, in their order. */
  enum Section {
    PLACES,
    WAYS,
    WATER,
    LAND
  }

  private record Key(Section section, String meaning, List<Mark> sample) {}

  private final Map<String, Key> keys = new LinkedHashMap<>();

  /** A meaning that is there already is ignored. */
  void add(Section section, String meaning, List<Mark> sample) {
    keys.putIfAbsent(meaning, new Key(section, meaning, sample));
  }

  void add(Section section, String meaning, Mark... sample) {
    add(section, meaning, List.of(sample));
  }

  static double mostHeight(double width) {
    return ROW * rows(MOST_KEYS, width);
  }

  double height(double width) {
    return ROW * rows(keys.size(), width);
  }

  /** In columns, which are centred in the width. */
  Mark.Group draw(Theme theme, double left, double top, double width) {
    List<Key> sorted = keys.values().stream().sorted(Comparator.comparing(Key::section)).toList();
    int rows = Math.max(1, rows(sorted.size(), width));
    double start = left + (width - COLUMN * Math.ceil(sorted.size() / (double) rows)) / 2;
    Font font = theme.plain().at(TEXT);
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      int column = i / rows;
      double x = start + COLUMN * column;
      double y = top + ROW * (i % rows + 0.5);
      Key key = sorted.get(i);
      marks.add(new Mark.Stamp(key.sample, x + 5, y, 1));
      marks.add(font.set(key.meaning, x + 10.5, y + 0.35 * TEXT, Text.Anchor.START, theme.ink()));
    }
    return Mark.group("legend", marks);
  }

  private static int rows(int count, double width) {
    return (int) Math.ceil(count / Math.max(1, Math.floor(width / COLUMN)));
  }
}
