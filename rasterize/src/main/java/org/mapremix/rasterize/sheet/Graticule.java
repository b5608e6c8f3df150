package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.grid.Grid;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;
import org.mapremix.rasterize.drawing.Text;
import org.mapremix.rasterize.drawing.Typeface;
import org.mapremix.rasterize.preview.RoundNumbers;

/**
 * The grid of a survey's map, and the border that carries its figures. A region counts in its
 * coordinate system, and an invented map from its south-west corner.
 */
final class Graticule {
  private static final double WIDEST = 60;
  private static final double BAND = 5;
  private static final Font FIGURES = Typeface.SANS.at(2.1);

  /** {@code at} is on the page. */
  private record Line(double at, String figure) {}

  private Graticule() {}

  static Mark.Group lines(Ground ground) {
    Rectangle2D box = ground.frame.box();
    Path2D path = new Path2D.Float();
    for (Line line : across(ground, true)) {
      path.append(Figures.line(line.at, box.getY(), line.at, box.getMaxY()), false);
    }
    for (Line line : across(ground, false)) {
      path.append(Figures.line(box.getX(), line.at, box.getMaxX(), line.at), false);
    }
    return Mark.group("grid", List.of(Pen.of(Theme.faded(0x27506e, 0.35), 0.08).draw(path)));
  }

  static Mark.Group border(Ground ground) {
    Theme theme = Theme.TOPOGRAPHIC;
    Rectangle2D box = ground.frame.box();
    List<Mark> marks = new ArrayList<>();
    marks.add(Pen.of(theme.ink(), 0.2).draw(box));
    marks.add(Pen.of(theme.ink(), 0.55).draw(ground.frame.grown(BAND)));
    double half = Font.CAPITALS * FIGURES.size() / 2;
    for (Line line : across(ground, true)) {
      for (double y : new double[] {box.getY() - BAND / 2, box.getMaxY() + BAND / 2}) {
        marks.add(FIGURES.set(line.figure, line.at, y + half, Text.Anchor.MIDDLE, theme.paleInk()));
      }
    }
    for (Line line : across(ground, false)) {
      double start = line.at + FIGURES.width(line.figure) / 2;
      for (double x : new double[] {box.getX() - BAND / 2, box.getMaxX() + BAND / 2}) {
        marks.add(
            FIGURES.along(
                line.figure, d -> new Point2D.Double(x + half, start - d), theme.paleInk()));
      }
    }
    return Mark.group("border", marks);
  }

  /** Round the origin. */
  static List<Mark> northArrow() {
    Color ink = Theme.TOPOGRAPHIC.ink();
    return List.of(
        Mark.fill(Figures.polygon(0, -7, 2.6, 8, 0, 5.5), ink),
        Pen.of(ink, 0.2).draw(Figures.polygon(0, -7, 2.6, 8, 0, 5.5, -2.6, 8)),
        Typeface.SANS_BOLD.at(4).set("N", 0, -8.5, Text.Anchor.MIDDLE, ink));
  }

  /** Metres between the lines. */
  private static double spacing(Frame frame) {
    return RoundNumbers.atMost(WIDEST / frame.scale());
  }

  /** With figures in kilometres. */
  private static List<Line> across(Ground ground, boolean eastward) {
    Grid grid = ground.map.grid();
    Frame frame = ground.frame;
    boolean invented = grid.epsg() == Grid.WEB_MERCATOR;
    double first = invented ? 0 : eastward ? grid.west() : grid.north() - grid.heightMetres();
    double span = eastward ? grid.widthMetres() : grid.heightMetres();
    double spacing = spacing(frame);
    double edge = 3 / frame.scale();
    List<Line> lines = new ArrayList<>();
    for (double i = Math.ceil((first + edge) / spacing); i * spacing < first + span - edge; i++) {
      double metres = i * spacing - first;
      lines.add(
          new Line(
              eastward ? frame.x(metres) : frame.y(span - metres),
              Margin.number(i * spacing / 1000)));
    }
    return lines;
  }
}
