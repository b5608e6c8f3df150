package org.mapremix.rasterize.sheet;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.rasterize.drawing.Mark;

/**
 * Scatters the ink look's signs over a map: mountains and hills on its summits and ridges, as large
 * as the land rises there, then trees, fields and waves. They keep clear of names, water and roads.
 */
final class Scenery {
  /**
   * Rise over run, averaged over the land round about, from which it may have mountains or hills. A
   * steep map asks for more, or the signs would be everywhere.
   */
  private static final double MOUNTAINOUS = 0.16;

  private static final double HILLY = 0.035;

  /** Units over which the land round about is judged. */
  private static final double SURROUNDINGS = 9;

  private final Ground ground;
  private final Raster heights;
  private final Raster slopes;
  private final Raster ridges;
  private final double mountainous;
  private final double hilly;

  /** How far the land stands above the valleys near it: 1 for the map's greatest ranges. */
  private final Raster rise;

  private final SplittableRandom random = new SplittableRandom(0);
  private final List<Mark.Stamp> stamps = new ArrayList<>();
  private final Space feet;
  private final Space bodies;

  Scenery(Ground ground) {
    this.ground = ground;
    feet = new Space(ground.frame);
    bodies = new Space(ground.frame);
    double steep = ground.tones.steep();
    mountainous = Math.max(MOUNTAINOUS, Math.min(1.5 * MOUNTAINOUS, 0.7 * steep));
    hilly = Math.max(HILLY, Math.min(MOUNTAINOUS, 0.55 * steep));
    // About one sample to the unit.
    heights = Resampling.shrink(ground.heights, 3).map(metres -> Math.max(0, metres));
    double run = ground.map.grid().widthMetres() / heights.width();
    slopes = Filters.blur(Filters.slope(heights), 4).map(slope -> slope / run);
    ridges = heights.combine(Filters.blur(heights, 3), (own, near) -> own - near);
    Raster above = heights.combine(Filters.blur(heights, SURROUNDINGS), (own, far) -> own - far);
    Raster spread = Filters.blur(above.map(metres -> metres * metres), SURROUNDINGS);
    double low = heights.min();
    Raster metres =
        above
            .combine(spread, (own, squared) -> own + 1.3 * Math.sqrt(Math.max(0, squared)))
            .combine(heights, (near, own) -> near + 0.15 * (own - low));
    float[] sorted = metres.values().clone();
    Arrays.sort(sorted);
    double greatest = Math.max(1, sorted[(int) (0.995 * sorted.length)]);
    rise = metres.map(own -> Math.max(0, Math.min(1.1, own / greatest)));
  }

  /** The mountain or the hill of a named summit. */
  Names.Sign summit(Place place) {
    Point2D at = ground.frame.at(place);
    boolean mountain = isMountain(at.getX(), at.getY());
    double scale = size(at.getX(), at.getY(), mountain);
    List<List<Mark>> shapes = mountain ? LandSigns.MOUNTAINS : LandSigns.HILLS;
    List<Mark> shape = shapes.get(Math.floorMod(Math.round(place.elevation()), shapes.size()));
    return new Names.Sign(List.of(new Mark.Stamp(shape, 0, 0, scale)), body(0, 0, scale, mountain));
  }

  /**
   * The signs, in no order.
   *
   * @param clearance units from each sample to the nearest road, river or building
   */
  List<Mark.Stamp> scatter(Space names, Raster clearance, Legend legend) {
    boolean near = Buildings.areLegible(ground.frame);
    if (!near) {
      raise(names, clearance, legend);
    }
    double tree = near ? 1.7 : 1;
    Rectangle2D box = ground.frame.box();
    Raster forest = ground.share(Cover.FOREST, 0.8);
    double treeLine = heights.min() + 0.4 * (heights.max() - heights.min());
    for (Point2D at : lattice(box, 2.05 * tree, 1.55 * tree)) {
      double x = at.getX();
      double y = at.getY();
      if (ground.at(forest, x, y - 0.8) > 0.55 && isOpen(x, y, 0.85 * tree, names, clearance)) {
        boolean needles =
            ground.at(heights, x, y) > Math.max(500, treeLine) * random.nextDouble(0.8, 1.2);
        put(
            needles ? LandSigns.CONIFERS : LandSigns.BROADLEAVES,
            x,
            y,
            tree * random.nextDouble(0.9, 1.15));
        legend.add(Legend.Section.LAND, "Forest", grove());
      }
    }
    for (Tree single : ground.map.features().trees()) {
      double x = ground.frame.x(single.x());
      double y = ground.frame.y(single.y());
      if (near
          && single.kind() != TreeKind.SHRUB
          && ground.at(forest, x, y) < 0.1
          && isOpen(x, y, 1, names, clearance)) {
        bodies.take(Figures.box(x, y - 0.8, 2, 2));
        put(
            single.kind() == TreeKind.CONIFER ? LandSigns.CONIFERS : LandSigns.BROADLEAVES,
            x,
            y,
            1.3);
      }
    }
    for (Point2D at : lattice(box, 4.6, 3.4)) {
      if (isOpen(at.getX(), at.getY(), 1.4, names, clearance)) {
        cover(at.getX(), at.getY(), legend);
      }
    }
    for (Point2D at : lattice(box, 17, 11)) {
      if (ground.at(ground.offshore, at.getX(), at.getY()) > 11
          && random.nextDouble() < 0.5
          && names.fits(Figures.box(at.getX(), at.getY(), 9, 3))) {
        put(LandSigns.WAVES, at.getX(), at.getY(), 1);
      }
    }
    return stamps;
  }

  /** The highest ground first, so that summits get their signs before the spurs below them do. */
  private void raise(Space names, Raster clearance, Legend legend) {
    List<Point2D> spots = new ArrayList<>(lattice(ground.frame.box(), 1.2, 1.2));
    spots.removeIf(
        at ->
            ground.at(ridges, at.getX(), at.getY()) <= 0
                || ground.at(rise, at.getX(), at.getY()) < 0.28
                || ground.at(slopes, at.getX(), at.getY()) < hilly);
    spots.sort(Comparator.comparingDouble(at -> -ground.at(rise, at.getX(), at.getY())));
    for (Point2D at : spots) {
      double x = at.getX();
      double y = at.getY();
      boolean mountain = isMountain(x, y);
      double scale = size(x, y, mountain);
      Rectangle2D body = body(x, y, scale, mountain);
      // Mountains overlap into ranges; hills stand apart, with room for trees between them.
      Rectangle2D foot =
          mountain
              ? Figures.box(x, y - scale, 6.2 * scale, 3 * scale)
              : Figures.box(x, y - scale, 11 * scale, 8 * scale);
      if (isClear(body, clearance) && feet.isFree(foot) && names.fits(body)) {
        feet.take(foot);
        List<List<Mark>> shapes = mountain ? LandSigns.MOUNTAINS : LandSigns.HILLS;
        put(shapes, x, y, scale);
        bodies.take(Figures.polygon(body.getX(), y, x, body.getY(), body.getMaxX(), y));
        legend.add(
            Legend.Section.LAND,
            mountain ? "Mountains" : "Hills",
            new Mark.Stamp(shapes.get(0), 0, mountain ? 1.8 : 1, 0.6));
      }
    }
  }

  private boolean isMountain(double x, double y) {
    return ground.at(slopes, x, y) > mountainous && ground.at(rise, x, y) > 0.42;
  }

  private double size(double x, double y, boolean mountain) {
    double own = ground.at(rise, x, y);
    return mountain ? 0.25 + 1.25 * own : 0.45 + 0.4 * own;
  }

  /** The most part of a mountain or a hill. */
  private static Rectangle2D body(double x, double y, double scale, boolean mountain) {
    double height = scale * (mountain ? 0.9 * LandSigns.HEIGHT : 3.3);
    return Figures.box(x, y - height / 2, 0.8 * scale * LandSigns.WIDTH, height);
  }

  /** Along the foot of a sign, and up its middle. */
  private boolean isClear(Rectangle2D body, Raster clearance) {
    for (int i = 0; i <= 6; i++) {
      double x = body.getX() + body.getWidth() * i / 6;
      double y = body.getMaxY() - body.getHeight() * i / 7;
      if (!isClear(x, body.getMaxY() - 0.4, 0.5, clearance)
          || !isClear(body.getCenterX(), y, 0.6, clearance)) {
        return false;
      }
    }
    return true;
  }

  private boolean isClear(double x, double y, double reach, Raster clearance) {
    return ground.at(ground.offshore, x, y) < -reach && ground.at(clearance, x, y) > reach;
  }

  private boolean isOpen(double x, double y, double reach, Space names, Raster clearance) {
    return isClear(x, y - 1, reach, clearance)
        && names.fits(Figures.box(x, y - 1.1, 2 * reach, 2.4))
        && bodies.isFree(Figures.box(x, y - 0.8, reach, 1.4));
  }

  private void cover(double x, double y, Legend legend) {
    switch (ground.cover(x, y - 0.8)) {
      case FARMLAND -> sow(LandSigns.FIELDS, "Fields", 0.8, x, y, legend);
      case MEADOW -> sow(LandSigns.TUFTS, "Grass and scrub", 0.3, x, y, legend);
      case SCRUB -> sow(LandSigns.TUFTS, "Grass and scrub", 0.7, x, y, legend);
      case SAND -> sow(LandSigns.DUNES, "Sand", 1, x, y, legend);
      default -> {}
    }
  }

  private void sow(
      List<List<Mark>> shapes, String meaning, double chance, double x, double y, Legend legend) {
    if (random.nextDouble() < chance) {
      put(shapes, x, y, 1);
      legend.add(
          Legend.Section.LAND,
          meaning,
          new Mark.Stamp(shapes.get(0), -1.8, 0.7, 1),
          new Mark.Stamp(shapes.get(1), 1.8, 0.7, 1));
    }
  }

  private void put(List<List<Mark>> shapes, double x, double y, double scale) {
    stamps.add(new Mark.Stamp(shapes.get(random.nextInt(shapes.size())), x, y, scale));
  }

  private static List<Mark> grove() {
    return List.of(
        new Mark.Stamp(LandSigns.BROADLEAVES.get(0), -2, 1.2, 1),
        new Mark.Stamp(LandSigns.CONIFERS.get(0), 0, 1.4, 1),
        new Mark.Stamp(LandSigns.BROADLEAVES.get(1), 2, 1.2, 1));
  }

  /** Staggered rows of points, each a little out of place. */
  private List<Point2D> lattice(Rectangle2D box, double across, double down) {
    List<Point2D> points = new ArrayList<>();
    for (int row = 0; row * down < box.getHeight(); row++) {
      for (double x = row % 2 * across / 2; x < box.getWidth(); x += across) {
        points.add(
            new Point2D.Double(
                box.getX() + x + across * random.nextDouble(-0.27, 0.27),
                box.getY() + down * (row + random.nextDouble(-0.27, 0.27))));
      }
    }
    return points;
  }
}
