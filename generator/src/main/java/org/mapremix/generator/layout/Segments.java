package org.mapremix.generator.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Railway;

/** Straight strips, numbered as they are added, that can be searched by place. For one thread. */
public final class Segments {
  /**
   * Metres a side of the index's buckets. Long segments are filed in pieces no longer than this.
   */
  private static final double BUCKET = 64;

  /** Numbers stored for a segment: x and y of each end, then the width. */
  private static final int FIELDS = 5;

  /**
   * A point on a segment's centre line.
   *
   * @param distance from the place asked about, or along the ray
   */
  public record Hit(int segment, Vec point, double distance) {}

  private final Buckets buckets;
  private double[] data = new double[64 * FIELDS];
  private int size;

  /** For segments that lie within about {@code extent} metres. */
  public Segments(double extent) {
    buckets = new Buckets(BUCKET, extent);
  }

  /** The strips that railways keep clear; those in tunnels have none. */
  @Internal
  public static Segments of(List<Railway> railways, double extent) {
    Segments strips = new Segments(extent);
    railways.stream()
        .filter(railway -> !railway.tunnel())
        .forEach(railway -> strips.add(railway.line(), 2 * Railway.WIDTH));
    return strips;
  }

  public int add(Vec from, Vec to, double width) {
    if ((size + 1) * FIELDS > data.length) {
      data = Arrays.copyOf(data, 2 * data.length);
    }
    int at = size * FIELDS;
    data[at] = from.x();
    data[at + 1] = from.y();
    data[at + 4] = width;
    shorten(size, to);
    int pieces = 1 + (int) (from.distance(to) / BUCKET);
    double half = width / 2;
    for (int i = 0; i < pieces; i++) {
      Vec a = from.towards(to, i / (double) pieces);
      Vec b = from.towards(to, (i + 1.0) / pieces);
      buckets.add(
          size,
          Math.min(a.x(), b.x()) - half,
          Math.min(a.y(), b.y()) - half,
          Math.max(a.x(), b.x()) + half,
          Math.max(a.y(), b.y()) + half);
    }
    return size++;
  }

  public void add(LineString line, double width) {
    for (int i = 1; i < line.getNumPoints(); i++) {
      add(Vec.of(line.getCoordinateN(i - 1)), Vec.of(line.getCoordinateN(i)), width);
    }
  }

  /** Moves a segment's end to a point on it. */
  void shorten(int segment, Vec end) {
    data[segment * FIELDS + 2] = end.x();
    data[segment * FIELDS + 3] = end.y();
  }

  public int size() {
    return size;
  }

  public Vec from(int segment) {
    return new Vec(data[segment * FIELDS], data[segment * FIELDS + 1]);
  }

  public Vec to(int segment) {
    return new Vec(data[segment * FIELDS + 2], data[segment * FIELDS + 3]);
  }

  public double width(int segment) {
    return data[segment * FIELDS + 4];
  }

  public double length(int segment) {
    return from(segment).distance(to(segment));
  }

  public Vec direction(int segment) {
    return to(segment).minus(from(segment)).unit();
  }

  /** The segments whose strips come within {@code reach} of a place, and maybe others. */
  public int[] around(Vec place, double reach) {
    int[] found = new int[buckets.around(place.x(), place.y(), reach)];
    Arrays.setAll(found, buckets::found);
    return found;
  }

  /** Whether one of the segments that {@link #around} would give passes the test. */
  public boolean anyAround(Vec place, double reach, IntPredicate test) {
    for (int i = buckets.around(place.x(), place.y(), reach) - 1; i >= 0; i--) {
      if (test.test(buckets.found(i))) {
        return true;
      }
    }
    return false;
  }

  /** The centre line of the strip whose edge is nearest, if that edge is within {@code reach}. */
  public Optional<Hit> nearest(Vec place, double reach) {
    int best = -1;
    double least = reach;
    for (int i = buckets.around(place.x(), place.y(), reach) - 1; i >= 0; i--) {
      int segment = buckets.found(i);
      double distance = closest(segment, place).distance(place) - width(segment) / 2;
      if (distance < least) {
        least = distance;
        best = segment;
      }
    }
    return best < 0
        ? Optional.empty()
        : Optional.of(new Hit(best, closest(best, place), least + width(best) / 2));
  }

  /** Where centre lines cross the way from one place to another, the nearest first. */
  public List<Hit> crossings(Vec from, Vec to) {
    List<Hit> hits = new ArrayList<>();
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    for (int i = buckets.within(from.x(), from.y(), to.x(), to.y()) - 1; i >= 0; i--) {
      int at = buckets.found(i) * FIELDS;
      double ex = data[at + 2] - data[at];
      double ey = data[at + 3] - data[at + 1];
      double ox = data[at] - from.x();
      double oy = data[at + 1] - from.y();
      double inverse = 1 / (dx * ey - dy * ex);
      double along = (ox * ey - oy * ex) * inverse;
      double across = (ox * dy - oy * dx) * inverse;
      if (along >= 0 && along <= 1 && across >= 0 && across <= 1) {
        hits.add(new Hit(buckets.found(i), from.towards(to, along), along * from.distance(to)));
      }
    }
    hits.sort((a, b) -> Double.compare(a.distance(), b.distance()));
    return hits;
  }

  public Optional<Hit> firstCrossing(Vec from, Vec to) {
    List<Hit> hits = crossings(from, to);
    return hits.isEmpty() ? Optional.empty() : Optional.of(hits.get(0));
  }

  /** The point of a segment's centre line that is nearest to a place. */
  public Vec closest(int segment, Vec place) {
    int at = segment * FIELDS;
    double dx = data[at + 2] - data[at];
    double dy = data[at + 3] - data[at + 1];
    double share =
        ((place.x() - data[at]) * dx + (place.y() - data[at + 1]) * dy)
            / (dx * dx + dy * dy + 1e-12);
    share = share < 0 ? 0 : share > 1 ? 1 : share;
    return new Vec(data[at] + share * dx, data[at + 1] + share * dy);
  }
}
