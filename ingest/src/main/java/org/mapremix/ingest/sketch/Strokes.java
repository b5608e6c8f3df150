package org.mapremix.ingest.sketch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Shapes;

/** Turns strokes into smooth lines that share their ends and run on into water or to the border. */
final class Strokes {
  /** More separate strokes than this are a photograph or noise, not a sketch. */
  private static final int MAX_PATCHES = 5000;

  /** A stroke on its own that is shorter than this share of the longer side is a stray dot. */
  private static final double SHORTEST = 0.01;

  /** A longer branch than this share of the longer side is an arm of a delta. */
  private static final double LONGEST_PRONG = 0.035;

  private static final int MAX_SMOOTHING_PASSES = 200;
  private static final double TOLERANCE = 0.1;

  private final Mask water;
  private final CentreLines centres;

  private Strokes(Mask strokes, Mask water) {
    this.water = water;
    centres = new CentreLines(strokes);
  }

  /** Lines for strokes in a painting, where the paint {@code over} may hide parts of them. */
  static List<LineString> painted(Path file, Mask strokes, Mask over, Mask water) {
    if (strokes.isEmpty()) {
      return List.of();
    }
    requireFew(file, strokes);
    double pinhole = 8 * Paints.speck(strokes.longerSide());
    return new Strokes(Gaps.closed(strokes.filled(pinhole), over, water).filled(pinhole), water)
        .lines();
  }

  /** Lines for a layer of their own, where nothing is hidden. */
  static List<LineString> layer(Path file, Mask strokes) {
    requireFew(file, strokes);
    Mask solid = strokes.filled(Math.max(2, Paints.speck(strokes.longerSide())));
    return new Strokes(solid, Mask.empty(strokes.width(), strokes.height())).lines();
  }

  private static void requireFew(Path file, Mask strokes) {
    if (strokes.patches().size() > MAX_PATCHES) {
      throw BadInputException.of(
          file,
          "it has more than "
              + MAX_PATCHES
              + " separate strokes of one colour: a photograph, not a sketch");
    }
  }

  private List<LineString> lines() {
    List<LineString> lines = new ArrayList<>();
    for (LineString line : centres.lines()) {
      Optional<CentreLines.End> first = centres.freeEnd(line, false);
      Optional<CentreLines.End> last = centres.freeEnd(line, true);
      if (first.isPresent()
          && last.isPresent()
          && line.getLength() < SHORTEST * water.longerSide()) {
        continue;
      }
      List<Coordinate> points = new ArrayList<>(smoothed(line));
      first.flatMap(this::landing).ifPresent(point -> points.add(0, point));
      last.flatMap(this::landing).ifPresent(points::add);
      DouglasPeuckerSimplifier simplifier = new DouglasPeuckerSimplifier(Shapes.line(points));
      simplifier.setDistanceTolerance(TOLERANCE);
      lines.add(
          line.isClosed() ? Shapes.line(points) : (LineString) simplifier.getResultGeometry());
    }
    return withOneMouth(lines);
  }

  /** A stroke that flares where it meets water thins to a fork. Its shorter prong is the mouth. */
  private List<LineString> withOneMouth(List<LineString> lines) {
    Set<Coordinate> forks = new HashSet<>();
    List<LineString> kept = new ArrayList<>(lines);
    for (LineString line :
        lines.stream().sorted(Comparator.comparing(LineString::getLength)).toList()) {
      Coordinate first = line.getCoordinateN(0);
      Coordinate last = line.getCoordinateN(line.getNumPoints() - 1);
      boolean firstWet = water.has((int) first.x, (int) first.y);
      if (line.getLength() < LONGEST_PRONG * water.longerSide()
          && firstWet != water.has((int) last.x, (int) last.y)
          && !forks.add(firstWet ? last : first)) {
        kept.remove(line);
      }
    }
    if (kept.size() == lines.size()) {
      return List.copyOf(lines);
    }
    LineMerger merger = new LineMerger();
    merger.add(kept);
    Collection<?> merged = merger.getMergedLineStrings();
    return merged.stream().map(LineString.class::cast).toList();
  }

  /** Irons out the pixels' steps over about the stroke's width. The ends stay where they are. */
  private List<Coordinate> smoothed(LineString line) {
    double radius = centres.radius(line);
    Coordinate[] points = line.copy().getCoordinates();
    for (int pass = 0; pass < Math.min(MAX_SMOOTHING_PASSES, 4 * radius * radius - 2); pass++) {
      Coordinate before = points[0];
      for (int i = 1; i < points.length - 1; i++) {
        Coordinate here = points[i];
        points[i] =
            new Coordinate(
                (before.x + 2 * here.x + points[i + 1].x) / 4,
                (before.y + 2 * here.y + points[i + 1].y) / 4);
        before = here;
      }
    }
    return List.of(points);
  }

  /**
   * Thinning draws an end back by the stroke's radius: finds the water or border that it touched.
   */
  private Optional<Coordinate> landing(CentreLines.End end) {
    int reach = (int) Math.ceil(2 * end.radius());
    List<Coordinate> found = new ArrayList<>();
    for (int south = -reach; south <= reach; south++) {
      for (int east = -reach; east <= reach; east++) {
        int x = (int) end.point().x + east;
        int y = (int) end.point().y + south;
        if (water.has(x, y) || !water.contains(x, y)) {
          found.add(
              new Coordinate(
                  Math.max(0, Math.min(water.width(), x + 0.5)),
                  Math.max(0, Math.min(water.height(), y + 0.5))));
        }
      }
    }
    Coordinate ahead = end.heading().multiply(end.radius() / 2).translate(end.point());
    return found.stream().min(Comparator.comparingDouble(ahead::distance));
  }
}
