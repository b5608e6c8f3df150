package org.mapremix.generator.altitude;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.drainage.Guide;

/**
 * Decides which way drawn rivers flow: toward the sea if they reach it, else toward their lowest
 * end on the border, else toward their lowest end. A stroke that would close a loop, join two
 * coasts or cross a ridge becomes two rivers that rise at its highest point.
 */
final class DrawnRivers {
  /** km² behind a river that enters over the border, and behind one that rises on the map. */
  private static final double FROM_ABROAD = 250;

  private static final double FROM_SPRING = 3;

  /** An end this many pixels of the canvas from water or the border touches it. */
  private static final double TOUCH = 8;

  /** A river that would need a gorge deeper than this share of white is parted at the ridge. */
  private static final double DEEPEST_GORGE = 0.22;

  /**
   * The length and size of the bends that strokes are given, as shares of the map's longer side.
   */
  private static final double BEND = 0.028;

  private static final double BEND_SIZE = 0.0085;

  /** Nodes are strokes' ends and whole lakes. */
  private record Stroke(List<Coordinate> points, int from, int to) {
    Stroke reversed() {
      List<Coordinate> back = new ArrayList<>(points);
      Collections.reverse(back);
      return new Stroke(back, to, from);
    }
  }

  private final Canvas canvas;
  private final Raster wished;
  private final Warp bends;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Deque<Integer> frontier = new ArrayDeque<>();

  /** For each node that has a way down, the highest wished ground on it. */
  private final Map<Integer, Double> passBelow = new HashMap<>();

  private final int[] lakeAt;
  private final Map<Object, Integer> ids = new HashMap<>();
  private final List<Coordinate> nodes = new ArrayList<>();
  private final List<Guide> guides = new ArrayList<>();

  private DrawnRivers(Canvas canvas, Raster wished) {
    this.canvas = canvas;
    this.wished = wished;
    double extent = Canvas.extent(canvas.grid());
    bends = new Warp(canvas.warp().dice().fork("rivers"), BEND * extent, BEND_SIZE * extent);

    lakeAt = new int[wished.values().length];
    for (int[] lake :
        Patches.of(
            wished.width(),
            wished.height(),
            i -> canvas.lakes().values()[i] < TOUCH * canvas.pixel())) {
      Arrays.stream(lake).forEach(pixel -> lakeAt[pixel] = lake[0] + 1);
    }
  }

  static List<Guide> of(Sketch sketch, Canvas canvas, Raster wished, Progress progress) {
    DrawnRivers rivers = new DrawnRivers(canvas, wished);
    rivers.direct(
        new ArrayList<>(
            sketch.rivers().stream()
                .flatMap(line -> rivers.strokes(rivers.inMetres(line, sketch)))
                .toList()));
    rivers.warnings.forEach(warning -> progress.note("Warning: " + warning + "."));
    return rivers.guides;
  }

  private List<Coordinate> inMetres(LineString line, Sketch sketch) {
    Geometry scaled =
        AffineTransformation.scaleInstance(
                canvas.grid().widthMetres() / sketch.width(),
                canvas.grid().heightMetres() / sketch.height())
            .transform(line);
    return Arrays.asList(Densifier.densify(scaled, canvas.pixel()).getCoordinates());
  }

  /**
   * A line that dips deeply between its ends is parted there, so that both halves can run into the
   * dip.
   */
  private Stream<Stroke> strokes(List<Coordinate> points) {
    int last = points.size() - 1;
    double[] heights = points.stream().mapToDouble(point -> canvas.at(wished, point)).toArray();
    int lowest =
        IntStream.rangeClosed(0, last)
            .boxed()
            .min(Comparator.comparingDouble(i -> heights[i]))
            .orElseThrow();
    if (Math.min(heights[0], heights[last]) - heights[lowest] > DEEPEST_GORGE) {
      warnings.add("a drawn river crosses a valley; both its halves now run down into it");
      return Stream.concat(
          strokes(points.subList(0, lowest + 1)), strokes(points.subList(lowest, last + 1)));
    }
    return Stream.of(new Stroke(points, node(points.get(0)), node(points.get(last))));
  }

  private int node(Coordinate end) {
    int x = Math.max(0, Math.min(wished.width() - 1, (int) (end.x / canvas.pixel())));
    int y = Math.max(0, Math.min(wished.height() - 1, (int) (end.y / canvas.pixel())));
    int lake = lakeAt[y * wished.width() + x];
    return ids.computeIfAbsent(
        lake > 0 ? lake : end,
        key -> {
          nodes.add(end);
          return nodes.size() - 1;
        });
  }

  /**
   * Grows trees upstream from the mouths, breadth first, starting a new one whenever none can grow.
   */
  private void direct(List<Stroke> strokes) {
    IntStream.range(0, nodes.size())
        .filter(node -> canvas.at(canvas.sea(), nodes.get(node)) < TOUCH * canvas.pixel())
        .forEach(node -> reach(node, 0));
    while (!strokes.isEmpty()) {
      if (frontier.isEmpty()) {
        reach(
            IntStream.range(0, nodes.size())
                .filter(node -> !passBelow.containsKey(node))
                .boxed()
                .min(Comparator.comparingDouble(node -> mouthRank(nodes.get(node))))
                .orElseThrow(),
            0);
      }
      int mouth = frontier.remove();
      List<Stroke> leaving =
          strokes.stream().filter(stroke -> stroke.from == mouth || stroke.to == mouth).toList();
      strokes.removeIf(stroke -> stroke.from == mouth || stroke.to == mouth);
      for (Stroke stroke : leaving) {
        climb(stroke.from == mouth ? stroke : stroke.reversed()).ifPresent(strokes::add);
      }
    }
  }

  private void reach(int node, double pass) {
    passBelow.put(node, pass);
    frontier.add(node);
  }

  /** Lower is better. The border wins unless it stands far higher. */
  private double mouthRank(Coordinate end) {
    return canvas.at(wished, end) - (onBorder(end) ? DEEPEST_GORGE : 0);
  }

  /**
   * Follows a stroke upstream from its mouth; returns the part of it that must drain another way.
   */
  private Optional<Stroke> climb(Stroke upstream) {
    List<Coordinate> points = upstream.points;
    int count = points.size();
    IntToDoubleFunction height = i -> canvas.at(wished, points.get(i));
    double pass = passBelow.get(upstream.from);
    int top = 0;
    double gorge = 0;
    for (int i = 0; i < count && gorge <= DEEPEST_GORGE; i++) {
      top = height.applyAsDouble(i) >= pass ? i : top;
      pass = Math.max(pass, height.applyAsDouble(i));
      gorge = Math.max(gorge, pass - height.applyAsDouble(i));
    }
    if (gorge > DEEPEST_GORGE) {
      warnings.add("a drawn river crosses a ridge; it now runs both ways from the top");
      add(points.subList(0, top));
      return top + 2 < count
          ? Optional.of(
              new Stroke(points.subList(top + 1, count), node(points.get(top + 1)), upstream.to))
          : Optional.empty();
    }
    if (gorge > DEEPEST_GORGE / 2) {
      warnings.add("a drawn river crosses higher ground; a gorge was cut for it");
    }
    if (!passBelow.containsKey(upstream.to)) {
      reach(upstream.to, pass);
      add(points);
    } else if (count > TOUCH) {
      warnings.add(
          "a drawn river joins two waters or closes a loop; it now runs both ways from its highest point");
      int middle =
          IntStream.range(count / 4, 3 * count / 4)
              .boxed()
              .max(Comparator.comparingDouble(height::applyAsDouble))
              .orElseThrow();
      add(points.subList(0, middle));
      add(upstream.reversed().points.subList(0, count - middle - 1));
    }
    return Optional.empty();
  }

  private void add(List<Coordinate> upstream) {
    if (upstream.size() < 2) {
      return;
    }
    List<Coordinate> points =
        new ArrayList<>(upstream.stream().map(canvas.warp()::moved).map(bends::moved).toList());
    Coordinate spring = upstream.get(upstream.size() - 1);
    ledOn(upstream.get(0)).ifPresent(farther -> points.add(0, farther));
    ledOn(spring).ifPresent(points::add);
    guides.add(
        new Guide(
            Shapes.line(points).reverse(), onBorder(spring) ? FROM_ABROAD : FROM_SPRING, true));
  }

  /** Where an end goes on to: far beyond the border that it touches, or well into its lake. */
  private Optional<Coordinate> ledOn(Coordinate end) {
    if (canvas.at(canvas.lakes(), end) >= TOUCH * canvas.pixel()) {
      return beyond(end);
    }
    double reach = 2 * TOUCH * canvas.pixel();
    return IntStream.range(0, 16)
        .mapToObj(
            k ->
                new Coordinate(
                    end.x + reach * Math.cos(k * Math.PI / 8),
                    end.y + reach * Math.sin(k * Math.PI / 8)))
        .min(Comparator.comparingDouble(point -> canvas.at(canvas.lakes(), point)));
  }

  private boolean onBorder(Coordinate point) {
    return beyond(point).isPresent();
  }

  private Optional<Coordinate> beyond(Coordinate point) {
    return Guide.beyond(point, canvas.grid(), TOUCH * canvas.pixel() / 2);
  }
}
