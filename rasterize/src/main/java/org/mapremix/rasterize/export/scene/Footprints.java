package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Inlays.Kind;

/**
 * The outlines that are cut into the ground. At game scale roads have verges, centre lines and
 * rounded corners, and rivers are not among them: those have beds, and a surface of their own.
 */
final class Footprints {
  /** In cells: how far a line may be straightened. */
  private static final double TOLERANCE = 0.015;

  private static final double SHORE_TOLERANCE = 0.1;

  /** Joining more outlines than this takes longer than the vertices that it saves are worth. */
  private static final int MOST_JOINED = 3_000;

  // All in metres.
  private static final double VERGE = 0.7;
  private static final double CORNER_RADIUS = 4;
  private static final double ARM = 16;
  private static final double NARROWEST_MARKED = 6;
  private static final double DASH = 3;
  private static final double DASH_PERIOD = 9;
  private static final double DASH_WIDTH = 0.15;
  private static final double NARROWEST = 0.5;

  private final Grid grid;

  /** Straight pieces in a quarter of a circle. */
  private final int roundness;

  private Footprints(Grid grid) {
    this.grid = grid;
    roundness = grid.isGameScale() ? 4 : 2;
  }

  /** Tunnels, bridges and dry beds are left out. */
  static Map<Kind, List<Polygon>> of(GeoMap map) {
    Footprints maker = new Footprints(map.grid());
    Map<Kind, List<Polygon>> outlines = new EnumMap<>(Kind.class);
    List<Road> roads =
        map.features().roads().stream().filter(road -> !road.tunnel() && !road.bridge()).toList();
    List<Geometry> paved = new ArrayList<>();
    roads.forEach(road -> paved.add(maker.ribbon(road.line(), road.width())));
    List<Geometry> gravel = new ArrayList<>();
    Stream.concat(Route.railways(map).stream(), Route.tracks(map).stream())
        .filter(route -> !route.bridge() && !route.tunnel())
        .forEach(route -> gravel.add(maker.ribbon(route.line(), route.width())));
    if (map.grid().isGameScale()) {
      Map<Coordinate, List<Arm>> junctions = junctions(roads);
      junctions.values().forEach(arms -> paved.add(maker.corners(arms)));
      Geometry surface = maker.simple(Polygons.union(paved));
      outlines.put(Kind.ROAD, Shapes.polygons(surface));
      gravel.addAll(Footpaths.of(map));
      gravel.add(maker.simple(surface.buffer(VERGE, 2)));
      outlines.put(Kind.VERGE, Shapes.polygons(Polygons.union(gravel)));
      outlines.put(
          Kind.MARKING, roads.stream().flatMap(road -> dashes(road, junctions).stream()).toList());
    } else {
      outlines.put(Kind.ROAD, joined(paved));
      outlines.put(Kind.VERGE, joined(gravel));
      outlines.put(Kind.RIVER, rivers(map, 0));
    }
    outlines.put(Kind.LAKE, lakes(map));
    return outlines;
  }

  static List<Polygon> lakes(GeoMap map) {
    Footprints maker = new Footprints(map.grid());
    return map.features().water().stream()
        .filter(body -> !body.sea())
        .flatMap(body -> maker.shore(body.outline()).stream())
        .toList();
  }

  /** The running water, widened by {@code margin} metres on each side. */
  static List<Polygon> rivers(GeoMap map, double margin) {
    Footprints maker = new Footprints(map.grid());
    return joined(
        map.features().rivers().stream()
            .filter(river -> !river.dry())
            .map(river -> maker.ribbon(river.line(), river.width() + 2 * margin))
            .toList());
  }

  private static List<Polygon> joined(List<Geometry> shapes) {
    return shapes.size() <= MOST_JOINED
        ? Shapes.polygons(Polygons.union(shapes))
        : shapes.stream().flatMap(shape -> Shapes.polygons(shape).stream()).toList();
  }

  private Geometry ribbon(Geometry line, double width) {
    return simple(line).buffer(Math.max(NARROWEST, width) / 2, roundness);
  }

  private Geometry simple(Geometry shape) {
    return DouglasPeuckerSimplifier.simplify(shape, TOLERANCE * grid.cell());
  }

  /** A road at a junction, which is {@code at} metres along it. */
  private record Arm(Road road, double at) {}

  private static Map<Coordinate, List<Arm>> junctions(List<Road> roads) {
    Map<Coordinate, List<Arm>> arms = new LinkedHashMap<>();
    for (Road road : roads) {
      Coordinate[] points = road.line().getCoordinates();
      double at = 0;
      for (int i = 0; i < points.length; i++) {
        at += points[i].distance(points[Math.max(0, i - 1)]);
        arms.computeIfAbsent(points[i], point -> new ArrayList<>()).add(new Arm(road, at));
      }
    }
    arms.values().removeIf(meeting -> meeting.size() < 2);
    return arms;
  }

  /** The junction with its inner corners filled, as far as a wheel of some radius cannot reach. */
  private Geometry corners(List<Arm> arms) {
    List<Geometry> widened = new ArrayList<>();
    for (Arm arm : arms) {
      widened.add(
          new LengthIndexedLine(arm.road.line())
              .extractLine(Math.max(0, arm.at - ARM), arm.at + ARM)
              .buffer(arm.road.width() / 2 + CORNER_RADIUS, 2 * roundness));
    }
    return Polygons.union(widened).buffer(-CORNER_RADIUS, roundness);
  }

  /** The centre line, which stops short of junctions. */
  private static List<Polygon> dashes(Road road, Map<Coordinate, List<Arm>> junctions) {
    List<Polygon> dashes = new ArrayList<>();
    if (road.width() < NARROWEST_MARKED) {
      return dashes;
    }
    List<Coordinate> crossings =
        List.of(road.line().getCoordinates()).stream().filter(junctions::containsKey).toList();
    LengthIndexedLine line = new LengthIndexedLine(road.line());
    double length = road.line().getLength();
    for (double at = DASH; at + 2 * DASH < length; at += DASH_PERIOD) {
      LineString dash = Shapes.line(List.of(line.extractPoint(at), line.extractPoint(at + DASH)));
      Coordinate middle = dash.getCentroid().getCoordinate();
      if (crossings.stream().allMatch(point -> point.distance(middle) > road.width())) {
        dashes.addAll(Shapes.polygons(dash.buffer(DASH_WIDTH / 2, 1, BufferParameters.CAP_FLAT)));
      }
    }
    return dashes;
  }

  /** Rounds off the steps of cells, but leaves each cell's centre on its side. */
  private List<Polygon> shore(Polygon lake) {
    List<LinearRing> rings = new ArrayList<>();
    for (Coordinate[] ring : Polygons.rings(lake)) {
      Coordinate[] points = Lines.stations(Shapes.line(List.of(ring)), grid.cell());
      int count = points.length - 1;
      Coordinate[] smooth = new Coordinate[points.length];
      for (int i = 0; i <= count && count > 2; i++) {
        Coordinate before = points[(i + count - 1) % count];
        Coordinate after = points[(i + 1) % count];
        smooth[i] =
            new Coordinate(
                kept((before.x + 2 * points[i].x + after.x) / 4, points[i].x, grid.widthMetres()),
                kept((before.y + 2 * points[i].y + after.y) / 4, points[i].y, grid.heightMetres()));
      }
      rings.add(Shapes.FACTORY.createLinearRing(count > 2 ? smooth : ring));
    }
    return Shapes.polygons(
        DouglasPeuckerSimplifier.simplify(
            Shapes.FACTORY.createPolygon(
                rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)),
            SHORE_TOLERANCE * grid.cell()));
  }

  /** What lies on the map's edge stays there. */
  private static double kept(double moved, double old, double edge) {
    return old <= 0 || old >= edge ? old : moved;
  }
}
