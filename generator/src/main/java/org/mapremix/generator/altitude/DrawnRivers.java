package org.mapremix.generator.altitude;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.drainage.Patches;

/**
 * Decides which way drawn rivers flow: toward the sea if they reach it, else toward their lowest
 * end on the border, else toward their lowest end. A stroke that would close a loop, or join two
 * coasts, becomes two rivers that rise at its highest point.
 */
final class DrawnRivers {
  /** km² behind a river that enters over the border, and behind one that rises on the map. */
  private static final double FROM_ABROAD = 250;

  private static final double FROM_SPRING = 3;

  /** An end this many pixels of the canvas from water or the border touches it. */
  private static final double TOUCH = 8;

  /** A climb of this share of white earns a warning. */
  private static final double RIDGE = 0.15;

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
  private final Progress progress;
  private final int[] lakeAt;
  private final Map<Object, Integer> ids = new HashMap<>();
  private final List<Coordinate> nodes = new ArrayList<>();
  private final List<Guide> guides = new ArrayList<>();

  private DrawnRivers(Canvas canvas, Raster wished, Progress progress) {
    this.canvas = canvas;
    this.wished = wished;
    double extent = Canvas.extent(canvas.grid());
    bends = new Warp(canvas.warp().dice().fork("rivers"), BEND * extent, BEND_SIZE * extent);
    this.progress = progress;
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
    DrawnRivers rivers = new DrawnRivers(canvas, wished, progress);
    rivers.direct(
        new ArrayList<>(
            sketch.rivers().stream().map(line -> rivers.stroke(line, sketch)).toList()));
    return rivers.guides;
  }

  private Stroke stroke(LineString line, Sketch sketch) {
    Geometry scaled =
        AffineTransformation.scaleInstance(
                canvas.grid().widthMetres() / sketch.width(),
                canvas.grid().heightMetres() / sketch.height())
            .transform(line);
    List<Coordinate> points =
        Arrays.asList(Densifier.densify(scaled, canvas.pixel()).getCoordinates());
    return new Stroke(points, node(points.get(0)), node(points.get(points.size() - 1)));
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
    Set<Integer> reached = new HashSet<>();
    Deque<Integer> frontier = new ArrayDeque<>();
    IntStream.range(0, nodes.size())
        .filter(node -> canvas.at(canvas.sea(), nodes.get(node)) < TOUCH * canvas.pixel())
        .forEach(frontier::add);
    reached.addAll(frontier);
    while (!strokes.isEmpty()) {
      if (frontier.isEmpty()) {
        frontier.add(
            IntStream.range(0, nodes.size())
                .filter(node -> !reached.contains(node))
                .boxed()
                .min(Comparator.comparingDouble(node -> mouthRank(nodes.get(node))))
                .orElseThrow());
        reached.addAll(frontier);
      }
      int mouth = frontier.remove();
      List<Stroke> arriving =
          strokes.stream().filter(stroke -> stroke.from == mouth || stroke.to == mouth).toList();
      strokes.removeIf(stroke -> stroke.from == mouth || stroke.to == mouth);
      for (Stroke either : arriving) {
        Stroke stroke = either.to == mouth ? either : either.reversed();
        if (reached.add(stroke.from)) {
          frontier.add(stroke.from);
          add(stroke.points);
        } else {
          part(stroke);
        }
      }
    }
  }

  /** Lower is better. The border wins unless it stands far higher. */
  private double mouthRank(Coordinate end) {
    return canvas.at(wished, end) - (onBorder(end) ? 2 * RIDGE : 0);
  }

  private void part(Stroke stroke) {
    int count = stroke.points.size();
    if (count < 8) {
      return;
    }
    int top =
        IntStream.range(count / 4, 3 * count / 4)
            .boxed()
            .max(Comparator.comparingDouble(i -> canvas.at(wished, stroke.points.get(i))))
            .orElseThrow();
    add(stroke.points.subList(top + 1, count));
    add(stroke.reversed().points.subList(count - top, count));
    if (count > 4 * TOUCH) {
      progress.note(
          "Warning: a drawn river joins two waters or closes a loop; it now runs both ways from its highest point.");
    }
  }

  private void add(List<Coordinate> downstream) {
    List<Coordinate> points =
        new ArrayList<>(downstream.stream().map(canvas.warp()::moved).map(bends::moved).toList());
    double lowest = Double.MAX_VALUE;
    double climb = 0;
    for (Coordinate point : points) {
      lowest = Math.min(lowest, canvas.at(wished, point));
      climb = Math.max(climb, canvas.at(wished, point) - lowest);
    }
    if (climb > RIDGE) {
      progress.note("Warning: a drawn river crosses higher ground; a gorge was cut for it.");
    }
    Coordinate spring = downstream.get(0);
    beyond(spring).ifPresent(outside -> points.add(0, outside));
    beyond(downstream.get(downstream.size() - 1)).ifPresent(points::add);
    guides.add(new Guide(Shapes.line(points), onBorder(spring) ? FROM_ABROAD : FROM_SPRING, true));
  }

  private boolean onBorder(Coordinate point) {
    return beyond(point).isPresent();
  }

  private Optional<Coordinate> beyond(Coordinate point) {
    return Guide.beyond(point, canvas.grid(), TOUCH * canvas.pixel() / 2);
  }
}
