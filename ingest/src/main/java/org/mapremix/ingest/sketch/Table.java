package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Triangle;
import org.mapremix.core.grid.Raster;

/** Finds a page that was photographed on a table, and straightens it. */
final class Table {
  /** Pixels on the longer side of the copy in which the page is looked for. */
  private static final int SEARCH_SIDE = 320;

  /** The table's share of red or blue strays this far from its usual one, or a few spreads. */
  private static final double LEAST_TINT_SPREAD = 0.035;

  private static final double SPREADS = 4;

  /** Paper is at least this many times as light as the table. */
  private static final double LIGHTER = 1.15;

  /** The light on a real table varies at least this much; a painted background's does not. */
  private static final double LEAST_UNEVENNESS = 0.012;

  /** A border with more blue than red by this share of its light is a painted sea. */
  private static final double SEA_BLUE = 0.12;

  // Shares of the picture that a page covers.
  private static final double LEAST_PAGE = 0.15;
  private static final double MOST_PAGE = 0.97;

  /** A page fills this share of the four-sided shape round it; an island fills far less. */
  private static final double FOUR_SIDED = 0.94;

  /** This share of each side is cut off, as the page's edge is blurred and casts a shadow. */
  private static final double TRIM = 0.015;

  private Table() {}

  /** The page alone, if the picture shows one on a table. */
  static Optional<Picture> page(Picture picture) {
    Picture small = Pictures.averaged(picture, SEARCH_SIDE);
    double scale = Math.round(picture.longerSide() / (double) small.longerSide());
    return sheet(small)
        .flatMap(sheet -> corners(sheet, small))
        .map(
            corners ->
                straightened(
                    picture,
                    corners.stream().map(c -> new Coordinate(c.x * scale, c.y * scale)).toList()));
  }

  private static Optional<int[]> sheet(Picture small) {
    int[] border = Mask.empty(small.width(), small.height()).border();
    IntToDoubleFunction red = i -> part(small, small.red(), i);
    IntToDoubleFunction blue = i -> part(small, small.blue(), i);
    double usualRed = quantile(border, red, 0.5);
    double usualBlue = quantile(border, blue, 0.5);
    double light = quantile(border, small::grey, 0.8);
    if (usualBlue - usualRed > SEA_BLUE
        || light - quantile(border, small::grey, 0.2) < LEAST_UNEVENNESS
        || Arrays.stream(border).allMatch(i -> small.chroma(i) == 0)
        || small.alpha().min() < 1) {
      return Optional.empty();
    }
    IntToDoubleFunction stray =
        i -> Math.hypot(red.applyAsDouble(i) - usualRed, blue.applyAsDouble(i) - usualBlue);
    double spread = Math.max(LEAST_TINT_SPREAD, SPREADS * quantile(border, stray, 0.5));
    double lightest = LIGHTER * quantile(border, small::grey, 0.9);
    Mask paper = small.where(i -> small.grey(i) > Math.max(lightest, 0.45));
    Mask other = small.where(i -> stray.applyAsDouble(i) > spread && small.grey(i) > light / 2);
    // Paint is often darker than the table, but then of another tint.
    Mask paint = small.where(i -> stray.applyAsDouble(i) > 2 * spread + Paint.FAINT);
    Mask page = paper.or(other).or(paint).opened(1.5).closed(2).shrunk(1);
    return page.filled(LEAST_PAGE * page.pixels().length / 2).patches().stream()
        .max(Comparator.comparingInt(patch -> patch.length))
        .filter(patch -> patch.length > LEAST_PAGE * page.pixels().length)
        .filter(patch -> paper.shareOf(patch) > LEAST_PAGE && page.shareOf(border) < 0.35);
  }

  /** A channel's share of a pixel's light. Near black all shares are a third. */
  private static double part(Picture picture, Raster channel, int i) {
    double sum =
        picture.red().values()[i] + picture.green().values()[i] + picture.blue().values()[i];
    return (channel.values()[i] + 0.02) / (sum + 0.06);
  }

  private static double quantile(int[] pixels, IntToDoubleFunction value, double share) {
    return Pictures.quantile(Arrays.stream(pixels).mapToDouble(value), share);
  }

  /** Clockwise from the north-west. */
  private static Optional<List<Coordinate>> corners(int[] sheet, Picture small) {
    int width = small.width();
    GeometryFactory factory = new GeometryFactory();
    Coordinate[] points =
        Arrays.stream(sheet)
            .mapToObj(i -> new Coordinate(i % width + 0.5, Math.floorDiv(i, width) + 0.5))
            .toArray(Coordinate[]::new);
    Geometry hull = new ConvexHull(points, factory).getConvexHull();
    List<Coordinate> ring = new ArrayList<>(List.of(hull.reverse().getCoordinates()));
    ring.remove(ring.size() - 1);
    while (ring.size() > 4) {
      if (!dropCheapestSide(ring)) {
        return Optional.empty();
      }
    }
    if (ring.size() < 4) {
      return Optional.empty();
    }
    double area =
        Triangle.area(ring.get(0), ring.get(1), ring.get(2))
            + Triangle.area(ring.get(0), ring.get(2), ring.get(3));
    if (sheet.length < FOUR_SIDED * area || area > MOST_PAGE * width * small.height()) {
      return Optional.empty();
    }
    int first = ring.indexOf(ring.stream().min(Comparator.comparing(c -> c.x + c.y)).orElseThrow());
    Collections.rotate(ring, -first);
    return Optional.of(ring);
  }

  /** Extends two sides of a convex ring until they meet, where that adds the least area. */
  private static boolean dropCheapestSide(List<Coordinate> ring) {
    int count = ring.size();
    double least = Double.POSITIVE_INFINITY;
    int cheapest = -1;
    Coordinate corner = null;
    for (int k = 0; k < count; k++) {
      Coordinate before = ring.get((k + count - 1) % count);
      Coordinate from = ring.get(k);
      Coordinate to = ring.get((k + 1) % count);
      Coordinate meeting = Intersection.intersection(before, from, to, ring.get((k + 2) % count));
      boolean ahead =
          meeting != null
              && (meeting.x - from.x) * (from.x - before.x)
                      + (meeting.y - from.y) * (from.y - before.y)
                  >= 0;
      if (ahead && Triangle.area(from, meeting, to) < least) {
        least = Triangle.area(from, meeting, to);
        cheapest = k;
        corner = meeting;
      }
    }
    if (corner != null) {
      ring.set(cheapest, corner);
      ring.remove((cheapest + 1) % count);
    }
    return corner != null;
  }

  /** By Heckbert's projective map from the unit square to four corners. */
  private static Picture straightened(Picture picture, List<Coordinate> corners) {
    Coordinate a = corners.get(0);
    Coordinate b = corners.get(1);
    Coordinate c = corners.get(2);
    Coordinate d = corners.get(3);
    double sumX = a.x - b.x + c.x - d.x;
    double sumY = a.y - b.y + c.y - d.y;
    double divisor = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
    double g = (sumX * (d.y - c.y) - (d.x - c.x) * sumY) / divisor;
    double h = ((b.x - c.x) * sumY - sumX * (b.y - c.y)) / divisor;
    int width = (int) Math.min(picture.longerSide(), (a.distance(b) + d.distance(c)) / 2 + 1);
    int height = (int) Math.min(picture.longerSide(), (a.distance(d) + b.distance(c)) / 2 + 1);
    return Pictures.map(
        picture,
        channel ->
            Raster.of(
                width,
                height,
                (x, y) -> {
                  double u = Math.max(TRIM, Math.min(1 - TRIM, (x + 0.5) / width));
                  double v = Math.max(TRIM, Math.min(1 - TRIM, (y + 0.5) / height));
                  double w = g * u + h * v + 1;
                  return channel.sample(
                      ((b.x - a.x + g * b.x) * u + (d.x - a.x + h * d.x) * v + a.x) / w,
                      ((b.y - a.y + g * b.y) * u + (d.y - a.y + h * d.y) * v + a.y) / w);
                }));
  }
}
