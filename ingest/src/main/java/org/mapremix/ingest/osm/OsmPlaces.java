package org.mapremix.ingest.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;

/** Collects the named objects of a file, and makes one point on a grid of each. */
final class OsmPlaces {
  /** A node and an outline of one name and kind within this many metres are one place. */
  private static final double SAME_PLACE = 3000;

  private record Node(Label label, double lon, double lat) {}

  private record Outline(Label label, long[] outer, long[] inner) {}

  // By id, since an object may come more than once.
  private final Map<Long, Node> nodes = new TreeMap<>();
  private final Map<Long, Outline> ways = new TreeMap<>();
  private final Map<Long, Outline> relations = new TreeMap<>();

  void node(long id, Label label, double lon, double lat) {
    nodes.put(id, new Node(label, lon, lat));
  }

  void way(long id, Label label) {
    ways.put(id, new Outline(label, new long[] {id}, new long[0]));
  }

  void relation(Multipolygon relation, Label label) {
    relations.put(relation.id(), new Outline(label, relation.outer(), relation.inner()));
  }

  /** By kind, and then the largest or highest first. Elevations that OSM lacks are NaN. */
  List<Place> on(GridClip clip, OsmObjects objects) {
    Map<String, List<Place>> byName = new LinkedHashMap<>();
    Consumer<Place> add =
        place -> merge(place, byName.computeIfAbsent(place.name(), name -> new ArrayList<>()));
    for (Node node : nodes.values()) {
      clip.point(node.lon(), node.lat()).ifPresent(at -> add.accept(place(node.label(), at, 0)));
    }
    Map<Label, List<LineString>> rivers = new LinkedHashMap<>();
    for (Outline outline :
        Stream.concat(relations.values().stream(), ways.values().stream()).toList()) {
      List<Coordinate[]> outer = stretches(outline.outer(), objects);
      if (outline.label().kind() == PlaceKind.RIVER) {
        outer.stream()
            .flatMap(run -> clip.lines(run).stream())
            .forEach(rivers.computeIfAbsent(outline.label(), label -> new ArrayList<>())::add);
      } else if (outer.stream().anyMatch(clip::reaches)) {
        clip.polygons(RingAssembly.area(outer, stretches(outline.inner(), objects))).stream()
            .max(Comparator.comparingDouble(Polygon::getArea))
            .map(
                area ->
                    place(outline.label(), area.getInteriorPoint().getCoordinate(), area.getArea()))
            .ifPresent(add);
      }
    }
    rivers.forEach((label, lines) -> river(label, lines).ifPresent(add));
    return byName.values().stream()
        .flatMap(List::stream)
        .sorted(
            Comparator.comparing(Place::kind)
                .thenComparingDouble(place -> -place.size())
                .thenComparingDouble(place -> -place.elevation()))
        .toList();
  }

  /** The first keeps its point, and takes the larger size. */
  private static void merge(Place place, List<Place> namesakes) {
    for (int i = 0; i < namesakes.size(); i++) {
      Place other = namesakes.get(i);
      if (other.kind().family() == place.kind().family()
          && Math.hypot(other.x() - place.x(), other.y() - place.y()) < SAME_PLACE) {
        namesakes.set(
            i,
            new Place(
                other.name(),
                other.kind(),
                other.x(),
                other.y(),
                Math.max(other.size(), place.size()),
                other.elevation()));
        return;
      }
    }
    namesakes.add(place);
  }

  /** At the middle of its longest way. */
  private static Optional<Place> river(Label label, List<LineString> lines) {
    return lines.stream()
        .max(Comparator.comparingDouble(LineString::getLength))
        .map(
            line ->
                place(
                    label,
                    new LengthIndexedLine(line).extractPoint(line.getLength() / 2),
                    lines.stream().mapToDouble(LineString::getLength).sum()));
  }

  /** The size of a settlement or a peak is not its area, and OSM does not give it. */
  private static Place place(Label label, Coordinate at, double size) {
    boolean sized = label.kind().family() != PlaceKind.VILLAGE && label.kind() != PlaceKind.PEAK;
    return new Place(label.name(), label.kind(), at.x, at.y, sized ? size : 0, label.elevation());
  }

  private static List<Coordinate[]> stretches(long[] ways, OsmObjects objects) {
    return Arrays.stream(ways)
        .boxed()
        .flatMap(id -> objects.find(id).stream())
        .flatMap(way -> objects.locations().stretches(way.nodes()).stream())
        .toList();
  }
}
