package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Track;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;

/** Draws roads by class, tracks and railways. */
final class Ways {
  /**
   * How a way is drawn: a line, and perhaps a narrower one on top of it.
   *
   * @param meaning in the legend
   */
  record Sign(String meaning, Pen edge, Optional<Pen> core) {
    static Sign plain(String meaning, Pen pen) {
      return new Sign(meaning, pen, Optional.empty());
    }

    static Sign cased(String meaning, double width, int fill, Color casing) {
      return new Sign(
          meaning, Pen.of(casing, width + 0.26).cut(), Optional.of(Pen.of(new Color(fill), width)));
    }

    private List<Mark> draw(Shape shape, double factor) {
      return Stream.concat(Stream.of(edge), core.stream())
          .map(pen -> pen.times(factor).draw(shape))
          .toList();
    }

    /** A road that is drawn as wide as it is may be too wide for the legend. */
    private List<Mark> sample() {
      return draw(Legend.LINE, Math.min(1, 2 / edge.width()));
    }
  }

  private Ways() {}

  /** Tunnels are dashed. All edges lie under all cores, so that junctions are open. */
  static Mark.Group roads(
      Ground ground, Function<RoadClass, Optional<Sign>> signs, Color bridge, Legend legend) {
    Deque<Mark> edges = new ArrayDeque<>();
    Deque<Mark> cores = new ArrayDeque<>();
    List<Mark> bridges = new ArrayList<>();
    Map<RoadClass, List<Road>> byClass = new EnumMap<>(RoadClass.class);
    for (Road road : ground.map.features().roads()) {
      byClass.computeIfAbsent(road.roadClass(), key -> new ArrayList<>()).add(road);
    }
    for (Map.Entry<RoadClass, List<Road>> entry : byClass.entrySet()) {
      Sign sign = signs.apply(entry.getKey()).orElse(null);
      if (sign == null) {
        continue;
      }
      legend.add(Legend.Section.WAYS, sign.meaning, sign.sample());
      Function<Predicate<Road>, Shape> those =
          test -> ground.frame.lines(entry.getValue().stream().filter(test).map(Road::line));
      Shape open = those.apply(road -> !road.tunnel());
      edges.addFirst(sign.edge.draw(open));
      edges.addFirst(tunnel(sign, those.apply(Road::tunnel), legend));
      if (sign.core.isPresent()) {
        cores.addFirst(sign.core.get().draw(open));
        Shape spans = those.apply(Road::bridge);
        bridges.add(Pen.of(bridge, sign.edge.width() + 0.2).cut().draw(spans));
        bridges.add(sign.core.get().draw(spans));
      }
    }
    return Mark.group(
        "roads", Stream.of(edges, cores, bridges).flatMap(Collection::stream).toList());
  }

  static Mark.Group tracks(Ground ground, Pen pen, Legend legend) {
    List<Track> tracks = ground.map.features().tracks();
    if (!tracks.isEmpty()) {
      legend.add(Legend.Section.WAYS, "Track", pen.draw(Legend.LINE));
    }
    return Mark.group(
        "tracks", List.of(pen.draw(ground.frame.lines(tracks.stream().map(Track::line)))));
  }

  static Mark.Group railways(Ground ground, Sign sign, Legend legend) {
    List<Railway> railways = ground.map.features().railways();
    List<Mark> marks = new ArrayList<>();
    if (!railways.isEmpty()) {
      legend.add(Legend.Section.WAYS, sign.meaning, sign.sample());
      Function<Boolean, Shape> those =
          tunnel ->
              ground.frame.lines(
                  railways.stream().filter(way -> way.tunnel() == tunnel).map(Railway::line));
      marks.add(tunnel(sign, those.apply(true), legend));
      marks.addAll(sign.draw(those.apply(false), 1));
    }
    return Mark.group("railways", marks);
  }

  private static Mark tunnel(Sign sign, Shape lines, Legend legend) {
    Pen pen =
        Pen.of(Theme.faded(sign.edge.colour(), 0.7), Math.min(0.35, sign.edge.width()))
            .cut()
            .dashed(0.5, 0.5);
    if (!Figures.isEmpty(lines)) {
      legend.add(Legend.Section.WAYS, "Tunnel", pen.draw(Legend.LINE));
    }
    return pen.draw(lines);
  }
}
