package org.mapremix.rasterize.export.scene;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/**
 * Writes a map's trees, houses, roads, water and names as JSON, in an engine's own axes and units.
 * Lists of points are flat, since Unity's reader takes no arrays in arrays. Triangles run clockwise
 * as seen from outside, and outlines as seen from above.
 */
@Internal
public final class LevelFile {
  private static final int FORMAT = 1;
  private static final int DECIMALS = 3;

  /** In cells: how far a script should raise roads and water, to keep them out of the terrain. */
  private static final double LIFT = 0.03;

  private final GeoMap map;
  private final Frame frame;
  private final Heights ground;
  private final JsonGenerator json;

  private LevelFile(GeoMap map, Frame frame, JsonGenerator json) {
    this.map = map;
    this.frame = frame;
    this.json = json;
    ground = Heights.of(map);
  }

  /** {@code terrain} is what the engine's script needs to know of the heightmap. */
  public static void write(GeoMap map, Frame frame, Map<String, ?> terrain, Path file)
      throws IOException {
    try (JsonGenerator json = new JsonMapper().createGenerator(file.toFile(), JsonEncoding.UTF8)) {
      json.enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writePOJOField("terrain", terrain);
      new LevelFile(map, frame, json).write();
      json.writeEndObject();
    }
  }

  private interface Fields<T> {
    void write(T thing) throws IOException;
  }

  private void write() throws IOException {
    length("lift", LIFT * map.grid().cell());
    Profiles profiles = new Profiles(map, ground);
    list("roads", Route.roads(map), road -> road(road, profiles));
    list("railways", Route.railways(map), railway -> road(railway, profiles));
    list("tracks", Route.tracks(map), track -> road(track, profiles));
    list("rivers", map.features().rivers(), river -> river(river, profiles));
    water();
    HousePlanner planner = new HousePlanner(map, ground);
    json.writeArrayFieldStart("houses");
    for (Building building : map.features().buildings()) {
      objects(planner.plan(building).stream().toList(), this::house);
    }
    json.writeEndArray();
    List<Tree> trees = map.features().trees();
    list("treeModels", trees.stream().map(Tree::kind).distinct().sorted().toList(), this::model);
    list("trees", trees, this::tree);
    list("places", map.features().places(), this::place);
  }

  private void place(Place place) throws IOException {
    json.writeStringField("name", place.name());
    json.writeStringField("kind", place.kind().tag());
    points("position", List.of(new Coordinate(place.x(), place.y(), place.elevation())));
  }

  private void road(Route road, Profiles profiles) throws IOException {
    json.writeStringField("kind", road.kind());
    json.writeBooleanField("bridge", road.bridge());
    json.writeBooleanField("tunnel", road.tunnel());
    length("width", road.width());
    points("points", List.of(Lines.straightened(profiles.of(road))));
  }

  private void river(River river, Profiles profiles) throws IOException {
    json.writeBooleanField("dry", river.dry());
    length("width", river.width());
    points("points", List.of(Lines.straightened(profiles.of(river))));
  }

  private void water() throws IOException {
    Grid grid = map.grid();
    json.writeArrayFieldStart("water");
    if (map.water().count(kind -> kind == Water.SEA) > 0) {
      List<Coordinate> corners =
          List.of(
              new Coordinate(0, 0, 0),
              new Coordinate(grid.widthMetres(), 0, 0),
              new Coordinate(grid.widthMetres(), grid.heightMetres(), 0),
              new Coordinate(0, grid.heightMetres(), 0));
      objects(List.of(corners), sea -> surface("sea", List.of(sea)));
    }
    Relief relief = new Relief(map);
    objects(Footprints.lakes(map), lake -> surface("lake", lake(lake, relief)));
    json.writeEndArray();
  }

  private static List<List<Coordinate>> lake(Polygon outline, Relief relief) {
    return Polygons.triangles(outline).stream()
        .map(part -> part.stream().map(at -> Mesh.at(at, relief.onLake(at.x, at.y))).toList())
        .toList();
  }

  private void surface(String kind, List<List<Coordinate>> faces) throws IOException {
    json.writeStringField("kind", kind);
    triangles("triangles", faces.stream().map(Mesh::upward).toList());
  }

  private void house(House house) throws IOException {
    points("position", List.of(Mesh.at(house.box().centre(), house.floor())));
    json.writeNumberField("yaw", rounded(frame.yaw(house.box().axis())));
    length("length", house.box().length());
    length("width", house.box().width());
    length("foot", house.base());
    length("eave", house.eave());
    length("ridge", house.eave() + house.roof().rise());
    points("door", List.of(Mesh.at(house.door(), house.floor())));
    json.writeStringField("roof", house.roof().kind().name().toLowerCase(Locale.ROOT));
    colour("wallColour", house.wallColour());
    colour("roofColour", house.roofColour());
    list(
        "outlines",
        Polygons.rings(house.footprint().reverse()),
        ring ->
            points("points", List.of(ring).stream().map(at -> Mesh.at(at, house.base())).toList()));
    triangles("roofTriangles", house.roofFaces());
    triangles("gableTriangles", house.walls().stream().map(house::gable).toList());
  }

  /** One unit high, with a crown of radius one. */
  private void model(TreeKind kind) throws IOException {
    json.writeStringField("kind", kind.tag());
    colour("crownColour", TreeModel.look(kind).leaves());
    colour("trunkColour", TreeModel.look(kind).bark());
    json.writeNumberField("crownFoot", TreeModel.look(kind).foot());
    Mesh mesh = TreeModel.emptyMesh();
    TreeModel.add(kind, TreeModel.Detail.SOLID, 0, mesh);
    LevelFile unit = new LevelFile(map, new Frame(frame.axes(), new Coordinate(0, 0), 1), json);
    unit.triangles("crown", mesh.triangles(tint -> tint != TreeModel.look(kind).bark()));
    unit.triangles("trunk", mesh.triangles(tint -> tint == TreeModel.look(kind).bark()));
  }

  private void tree(Tree tree) throws IOException {
    json.writeStringField("kind", tree.kind().tag());
    points("position", List.of(new Coordinate(tree.x(), tree.y(), ground.at(tree.x(), tree.y()))));
    length("height", tree.height());
    length("radius", tree.radius());
  }

  private <T> void list(String name, List<T> things, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    objects(things, fields);
    json.writeEndArray();
  }

  private <T> void objects(List<T> things, Fields<T> fields) throws IOException {
    for (T thing : things) {
      json.writeStartObject();
      fields.write(thing);
      json.writeEndObject();
    }
  }

  /** From convex faces that run counter-clockwise. */
  private void triangles(String name, List<List<Coordinate>> faces) throws IOException {
    List<Coordinate> corners = new ArrayList<>();
    for (List<Coordinate> face : faces) {
      for (int i = 2; i < face.size(); i++) {
        Collections.addAll(corners, face.get(0), face.get(i), face.get(i - 1));
      }
    }
    points(name, corners);
  }

  private void points(String name, List<Coordinate> points) throws IOException {
    json.writeArrayFieldStart(name);
    for (Coordinate point : points) {
      for (double value : frame.of(point)) {
        json.writeNumber(rounded(value));
      }
    }
    json.writeEndArray();
  }

  private void length(String name, double metres) throws IOException {
    json.writeNumberField(name, rounded(frame.scale() * metres));
  }

  private void colour(String name, int colour) throws IOException {
    json.writeStringField(name, String.format(Locale.ROOT, "#%06x", colour));
  }

  private static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, DECIMALS)), DECIMALS)
        .stripTrailingZeros();
  }
}
