package org.mapremix.rasterize.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.grid.Grid;
import org.mapremix.rasterize.export.scene.Polygons;

/**
 * Nodes, ways and multipolygons. Each kind is numbered from 1 in the order of its list, and shapes
 * that have a vertex in the same place share its node.
 */
final class OsmGraph {
  static final double UNITS_PER_DEGREE = 1e7;

  /** OpenStreetMap's own limit, which some readers rely on. */
  private static final int MOST_WAY_NODES = 2000;

  /** In ten-millionths of a degree. */
  record Node(int lon, int lat, Map<String, String> tags) {}

  record Way(long[] nodes, Map<String, String> tags) {}

  record Multipolygon(List<Long> outer, List<Long> inner, Map<String, String> tags) {}

  private final GridProjection projection;
  private final Map<Node, Integer> nodes = new LinkedHashMap<>();
  private final List<Way> ways = new ArrayList<>();
  private final List<Multipolygon> multipolygons = new ArrayList<>();

  OsmGraph(Grid grid) {
    projection = new GridProjection(grid);
  }

  List<Node> nodes() {
    return List.copyOf(nodes.keySet());
  }

  List<Way> ways() {
    return ways;
  }

  List<Multipolygon> multipolygons() {
    return multipolygons;
  }

  /** A node of its own, which no way shares. */
  void addPoint(Coordinate point, Map<String, String> tags) {
    Node at = places(new Coordinate[] {point}).get(0);
    id(new Node(at.lon(), at.lat(), tags));
  }

  /** Points are in map metres. A line of no length adds nothing. */
  void addLine(Coordinate[] points, Map<String, String> tags) {
    addWays(places(points), tags);
  }

  /** A closed way, or a multipolygon where there are holes or too many nodes for one. */
  void addArea(Polygon outline, Map<String, String> tags) {
    List<List<Node>> rings = Polygons.rings(outline).stream().map(this::places).toList();
    if (!isRing(rings.get(0))) {
      return;
    }
    if (rings.size() == 1 && rings.get(0).size() <= MOST_WAY_NODES) {
      addWays(rings.get(0), tags);
      return;
    }
    List<Long> outer = addWays(rings.get(0), Map.of());
    List<Long> inner = new ArrayList<>();
    for (List<Node> hole : rings.subList(1, rings.size())) {
      if (isRing(hole)) {
        inner.addAll(addWays(hole, Map.of()));
      }
    }
    Map<String, String> typed = new HashMap<>(tags);
    typed.put("type", "multipolygon");
    multipolygons.add(new Multipolygon(outer, inner, typed));
  }

  private static boolean isRing(List<Node> places) {
    return places.size() > 3;
  }

  private List<Long> addWays(List<Node> places, Map<String, String> tags) {
    List<Long> ids = new ArrayList<>();
    for (int from = 0; from < places.size() - 1; from += MOST_WAY_NODES - 1) {
      List<Node> part = places.subList(from, Math.min(places.size(), from + MOST_WAY_NODES));
      ways.add(new Way(part.stream().mapToLong(this::id).toArray(), tags));
      ids.add((long) ways.size());
    }
    return ids;
  }

  private int id(Node node) {
    int next = nodes.size() + 1;
    return nodes.computeIfAbsent(node, unknown -> next);
  }

  private List<Node> places(Coordinate[] points) {
    List<Node> places = new ArrayList<>();
    for (Coordinate point : points) {
      Coordinate lonLat = projection.toLonLat(point.x, point.y);
      Node node =
          new Node(
              (int) Math.round(Bounds.unwrap(lonLat.x, 0) * UNITS_PER_DEGREE),
              (int) Math.round(lonLat.y * UNITS_PER_DEGREE),
              Map.of());
      if (places.isEmpty() || !node.equals(places.get(places.size() - 1))) {
        places.add(node);
      }
    }
    return places;
  }
}
