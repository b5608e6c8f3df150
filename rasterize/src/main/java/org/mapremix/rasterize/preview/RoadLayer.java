package org.mapremix.rasterize.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;

/**
 * Draws roads by class: tunnels dashed, then all casings, then fills from the least class up, then
 * bridges with dark edges. A road too thin for a casing is a plain hairline.
 */
final class RoadLayer {
  /** Metres per pixel at which symbols have the widths given here. */
  private static final double USUAL_PIXEL = 20;

  private static final double THINNEST_CASED = 1.15;
  private static final double CASING = 1.1;
  private static final Color HAIRLINE = new Color(0x6e6258);
  private static final Color BRIDGE = new Color(0x3c3835);

  private record Symbol(double width, int fill, int casing) {}

  /** {@code width} is in pixels. */
  private record Pen(RoadClass kind, double width) {}

  /** The visible roads of one pen. */
  private record Group(Symbol symbol, double width, Path2D open, Path2D bridges, Path2D tunnels) {
    boolean cased() {
      return width >= THINNEST_CASED;
    }
  }

  private RoadLayer() {}

  static void draw(List<Road> roads, Viewport view, Graphics2D canvas) {
    Map<Pen, Group> byPen =
        new TreeMap<>(Comparator.comparing(Pen::kind).thenComparingDouble(Pen::width));
    for (Road road : roads) {
      if (view.shows(road.line(), road.width())) {
        Group group = byPen.computeIfAbsent(pen(road, view), RoadLayer::group);
        view.trace(
            road.line(),
            road.tunnel()
                ? group.tunnels
                : road.bridge() && group.cased() ? group.bridges : group.open);
      }
    }
    List<Group> groups = new ArrayList<>(byPen.values());
    Collections.reverse(groups);
    groups.forEach(group -> drawBeneath(group, canvas));
    List<Group> cased = groups.stream().filter(Group::cased).toList();
    for (Group group : cased) {
      draw(canvas, group.open, new Color(group.symbol.fill), Pens.round(group.width));
    }
    for (Group group : cased) {
      draw(canvas, group.bridges, BRIDGE, Pens.flat(group.width + 1.6 * CASING));
      draw(canvas, group.bridges, new Color(group.symbol.fill), Pens.round(group.width));
    }
  }

  private static void drawBeneath(Group group, Graphics2D canvas) {
    Color edge = group.cased() ? new Color(group.symbol.casing) : HAIRLINE;
    double thin = 0.65 * group.width;
    draw(canvas, group.tunnels, edge, Pens.dashed(thin, 2 + 1.5 * group.width));
    draw(canvas, group.open, edge, Pens.flat(group.cased() ? group.width + CASING : thin));
  }

  private static void draw(Graphics2D canvas, Path2D path, Color colour, BasicStroke pen) {
    canvas.setColor(colour);
    canvas.setStroke(pen);
    canvas.draw(path);
  }

  /** As wide as its symbol, or from nearer as the road itself, to half a pixel. */
  private static Pen pen(Road road, Viewport view) {
    Symbol symbol = symbol(road.roadClass());
    // Streets shrink with the scale faster than main roads do, or they would clog the towns.
    double zoom = Math.min(2, Math.pow(USUAL_PIXEL / view.pixel(), symbol.width < 1 ? 0.7 : 0.35));
    double real = Math.floor(2 * road.width() / view.pixel()) / 2;
    return new Pen(road.roadClass(), Math.max(symbol.width * zoom, real));
  }

  private static Group group(Pen pen) {
    return new Group(
        symbol(pen.kind), pen.width, new Path2D.Float(), new Path2D.Float(), new Path2D.Float());
  }

  private static Symbol symbol(RoadClass kind) {
    return switch (kind) {
      case MOTORWAY -> new Symbol(3.2, 0xe2604f, 0x8c2f28);
      case TRUNK -> new Symbol(2.8, 0xee8252, 0x964222);
      case PRIMARY -> new Symbol(2.4, 0xf7a557, 0x94561e);
      case SECONDARY -> new Symbol(1.9, 0xfbdf78, 0x8a7030);
      case TERTIARY -> new Symbol(1.4, 0xfffdf2, 0x77695a);
      case UNCLASSIFIED -> new Symbol(1, 0xffffff, 0x8a8075);
      case RESIDENTIAL -> new Symbol(0.55, 0xffffff, 0x968c82);
      case SERVICE -> new Symbol(0.35, 0xffffff, 0xa39a90);
    };
  }
}
