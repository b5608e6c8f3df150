package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;

/** The ink look's settlements: a walled town, a church among houses, and a cottage. */
final class TownSigns {
  private static final Pen OUTLINE = Pen.of(Theme.INK.ink(), 0.16);
  private static final Color WALL = new Color(0xfaf2dc);
  private static final Color ROOF = new Color(0xb5482f);

  static final Names.Sign TOWN = town();
  static final Names.Sign VILLAGE = village();
  static final Names.Sign HAMLET = hamlet();

  private final List<Mark> marks = new ArrayList<>();

  private TownSigns() {}

  private static Names.Sign town() {
    TownSigns sign = new TownSigns();
    sign.house(-1.6, 0.6, 1.7, 1.5);
    sign.house(1.6, 0.6, 1.7, 1.3);
    sign.tower(0, 0.6, 1.4, 2.6, 1.7);
    sign.marks.add(OUTLINE.draw(Figures.line(0, -3.7, 0, -4.7)));
    sign.marks.add(Mark.fill(Figures.polygon(0, -4.75, 1.2, -4.45, 0, -4.1), ROOF));
    Path2D wall = Figures.line(2.5, 2, -2.5, 2);
    for (int i = 0; i < 9; i++) {
      double y = i % 2 == 0 ? 0.45 : 0.1;
      wall.lineTo(-2.5 + i * 5 / 9.0, y);
      wall.lineTo(-2.5 + (i + 1) * 5 / 9.0, y);
    }
    wall.closePath();
    sign.part(wall, WALL);
    sign.tower(-2.9, 2, 1.15, 2.5, 1.3);
    sign.tower(2.9, 2, 1.15, 2.5, 1.3);
    sign.marks.add(Mark.fill(Figures.box(0, 1.65, 0.9, 0.7), Theme.INK.ink()));
    sign.marks.add(Mark.fill(Figures.circle(0, 1.3, 0.45), Theme.INK.ink()));
    return sign.within(new Rectangle2D.Double(-3.7, -4.3, 7.4, 6.4));
  }

  private static Names.Sign village() {
    TownSigns sign = new TownSigns();
    sign.house(0.9, 1, 2, 1);
    sign.tower(-0.4, 1, 0.9, 2, 1.5);
    sign.house(-1.4, 1.3, 1.4, 0.8);
    return sign.within(new Rectangle2D.Double(-2.3, -2.5, 4.4, 3.9));
  }

  private static Names.Sign hamlet() {
    TownSigns sign = new TownSigns();
    sign.house(0, 0.8, 1.6, 0.85);
    return sign.within(Figures.box(0, 0, 2, 1.8));
  }

  private void house(double x, double foot, double width, double height) {
    double half = width / 2;
    double eaves = foot - height;
    part(new Rectangle2D.Double(x - half, eaves, width, height), WALL);
    part(
        Figures.polygon(
            x - half - 0.15,
            eaves,
            x - half + 0.3,
            eaves - 0.75,
            x + half - 0.3,
            eaves - 0.75,
            x + half + 0.15,
            eaves),
        ROOF);
    marks.add(Mark.fill(Figures.box(x, eaves + 0.5, 0.3, 0.45), Theme.INK.ink()));
  }

  private void tower(double x, double foot, double width, double height, double spire) {
    double half = width / 2;
    double eaves = foot - height;
    part(new Rectangle2D.Double(x - half, eaves, width, height), WALL);
    part(Figures.polygon(x - half - 0.15, eaves, x, eaves - spire, x + half + 0.15, eaves), ROOF);
    marks.add(Mark.fill(Figures.box(x, eaves + 0.65, 0.26, 0.55), Theme.INK.ink()));
  }

  private void part(Shape shape, Color colour) {
    marks.add(Mark.fill(shape, colour));
    marks.add(OUTLINE.draw(shape));
  }

  private Names.Sign within(Rectangle2D box) {
    return new Names.Sign(List.copyOf(marks), box);
  }
}
