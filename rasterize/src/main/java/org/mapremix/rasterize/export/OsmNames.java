package org.mapremix.rasterize.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.mapremix.core.feature.Course;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.map.GeoMap;

/** Where OpenStreetMap puts names: a river's on its ways, a lake's on its area, others on nodes. */
final class OsmNames {
  /** Cells by which a river's point may miss its line. */
  private static final double BESIDE = 3;

  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final List<Place> nodes = new ArrayList<>();

  OsmNames(GeoMap map) {
    List<Place> places = map.features().places();
    Set<Place> placed = new HashSet<>();
    nameRivers(map, placed);
    for (Place place : places) {
      if (place.kind() == PlaceKind.LAKE) {
        map.features().water().stream()
            .filter(body -> !body.sea() && !names.containsKey(body))
            .filter(body -> body.outline().covers(point(place)))
            .findFirst()
            .ifPresent(
                lake -> {
                  names.put(lake, place.name());
                  placed.add(place);
                });
      }
    }
    places.stream().filter(place -> !placed.contains(place)).forEach(nodes::add);
  }

  /** The tags of a river's stretch or a lake, with its name if it has one. */
  Map<String, String> named(Object feature, Map<String, String> tags) {
    Map<String, String> all = new HashMap<>(tags);
    Optional.ofNullable(names.get(feature)).ifPresent(name -> all.put("name", name));
    return all;
  }

  void addNodes(OsmGraph graph) {
    for (Place place : nodes) {
      Map<String, String> tags =
          new HashMap<>(
              switch (place.kind()) {
                case TOWN, VILLAGE, HAMLET, ISLAND -> Map.of("place", place.kind().tag());
                case PEAK ->
                    Map.of("natural", "peak", "ele", Long.toString(Math.round(place.elevation())));
                case BAY -> Map.of("natural", "bay");
                case LAKE -> Map.of("natural", "water");
                case RIVER -> Map.of("place", "locality");
              });
      tags.put("name", place.name());
      graph.addPoint(new Coordinate(place.x(), place.y()), tags);
    }
  }

  /** A real river may change its name on the way, so each stretch takes its course's nearest. */
  private void nameRivers(GeoMap map, Set<Place> placed) {
    List<Place> rivers =
        map.features().places().stream().filter(place -> place.kind() == PlaceKind.RIVER).toList();
    if (rivers.isEmpty()) {
      return;
    }
    List<Course> courses = Course.join(map.features().rivers());
    List<LineString> lines = courses.stream().map(Course::line).toList();
    Map<Integer, List<Place>> byCourse = new TreeMap<>();
    for (Place place : rivers) {
      Point at = point(place);
      IntStream.range(0, lines.size())
          .filter(i -> lines.get(i).isWithinDistance(at, BESIDE * map.grid().cell()))
          .boxed()
          .min(Comparator.comparingDouble(i -> lines.get(i).distance(at)))
          .ifPresent(i -> byCourse.computeIfAbsent(i, key -> new ArrayList<>()).add(place));
    }
    byCourse.forEach(
        (i, own) -> {
          for (River stretch : courses.get(i).stretches()) {
            Place nearest =
                Collections.min(
                    own,
                    Comparator.comparingDouble(place -> stretch.line().distance(point(place))));
            names.put(stretch, nearest.name());
            placed.add(nearest);
          }
        });
  }

  private static Point point(Place place) {
    return Shapes.FACTORY.createPoint(new Coordinate(place.x(), place.y()));
  }
}
