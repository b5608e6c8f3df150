package org.mapremix.generator.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.mapremix.core.feature.Water;
import org.mapremix.generator.drainage.Curves;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.drainage.OldRivers;
import org.mapremix.generator.drainage.OldRivers.Bed;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;

/** Turns chains of river cells into smooth, winding lines that meet at shared points. */
final class StreamTracer {
  /** Points of blur, at two to a cell, that take the grid's steps out of a line. */
  private static final double STAIR_BLUR = 2.4;

  /**
   * At game scale a line is smoothed as if cells were this many metres plus half the river's width,
   * since a river cannot turn as sharply as the cells do.
   */
  private static final double LEAST_BEND = 4;

  /** At game scale, a way from a lake back into it of up to so many metres is only its shore. */
  private static final double SPIT = 60;

  private record Point(Watercourse stream, Coordinate at) {}

  private final Ground ground;
  private final Drainage drainage;
  private final boolean[] drawn;
  private final Dice dice;

  /** For the cells of the drainage, the point that each became. */
  private final Map<Integer, Point> became = new HashMap<>();

  /** For the cells that lines now pass through, a point in each. */
  private final Map<Integer, Point> passing = new HashMap<>();

  /** By cell, the points at which old rivers enter. */
  private final Map<Integer, Bed> inlets = new LinkedHashMap<>();

  private final List<Watercourse> streams = new ArrayList<>();

  private StreamTracer(Ground ground, Drainage drainage, boolean[] drawn, Dice dice) {
    this.ground = ground;
    this.drainage = drainage;
    this.drawn = drawn;
    this.dice = dice;
  }

  /** Each stream comes after the one that it flows into. */
  static List<Watercourse> trace(
      Ground ground, Drainage drainage, boolean[] river, boolean[] drawn, Dice dice) {
    return trace(ground, drainage, river, drawn, List.of(), Map.of(), dice);
  }

  /**
   * The same where old rivers enter at {@code inlets}, and streams may end in their {@code beds}.
   */
  static List<Watercourse> trace(
      Ground ground,
      Drainage drainage,
      boolean[] river,
      boolean[] drawn,
      List<Bed> inlets,
      Map<Integer, Bed> beds,
      Dice dice) {
    StreamTracer tracer = new StreamTracer(ground, drainage, drawn, dice);
    inlets.forEach(inlet -> tracer.inlets.putIfAbsent(inlet.cell(), inlet));
    beds.forEach(
        (cell, bed) ->
            tracer.became.put(
                cell,
                new Point(
                    new Watercourse(new ArrayList<>(), new double[0], new boolean[0], bed.height()),
                    bed.at())));
    byte[] water = ground.water().values();
    double longestSkipped = ground.grid().isGameScale() ? SPIT / ground.grid().cell() : 1;
    for (int[] stem : drainage.stems(cell -> river[cell])) {
      // A stem is broken where it crosses lakes; each part keeps one cell of water at its ends.
      int end = stem.length - 1;
      for (int i = end - 1; i >= 0; i--) {
        if (i == 0 || water[stem[i]] != Water.LAND) {
          if (end - i > longestSkipped
              || water[stem[i]] == Water.LAND
              || water[stem[end]] != Water.LAKE) {
            tracer.add(Arrays.copyOfRange(stem, i, end + 1));
          }
          end = i;
        }
      }
    }
    inlets.forEach(tracer::connect);
    return tracer.streams;
  }

  /** Joins an old river to the stream that passes its end, unless that stream begins there. */
  private void connect(Bed inlet) {
    Point met = became.get(inlet.cell());
    if (met != null && !met.at.equals2D(inlet.at())) {
      double[] widths = {inlet.width(), inlet.width()};
      streams.add(
          new Watercourse(List.of(inlet.at(), met.at), widths, new boolean[2], met.stream.floor()));
    }
  }

  private void add(int[] cells) {
    int mouth = cells[cells.length - 1];
    boolean endsInWater = ground.water().values()[mouth] != Water.LAND;
    Point junction = endsInWater ? null : became.get(mouth);
    double km2 = Math.pow(ground.grid().cell() / 1000, 2);
    List<Coordinate> centres = new ArrayList<>(Curves.centres(cells, ground.grid()));
    if (junction != null) {
      centres.set(cells.length - 1, junction.at);
    }
    Optional<Coordinate> spring = Optional.ofNullable(inlets.get(cells[0])).map(Bed::at);
    spring.ifPresent(at -> centres.set(0, at));
    List<Coordinate> points = doubled(centres);
    IntUnaryOperator cellOf = i -> cells[Math.min(i / 2, cells.length - 2)];
    double[] widths =
        IntStream.range(0, points.size())
            .mapToDouble(
                i ->
                    OldRivers.LEAST_WIDTH
                        + OldRivers.WIDTH_PER_ROOT_KM2
                            * Math.sqrt(km2 * drainage.area().values()[cellOf.applyAsInt(i)]))
            .toArray();
    double scale =
        ground.grid().isGameScale()
            ? Math.max(1, (LEAST_BEND + widths[widths.length - 1] / 2) / ground.grid().cell())
            : 1;
    points =
        new ArrayList<>(
            Meanders.bend(
                Curves.smoothed(points, STAIR_BLUR * scale),
                widths,
                scale,
                ground,
                dice.fork(cells[0])));
    points.set(0, spring.orElse(points.get(0)));
    if (junction != null) {
      points.set(points.size() - 1, junction.at);
      points = cutAtFirstMeeting(points, junction.stream);
    }
    boolean[] answers = new boolean[points.size()];
    IntStream.range(0, answers.length).forEach(i -> answers[i] = drawn[cellOf.applyAsInt(i)]);
    double floor =
        junction != null
            ? junction.stream.floor()
            : endsInWater ? floorOf(mouth) : Double.NEGATIVE_INFINITY;
    Watercourse stream = new Watercourse(points, widths, answers, floor);
    streams.add(stream);
    for (int i = 0; i < cells.length; i++) {
      became.putIfAbsent(
          cells[i], new Point(stream, points.get(Math.min(2 * i, points.size() - 1))));
    }
    points.forEach(point -> passing.putIfAbsent(cellAt(point), new Point(stream, point)));
  }

  private double floorOf(int mouth) {
    return ground.water().values()[mouth] == Water.SEA
        ? Waters.DRY
        : ground.height().values()[mouth];
  }

  /** A bend of the larger stream may reach out to this one before their old junction. */
  private List<Coordinate> cutAtFirstMeeting(List<Coordinate> points, Watercourse larger) {
    for (int i = 1; i < points.size() - 1; i++) {
      Point met = passing.get(cellAt(points.get(i)));
      if (met != null && met.stream.points() == larger.points()) {
        List<Coordinate> shorter = new ArrayList<>(points.subList(0, i));
        shorter.add(met.at);
        return shorter;
      }
    }
    return points;
  }

  private int cellAt(Coordinate point) {
    return Level.of(ground.grid()).cellAt(point.x, point.y);
  }

  private static List<Coordinate> doubled(List<Coordinate> points) {
    return IntStream.range(0, 2 * points.size() - 1)
        .mapToObj(i -> LineSegment.midPoint(points.get(i / 2), points.get((i + 1) / 2)))
        .toList();
  }
}
