package org.mapremix.rasterize.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Coordinate;

/** Reads a binary glTF file by the format's own rules. Points are in its axes: east, up, south. */
public final class GlbFile {
  private static final int UNSIGNED_SHORT = 5123;

  private final JsonNode document;
  private final ByteBuffer binary;

  public GlbFile(Path path) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
    document = new JsonMapper().readTree(file.array(), 20, file.getInt(12));
    binary = file.position(28 + file.getInt(12)).slice().order(ByteOrder.LITTLE_ENDIAN);
  }

  public List<JsonNode> nodes(String group) {
    return document
        .path("nodes")
        .valueStream()
        .filter(node -> node.path("name").asText().equals(group))
        .flatMap(node -> node.path("children").valueStream())
        .map(child -> document.path("nodes").get(child.asInt()))
        .toList();
  }

  /** Of a group's primitives: those of the materials named, or all if none is. */
  public List<Coordinate> read(String group, String attribute, String... materials) {
    return primitives(group, materials).stream()
        .flatMap(primitive -> vectors(primitive.path("attributes").get(attribute)).stream())
        .toList();
  }

  public List<List<Coordinate>> triangles(String group, String... materials) {
    List<List<Coordinate>> triangles = new ArrayList<>();
    for (JsonNode primitive : primitives(group, materials)) {
      List<Coordinate> points = vectors(primitive.at("/attributes/POSITION"));
      JsonNode accessor = document.path("accessors").get(primitive.path("indices").asInt());
      int start = view(accessor).path("byteOffset").asInt();
      boolean shorts = accessor.path("componentType").asInt() == UNSIGNED_SHORT;
      for (int i = 0; i < accessor.path("count").asInt(); i += 3) {
        triangles.add(
            IntStream.range(i, i + 3)
                .map(at -> shorts ? binary.getChar(start + 2 * at) : binary.getInt(start + 4 * at))
                .mapToObj(points::get)
                .toList());
      }
    }
    return triangles;
  }

  /** The floats of an accessor; z is 0 where there are two. */
  public List<Coordinate> vectors(JsonNode index) {
    JsonNode accessor = document.path("accessors").get(index.asInt());
    JsonNode view = view(accessor);
    boolean pairs = accessor.path("type").asText().equals("VEC2");
    int start = view.path("byteOffset").asInt() + accessor.path("byteOffset").asInt();
    return IntStream.range(0, accessor.path("count").asInt())
        .map(i -> start + i * view.path("byteStride").asInt(pairs ? 8 : 12))
        .mapToObj(
            at ->
                new Coordinate(
                    binary.getFloat(at),
                    binary.getFloat(at + 4),
                    pairs ? 0 : binary.getFloat(at + 8)))
        .toList();
  }

  public BufferedImage image(String name) throws IOException {
    JsonNode view =
        view(
            document
                .path("images")
                .valueStream()
                .filter(image -> image.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow());
    byte[] bytes = new byte[view.path("byteLength").asInt()];
    binary.get(view.path("byteOffset").asInt(), bytes);
    return ImageIO.read(new ByteArrayInputStream(bytes));
  }

  /** Of the triangle as seen from above; negative if its front is downward. */
  public static double planArea(List<Coordinate> corners) {
    return turn(corners.get(0), corners.get(1), corners.get(2).x, corners.get(2).z) / 2;
  }

  /** The heights at which an upright line meets the triangles. */
  public static List<Double> heightsAt(List<List<Coordinate>> triangles, double x, double z) {
    List<Double> heights = new ArrayList<>();
    for (List<Coordinate> corners : triangles) {
      double height = 0;
      for (int i = 0; i < 3; i++) {
        double share =
            turn(corners.get((i + 1) % 3), corners.get((i + 2) % 3), x, z) / 2 / planArea(corners);
        height += share >= 0 ? share * corners.get(i).y : Double.NaN;
      }
      if (Double.isFinite(height)) {
        heights.add(height);
      }
    }
    return heights;
  }

  private static double turn(Coordinate a, Coordinate b, double x, double z) {
    return (b.z - a.z) * (x - a.x) - (b.x - a.x) * (z - a.z);
  }

  private List<JsonNode> primitives(String group, String... materials) {
    return nodes(group).stream()
        .map(node -> document.path("meshes").get(node.path("mesh").asInt()))
        .flatMap(mesh -> mesh.path("primitives").valueStream())
        .filter(primitive -> materials.length == 0 || List.of(materials).contains(paint(primitive)))
        .toList();
  }

  private String paint(JsonNode primitive) {
    return document.path("materials").get(primitive.path("material").asInt()).path("name").asText();
  }

  private JsonNode view(JsonNode user) {
    return document.path("bufferViews").get(user.path("bufferView").asInt());
  }
}
