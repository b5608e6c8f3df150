package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** The middles of strokes, pixel by pixel, from junction to junction and without spurs. */
final class CentreLines {
  private static final int PRUNING_ROUNDS = 2;

  /** A line's heading at its end is taken over this many of its radii, and a few pixels more. */
  private static final int HEADING_RADII = 5;

  /**
   * An end that meets no other line.
   *
   * @param heading of unit length, pointing out of the stroke
   * @param radius half the stroke's width
   */
  record End(Coordinate point, Vector2D heading, double radius) {}

  private final int width;
  private final float[] depths;
  private final Map<Coordinate, Integer> degrees = new HashMap<>();
  private List<LineString> lines;

  CentreLines(Mask strokes) {
    width = strokes.width();
    depths = strokes.depths();
    merge(Skeleton.links(Skeleton.of(strokes)));
    for (int round = 0; round < PRUNING_ROUNDS; round++) {
      merge(lines.stream().filter(line -> !isSpur(line)).toList());
    }
  }

  List<LineString> lines() {
    return lines;
  }

  /** The line's first or last end, if it is free. */
  Optional<End> freeEnd(LineString line, boolean last) {
    int count = line.getNumPoints();
    Coordinate point = line.getCoordinateN(last ? count - 1 : 0);
    if (degrees.get(point) > 1) {
      return Optional.empty();
    }
    double radius = radius(line);
    int back = (int) Math.min(count - 1, HEADING_RADII * radius + 2);
    Coordinate behind = line.getCoordinateN(last ? count - 1 - back : back);
    return Optional.of(new End(point, Vector2D.create(behind, point).normalize(), radius));
  }

  List<End> freeEnds() {
    return lines.stream()
        .flatMap(line -> Stream.of(freeEnd(line, false), freeEnd(line, true)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Half the stroke's usual width along the line; 1 for a hairline. */
  double radius(LineString line) {
    return Arrays.stream(line.getCoordinates())
        .mapToDouble(this::depth)
        .sorted()
        .toArray()[line.getNumPoints() / 2];
  }

  private double depth(Coordinate point) {
    return Math.min(width, depths[((int) point.y) * width + (int) point.x]);
  }

  /** A spur leaves a junction and ends before it is well clear of the stroke that it leaves. */
  private boolean isSpur(LineString line) {
    Coordinate first = line.getCoordinateN(0);
    Coordinate last = line.getCoordinateN(line.getNumPoints() - 1);
    boolean firstFree = degrees.get(first) == 1;
    boolean lastFree = degrees.get(last) == 1;
    return firstFree != lastFree && line.getLength() < 2 * depth(firstFree ? last : first);
  }

  private void merge(List<LineString> pieces) {
    LineMerger merger = new LineMerger();
    merger.add(pieces);
    Collection<?> merged = merger.getMergedLineStrings();
    lines = merged.stream().map(LineString.class::cast).toList();
    degrees.clear();
    for (LineString line : lines) {
      degrees.merge(line.getCoordinateN(0), 1, Integer::sum);
      degrees.merge(line.getCoordinateN(line.getNumPoints() - 1), 1, Integer::sum);
    }
  }
}
