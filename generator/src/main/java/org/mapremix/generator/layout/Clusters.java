package org.mapremix.generator.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mapremix.core.Internal;

/** Groups points into settlements. */
@Internal
public final class Clusters {
  /** Buildings whose middles are this near, in metres, belong to one settlement. */
  public static final double NEIGHBOURLY = 110;

  /** The greatest share of a group's radius that its core takes. */
  private static final double CORE = 0.6;

  private Clusters() {}

  /** Groups in which each point can be reached from any other by hops of at most {@code hop}. */
  public static List<List<Vec>> linked(List<Vec> points, double hop, double extent) {
    Buckets buckets = index(points, hop, extent);
    boolean[] taken = new boolean[points.size()];
    List<List<Vec>> clusters = new ArrayList<>();
    for (int seed = 0; seed < taken.length; seed++) {
      if (taken[seed]) {
        continue;
      }
      taken[seed] = true;
      List<Vec> cluster = new ArrayList<>(List.of(points.get(seed)));
      for (int next = 0; next < cluster.size(); next++) {
        Vec point = cluster.get(next);
        for (int i = buckets.around(point.x(), point.y(), hop) - 1; i >= 0; i--) {
          int other = buckets.found(i);
          if (!taken[other] && points.get(other).distance(point) <= hop) {
            taken[other] = true;
            cluster.add(points.get(other));
          }
        }
      }
      clusters.add(cluster);
    }
    return clusters;
  }

  /** Halves a group across its longest direction until no part is longer than {@code longest}. */
  public static List<List<Vec>> split(List<Vec> points, double longest) {
    Vec one = tip(points);
    Vec other = farthest(points, one);
    if (one.distance(other) <= longest) {
      return List.of(points);
    }
    Map<Boolean, List<Vec>> halves = new LinkedHashMap<>();
    for (Vec point : points) {
      boolean side = point.distance(one) < point.distance(other);
      halves.computeIfAbsent(side, key -> new ArrayList<>()).add(point);
    }
    return halves.values().stream().flatMap(half -> split(half, longest).stream()).toList();
  }

  /** Splits likewise, but round a core. Mere quarters would leave a city with an empty middle. */
  public static List<List<Vec>> splitRoundCore(List<Vec> points, double longest) {
    Vec tip = tip(points);
    if (tip.distance(farthest(points, tip)) <= longest) {
      return List.of(points);
    }
    Vec middle = middle(points);
    double radius = Math.min(longest / 2, CORE * middle.distance(farthest(points, middle)));
    Map<Boolean, List<Vec>> inCore =
        points.stream().collect(Collectors.partitioningBy(p -> p.distance(middle) <= radius));
    List<List<Vec>> parts = new ArrayList<>(List.of(inCore.get(true)));
    parts.addAll(split(inCore.get(false), longest));
    return parts;
  }

  /** The point of the group that is nearest to its mean. */
  public static Vec middle(List<Vec> points) {
    Vec mean = mean(points);
    return points.stream()
        .min((a, b) -> Double.compare(a.distance(mean), b.distance(mean)))
        .orElseThrow();
  }

  public static Buckets index(List<Vec> points, double bucket, double extent) {
    Buckets buckets = new Buckets(bucket, extent);
    for (int i = 0; i < points.size(); i++) {
      Vec point = points.get(i);
      buckets.add(i, point.x(), point.y(), point.x(), point.y());
    }
    return buckets;
  }

  /** One end of the group's longest direction. */
  private static Vec tip(List<Vec> points) {
    return farthest(points, mean(points));
  }

  private static Vec mean(List<Vec> points) {
    Vec sum = new Vec(0, 0);
    for (Vec point : points) {
      sum = sum.plus(point, 1.0 / points.size());
    }
    return sum;
  }

  private static Vec farthest(List<Vec> points, Vec from) {
    return points.stream()
        .max((a, b) -> Double.compare(a.distance(from), b.distance(from)))
        .orElseThrow();
  }
}
