package org.mapremix.rasterize.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Track;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Polygons;
import org.mapremix.rasterize.region.MaskOutline;

/** A map's features and land cover under OpenStreetMap's ordinary tags. */
final class OsmData {
  /** In metres: narrower watercourses are streams. */
  private static final double NARROWEST_RIVER = 6;

  /** In metres. A map folder keeps positions to about a centimetre. */
  private static final double ON_EDGE = 0.05;

  /** In cells. Outlines of cover lose the stairs of the grid. */
  private static final double COVER_TOLERANCE = 0.3;

  private static final Map<Cover, Map<String, String>> COVER_TAGS =
      new EnumMap<>(
          Map.of(
              Cover.FOREST, Map.of("landuse", "forest"),
              Cover.FARMLAND, Map.of("landuse", "farmland"),
              Cover.MEADOW, Map.of("landuse", "meadow"),
              Cover.SCRUB, Map.of("natural", "scrub"),
              Cover.ROCK, Map.of("natural", "bare_rock"),
              Cover.SAND, Map.of("natural", "sand"),
              Cover.SNOW, Map.of("natural", "glacier"),
              Cover.BUILT_UP, Map.of("landuse", "residential")));

  private final Grid grid;
  private final OsmGraph graph;
  private final OsmNames names;

  private OsmData(GeoMap map) {
    grid = map.grid();
    names = new OsmNames(map);
    graph = new OsmGraph(grid);
  }

  static void write(GeoMap map, Path folder, Note note) throws IOException {
    OsmData data = new OsmData(map);
    map.features().roads().forEach(data::add);
    map.features().railways().forEach(data::add);
    map.features().tracks().forEach(data::add);
    map.features().rivers().forEach(data::add);
    map.features().buildings().forEach(data::add);
    map.features().water().forEach(data::add);
    map.cover().ifPresent(data::add);
    data.names.addNodes(data.graph);
    Bounds bounds = new GridProjection(map.grid()).bounds(0);
    PbfWriter.write(data.graph, bounds, folder.resolve("map.osm.pbf"));
    note.say(
            "NEVER UPLOAD map.osm.pbf TO OPENSTREETMAP. It is no survey, and its ids are made up:"
                + " in the real database they belong to other objects.")
        .say(
            "It holds roads, tracks, railways, waterways, buildings, lakes, the coastline, land"
                + " cover and names, but no heights of the ground. Ways that meet share a node.")
        .field("bounds", bounds.edges().toArray());
  }

  private void add(Road road) {
    Map<String, String> tags = new HashMap<>();
    tags.put("highway", road.roadClass().tag());
    tags.put("width", metres(road.width()));
    addWay(road.line(), tags, road.bridge(), road.tunnel());
  }

  private void add(Railway railway) {
    addWay(railway.line(), Map.of("railway", "rail"), railway.bridge(), railway.tunnel());
  }

  private void add(Track track) {
    graph.addLine(track.line().getCoordinates(), Map.of("highway", "track"));
  }

  private void addWay(LineString line, Map<String, String> own, boolean bridge, boolean tunnel) {
    Map<String, String> tags = new HashMap<>(own);
    if (bridge) {
      tags.putAll(Map.of("bridge", "yes", "layer", "1"));
    }
    if (tunnel) {
      tags.putAll(Map.of("tunnel", "yes", "layer", "-1"));
    }
    graph.addLine(line.getCoordinates(), tags);
  }

  private void add(River river) {
    Map<String, String> tags = new HashMap<>();
    tags.put("waterway", river.width() < NARROWEST_RIVER ? "stream" : "river");
    tags.put("width", metres(river.width()));
    if (river.dry()) {
      tags.put("intermittent", "yes");
    }
    graph.addLine(river.line().getCoordinates(), names.named(river, tags));
  }

  private void add(Building building) {
    graph.addArea(
        building.footprint(),
        Map.of("building", value(building.kind()), "height", metres(building.height())));
  }

  private static String value(BuildingKind kind) {
    return switch (kind) {
      case UNKNOWN -> "yes";
      case FARM -> "farm_auxiliary";
      case HALL -> "civic";
      case STATION -> "train_station";
      default -> kind.tag();
    };
  }

  /** With y running south, a normalised ring has the sea on its left; a coastline has the land. */
  private void add(WaterBody body) {
    if (!body.sea()) {
      graph.addArea(body.outline(), names.named(body, Map.of("natural", "water")));
      return;
    }
    for (Coordinate[] ring : Polygons.rings((Polygon) body.outline().norm().reverse())) {
      int from = 0;
      for (int to = 1; to <= ring.length; to++) {
        if (to == ring.length || alongEdge(ring[to - 1], ring[to])) {
          graph.addLine(Arrays.copyOfRange(ring, from, to), Map.of("natural", "coastline"));
          from = to;
        }
      }
    }
  }

  private void add(ByteRaster cover) {
    COVER_TAGS.forEach(
        (kind, tags) -> {
          ByteRaster mask =
              ByteRaster.of(
                  grid.width(), grid.height(), (x, y) -> cover.get(x, y) == kind.code() ? 1 : 0);
          for (Polygon patch : MaskOutline.of(mask, grid.cell())) {
            Shapes.polygons(
                    TopologyPreservingSimplifier.simplify(patch, COVER_TOLERANCE * grid.cell()))
                .forEach(outline -> graph.addArea(outline, tags));
          }
        });
  }

  /** Traced outlines cut the map's corners, from one edge to the next within a cell. */
  private boolean alongEdge(Coordinate from, Coordinate to) {
    int sides = sides(from);
    return (sides & sides(to)) != 0
        || (sides != 0 && sides(to) != 0 && from.distance(to) < grid.cell());
  }

  /** A bit for each edge of the map that the point lies on. */
  private int sides(Coordinate point) {
    return (point.x < ON_EDGE ? 1 : 0)
        | (point.y < ON_EDGE ? 2 : 0)
        | (point.x > grid.widthMetres() - ON_EDGE ? 4 : 0)
        | (point.y > grid.heightMetres() - ON_EDGE ? 8 : 0);
  }

  private static String metres(double length) {
    return Note.show(Math.round(10 * length) / 10.0);
  }
}
