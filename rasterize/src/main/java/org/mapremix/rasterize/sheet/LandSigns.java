package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;

/**
 * The ink look's mountains, hills and plants, seen from the south and lit from the west. Each comes
 * in several shapes, with the middle of its foot at the origin.
 */
final class LandSigns {
  /** Units across a mountain or a hill, and up a mountain. */
  static final double WIDTH = 10;

  static final double HEIGHT = 6.2;

  /** Straight pieces in the flank of a mountain. */
  private static final int STEPS = 7;

  private static final Color INK = Theme.INK.ink();
  private static final Color LIT = new Color(0xf0e2bd);
  private static final Color SHADE = new Color(0xbda074);
  private static final Color SLOPE = new Color(0xe6d6a8);
  private static final Color LEAVES = new Color(0xb4b67c);
  private static final Color NEEDLES = new Color(0x93a072);
  private static final Color LEAF_SHADE = Theme.faded(0x4a5530, 0.4);

  static final List<List<Mark>> MOUNTAINS = shapes(16, LandSigns::mountain);
  static final List<List<Mark>> HILLS = shapes(8, LandSigns::hill);
  static final List<List<Mark>> BROADLEAVES = shapes(6, LandSigns::broadleaf);
  static final List<List<Mark>> CONIFERS = shapes(6, LandSigns::conifer);
  static final List<List<Mark>> TUFTS = shapes(5, LandSigns::tuft);
  static final List<List<Mark>> FIELDS = shapes(8, LandSigns::field);
  static final List<List<Mark>> DUNES = shapes(5, LandSigns::sand);
  static final List<List<Mark>> WAVES = shapes(4, LandSigns::wave);

  private LandSigns() {}

  private static List<List<Mark>> shapes(int count, Function<SplittableRandom, List<Mark>> maker) {
    SplittableRandom random = new SplittableRandom(count);
    return Stream.generate(() -> maker.apply(random)).limit(count).toList();
  }

  private static List<Mark> mountain(SplittableRandom random) {
    Coordinate top =
        new Coordinate(random.nextDouble(-0.8, 0.8), -HEIGHT * random.nextDouble(0.88, 1.08));
    List<Coordinate> west = flank(top, -WIDTH / 2, random);
    List<Coordinate> east = flank(top, WIDTH / 2, random);
    List<Coordinate> spur = new ArrayList<>(List.of(top));
    for (int i = 1; i <= 5; i++) {
      double swing = (i % 2 == 0 ? 1 : -1) * random.nextDouble(0.08, 0.16) * (1 + 0.6 * i);
      spur.add(new Coordinate(top.x + 0.1 * i + swing, top.y * (1 - i / 4.8)));
    }
    Coordinate foot = spur.get(spur.size() - 1);
    foot.y += 0.5;
    Path2D ink = new Path2D.Float();
    ink.append(Quill.stroke(west, 0.3, 0.06), false);
    ink.append(Quill.stroke(east, 0.42, 0.1), false);
    ink.append(Quill.stroke(spur, 0.28, 0.03), false);
    Curve shaded = Curve.of(east);
    for (double d = 0.9; d < shaded.length() - 0.7; d += random.nextDouble(0.45, 0.7)) {
      Point2D from = shaded.at(d);
      double length = Math.min(-from.getY(), Math.min(0.6 * d, random.nextDouble(1.2, 2.4)));
      ink.append(hatch(from.getX(), from.getY(), -0.42 * length, length, 0.17), false);
    }
    for (int i = 2; i <= 3; i++) {
      Coordinate from = spur.get(i);
      double length = random.nextDouble(0.7, 1.4);
      ink.append(hatch(from.x - 0.25 * i, from.y + 0.2, -length, 0.9 * length, 0.13), false);
    }
    return List.of(
        Mark.fill(
            between(west, skirted(east, random, east.get(STEPS), foot, west.get(STEPS))), LIT),
        Mark.fill(between(spur, skirted(east, random, east.get(STEPS), foot)), SHADE),
        Mark.fill(ink, INK));
  }

  /** From a summit down to the ground, steep at first, with a shoulder on the way. */
  private static List<Coordinate> flank(Coordinate top, double foot, SplittableRandom random) {
    int shoulder = random.nextInt(2, 6);
    List<Coordinate> points = new ArrayList<>(List.of(top));
    for (int i = 1; i <= STEPS; i++) {
      double share = i / (double) STEPS;
      double lift = i == shoulder ? random.nextDouble(0.4, 1.1) : random.nextDouble(-0.15, 0.15);
      points.add(
          new Coordinate(
              top.x + (foot - top.x) * share + random.nextDouble(-0.12, 0.12),
              top.y * Math.pow(1 - share, 1.2) - lift));
    }
    return points;
  }

  /** A line, and then a ragged way through some points, as a mountain's foot meets the plain. */
  private static List<Coordinate> skirted(
      List<Coordinate> line, SplittableRandom random, Coordinate... through) {
    List<Coordinate> points = new ArrayList<>(line);
    for (int i = 1; i < through.length; i++) {
      for (int step = 1; step <= 6; step++) {
        Coordinate at = new LineSegment(through[i - 1], through[i]).pointAlong(step / 6.0);
        at.y -= step % 2 * random.nextDouble(0.2, 0.6);
        points.add(at);
      }
    }
    return points;
  }

  /** The area between two lines that start at one point. */
  private static Path2D between(List<Coordinate> one, List<Coordinate> other) {
    List<Coordinate> ring = new ArrayList<>(one);
    Collections.reverse(ring);
    ring.addAll(other);
    return Figures.line(ring);
  }

  private static Shape hatch(double x, double y, double east, double south, double width) {
    return Quill.stroke(
        List.of(new Coordinate(x, y), new Coordinate(x + east, y + south)), width, 0.02);
  }

  private static List<Mark> hill(SplittableRandom random) {
    double x = random.nextDouble(-0.8, 0.4);
    double y = -random.nextDouble(2.7, 3.6);
    List<Coordinate> line =
        Quill.curve(
            -5, 0, -3.4, 0.36 * y, x - 1.5, 0.86 * y, x, y, x + 1.7, 0.84 * y, 3.5, 0.36 * y, 5, 0);
    int crest = line.size() / 2;
    List<Coordinate> east = line.subList(crest, line.size());
    Path2D ink = new Path2D.Float();
    ink.append(Quill.stroke(line.subList(0, crest + 1), 0.08, 0.42), false);
    ink.append(Quill.stroke(east, 0.42, 0.14), false);
    for (int i = 3; i < east.size() - 2; i += 2) {
      Coordinate from = east.get(i);
      ink.append(hatch(from.x - 0.15, from.y + 0.3, 0.3 * from.y, -0.55 * from.y, 0.24), false);
    }
    List<Coordinate> edge = Quill.curve(x, y, x + 0.9, 0.5 * y, x + 0.5, 0);
    return List.of(
        Mark.fill(Figures.line(line), SLOPE),
        Mark.fill(between(edge, east), Theme.faded(SHADE, 0.55)),
        Mark.fill(ink, INK));
  }

  private static List<Mark> broadleaf(SplittableRandom random) {
    int lobes = random.nextInt(6, 8);
    double turn = random.nextDouble(1);
    Path2D crown = new Path2D.Float();
    crown.moveTo(0.72 * Math.cos(turn), -1.3 + 0.7 * Math.sin(turn));
    for (int i = 1; i <= lobes; i++) {
      double end = turn + 2 * Math.PI * i / lobes;
      double middle = end - Math.PI / lobes;
      double reach = random.nextDouble(1, 1.25);
      crown.quadTo(
          reach * Math.cos(middle),
          -1.3 + reach * Math.sin(middle),
          0.72 * Math.cos(end),
          -1.3 + 0.7 * Math.sin(end));
    }
    crown.closePath();
    return List.of(
        Pen.of(INK, 0.2).draw(Figures.line(0, 0, 0, -0.8)),
        Mark.fill(crown, LEAVES),
        Mark.fill(
            Quill.stroke(Quill.curve(0.45, -1.8, 0.52, -1.1, -0.25, -0.72), 0.3, 0.34), LEAF_SHADE),
        Pen.of(INK, 0.13).draw(crown));
  }

  private static List<Mark> conifer(SplittableRandom random) {
    double y = -random.nextDouble(2.4, 2.9);
    double x = random.nextDouble(0.68, 0.82);
    double[] east = {
      0, y, 0.5 * x, 0.68 * y, 0.28 * x, 0.68 * y, 0.78 * x, 0.42 * y, 0.48 * x, 0.42 * y, x, -0.4,
      0, -0.4
    };
    Path2D tree = Figures.line(east);
    tree.append(tree.createTransformedShape(AffineTransform.getScaleInstance(-1, 1)), false);
    return List.of(
        Pen.of(INK, 0.2).draw(Figures.line(0, 0, 0, -0.5)),
        Mark.fill(tree, NEEDLES),
        Mark.fill(Figures.line(east), LEAF_SHADE),
        Pen.of(INK, 0.12).draw(tree));
  }

  private static List<Mark> tuft(SplittableRandom random) {
    Path2D blades = new Path2D.Float();
    for (int i = -2; i <= 2; i++) {
      double tall = random.nextDouble(0.7, 1) - 0.17 * Math.abs(i);
      blades.append(hatch(0.22 * i, 0, 0.16 * i, -tall, 0.15), false);
    }
    return List.of(Mark.fill(blades, Theme.faded(INK, 0.7)));
  }

  private static List<Mark> field(SplittableRandom random) {
    double slant = random.nextDouble(-0.3, 0.3);
    boolean upright = random.nextBoolean();
    Path2D furrows = new Path2D.Float();
    for (int i = -2; i <= 2; i++) {
      furrows.append(
          upright
              ? Figures.line(0.6 * i - 0.5, 0, 0.6 * i + 0.5, -1.6)
              : Figures.line(-1.3 - 0.2 * i, 0.42 * i - 0.8, 1.3 - 0.2 * i, 0.42 * i - 0.8),
          false);
    }
    furrows.transform(AffineTransform.getRotateInstance(slant));
    return List.of(Pen.of(Theme.faded(0x7a5a30, 0.6), 0.1).draw(furrows));
  }

  private static List<Mark> sand(SplittableRandom random) {
    Path2D grains = new Path2D.Float();
    for (int i = 0; i < 7; i++) {
      grains.append(
          Figures.circle(random.nextDouble(-1.3, 1.3), random.nextDouble(-1.3, 0), 0.08), false);
    }
    return List.of(Mark.fill(grains, Theme.faded(INK, 0.7)));
  }

  private static List<Mark> wave(SplittableRandom random) {
    int crests = random.nextInt(2, 5);
    Path2D line = new Path2D.Float();
    line.moveTo(-0.8 * crests, 0);
    for (int i = 1; i <= crests; i++) {
      double x = -0.8 * crests + 1.6 * i;
      line.quadTo(x - 0.7, 0.75, x, i == crests ? 0 : -0.15);
    }
    return List.of(Pen.of(Theme.faded(Theme.INK.waterInk(), 0.45), 0.13).draw(line));
  }
}
