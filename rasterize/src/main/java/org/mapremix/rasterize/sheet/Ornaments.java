package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;
import org.mapremix.rasterize.drawing.Text;
import org.mapremix.rasterize.drawing.Typeface;

/** The ink look's border and compass rose. */
final class Ornaments {
  /** Units from the middle of a rose to the top of its letter. */
  static final double ROSE = 19;

  private static final Color INK = Theme.INK.ink();
  private static final Color RED = new Color(0xa8432c);
  private static final Color PALE = new Color(0xf6ecd0);

  private Ornaments() {}

  /** A chequered band between rules, with a boss at each corner. */
  static Mark.Group border(Frame frame) {
    Rectangle2D box = frame.box();
    Rectangle2D band = frame.grown(0.7);
    List<Mark> marks = new ArrayList<>();
    for (boolean level : List.of(true, false)) {
      double length = level ? box.getWidth() : box.getHeight();
      double dash = length / (2 * Math.round(length / 20) + 1);
      Path2D sides = new Path2D.Float();
      for (double at :
          level
              ? new double[] {band.getY(), band.getMaxY()}
              : new double[] {band.getX(), band.getMaxX()}) {
        sides.append(
            level
                ? Figures.line(box.getX(), at, box.getMaxX(), at)
                : Figures.line(at, box.getY(), at, box.getMaxY()),
            false);
      }
      marks.add(Pen.of(INK, 1.4).cut().dashed(dash, dash).draw(sides));
    }
    marks.add(Pen.of(INK, 0.25).draw(box));
    marks.add(Pen.of(INK, 0.25).draw(frame.grown(1.4)));
    marks.add(Pen.of(RED, 0.3).draw(frame.grown(3)));
    marks.add(Pen.of(INK, 0.8).draw(frame.grown(4.4)));
    Rectangle2D corners = frame.grown(2.2);
    for (double x : new double[] {corners.getX(), corners.getMaxX()}) {
      for (double y : new double[] {corners.getY(), corners.getMaxY()}) {
        marks.add(Mark.fill(Figures.box(x, y, 6, 6), PALE));
        marks.add(Pen.of(INK, 0.5).draw(Figures.box(x, y, 6, 6)));
        marks.add(new Mark.Stamp(star(4, 2.4, 0.9, 0, RED), x, y, 1));
      }
    }
    return Mark.group("border", marks);
  }

  /** A plate with hollow corners round a title, and a flourish to each side if there is room. */
  static Mark.Group cartouche(Rectangle2D title, Rectangle2D room) {
    double x = room.getCenterX();
    double y = room.getCenterY();
    double width = Math.min(room.getWidth(), title.getWidth() + 18);
    double height = Math.min(room.getHeight(), title.getHeight() + 11);
    List<Mark> marks = new ArrayList<>();
    Shape outer = plate(Figures.box(x, y, width, height), 2.2);
    marks.add(Mark.fill(outer, Theme.faded(PALE, 0.85)));
    marks.add(Pen.of(INK, 0.5).draw(outer));
    marks.add(Pen.of(RED, 0.22).draw(plate(Figures.box(x, y, width - 2, height - 2), 2.2)));
    double reach = Math.min(45, (room.getWidth() - width) / 2);
    for (int side = -1; side <= 1 && reach > 15; side += 2) {
      double start = x + side * (width / 2 + 4.5);
      double end = start + side * (reach - 6);
      marks.add(Mark.fill(Figures.polygon(start, y - 0.45, end, y, start, y + 0.45), INK));
      for (int up = -1; up <= 1; up += 2) {
        List<Coordinate> curl = new ArrayList<>(List.of(new Coordinate(start, y)));
        for (double turn = 0; turn < 9; turn += 0.3) {
          double radius = 2.3 * (1 - turn / 11);
          curl.add(
              new Coordinate(
                  start + side * (6 + radius * Math.sin(turn)),
                  y + up * (3.2 - radius * Math.cos(turn))));
        }
        marks.add(Mark.fill(Quill.stroke(curl, 0.5, 0.12), INK));
      }
      marks.add(new Mark.Stamp(star(4, 2.6, 1, 0, RED), start - side, y, 1));
    }
    return Mark.group("cartouche", marks);
  }

  private static Shape plate(Rectangle2D box, double notch) {
    Area plate = new Area(box);
    for (double x : new double[] {box.getX(), box.getMaxX()}) {
      for (double y : new double[] {box.getY(), box.getMaxY()}) {
        plate.subtract(new Area(Figures.circle(x, y, notch)));
      }
    }
    return plate;
  }

  /** Round the origin. */
  static List<Mark> rose() {
    List<Mark> marks = new ArrayList<>();
    marks.add(Mark.fill(Figures.circle(0, 0, 10.4), Theme.faded(PALE, 0.6)));
    marks.add(Pen.of(INK, 0.3).draw(Figures.circle(0, 0, 10.4)));
    marks.add(Pen.of(INK, 0.12).draw(Figures.circle(0, 0, 9.3)));
    marks.add(
        Pen.of(INK, 0.6)
            .cut()
            .dashed(0.15, 2 * Math.PI * 9.85 / 64 - 0.15)
            .draw(Figures.circle(0, 0, 9.85)));
    marks.addAll(star(8, 7.4, 2.4, Math.PI / 8, Theme.INK.waterInk()));
    marks.addAll(star(4, 10, 2.3, Math.PI / 4, RED));
    marks.addAll(star(4, 14.5, 2.7, 0, INK));
    marks.add(Mark.fill(Figures.circle(0, 0, 0.8), PALE));
    marks.add(Pen.of(INK, 0.2).draw(Figures.circle(0, 0, 0.8)));
    marks.add(
        Mark.fill(
            Typeface.SERIF.at(4.6).set("N", 0, -15.4, Text.Anchor.MIDDLE, INK).outline(), INK));
    return marks;
  }

  /** The lines of a sea chart, from a rose to each point of the compass. */
  static Mark rhumbs(Point2D at, double from, double to) {
    Path2D lines = new Path2D.Float();
    for (int i = 0; i < 16; i++) {
      double x = Math.cos(i * Math.PI / 8);
      double y = Math.sin(i * Math.PI / 8);
      lines.moveTo(at.getX() + from * x, at.getY() + from * y);
      lines.lineTo(at.getX() + to * x, at.getY() + to * y);
    }
    return Pen.of(Theme.faded(INK, 0.22), 0.1).draw(lines);
  }

  /** Each point is dark on one side and pale on the other. */
  private static List<Mark> star(int points, double length, double waist, double turn, Color dark) {
    Path2D[] halves = {new Path2D.Float(), new Path2D.Float()};
    for (int i = 0; i < 2 * points; i++) {
      int point = i / 2;
      double tip = turn + 2 * Math.PI * point / points;
      double side = tip + (i % 2 == 0 ? 1 : -1) * Math.PI / points;
      halves[i % 2].append(
          Figures.polygon(
              0,
              0,
              length * Math.cos(tip),
              length * Math.sin(tip),
              waist * Math.cos(side),
              waist * Math.sin(side)),
          false);
    }
    Pen edge = Pen.of(INK, 0.14);
    return List.of(
        Mark.fill(halves[0], dark),
        Mark.fill(halves[1], PALE),
        edge.draw(halves[0]),
        edge.draw(halves[1]));
  }
}
