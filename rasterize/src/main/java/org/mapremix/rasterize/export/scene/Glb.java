package org.mapremix.rasterize.export.scene;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mapremix.core.BadInputException;
import org.mapremix.rasterize.export.scene.Material.Use;

/**
 * Assembles a binary glTF 2.0 file, whose scene is groups of nodes. The binary part waits in a file
 * beside it, so a mesh can be dropped as soon as it is added.
 */
final class Glb implements Closeable {
  private static final String INSTANCING = "EXT_mesh_gpu_instancing";
  private static final JsonMapper JSON = new JsonMapper();
  private static final int MAGIC = 0x46546c67;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final int FILE_HEADER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;
  private static final int UNSIGNED_BYTE = 5121;
  private static final int UNSIGNED_SHORT = 5123;
  private static final int UNSIGNED_INT = 5125;
  private static final int FLOAT = 5126;
  private static final int VERTEX_BUFFER = 34962;
  private static final int INDEX_BUFFER = 34963;
  private static final int CLAMP_TO_EDGE = 33071;
  private static final int REPEAT = 10497;
  private static final int LINEAR = 9729;
  private static final int MIPMAPPED = 9987;
  private static final byte JPEG_START = (byte) 0xff;

  /** The stored parts of a mesh other than its positions, which several meshes may share. */
  record Shape(Material material, int indexBytes, int indices, Map<String, Integer> views) {}

  private final ObjectNode root = JSON.createObjectNode();
  private final Map<String, ArrayNode> groups = new HashMap<>();
  private final Map<String, Integer> materials = new HashMap<>();
  private final Path file;
  private final Path spool;
  private final OutputStream binary;
  private long binaryBytes;

  Glb(Path file, List<String> credits) throws IOException {
    this.file = file;
    spool = file.resolveSibling(file.getFileName() + ".part");
    binary = new BufferedOutputStream(Files.newOutputStream(spool));
    ObjectNode asset = root.putObject("asset").put("version", "2.0").put("generator", "mapremix");
    if (!credits.isEmpty()) {
      asset.put("copyright", String.join("; ", credits));
    }
    root.put("scene", 0).putArray("scenes").addObject().putArray("nodes");
  }

  /** The size so far. */
  long bytes() {
    return binaryBytes;
  }

  /** Adds a node with those of the meshes that are not empty, if there are any. */
  void add(String group, String place, Mesh... meshes) throws IOException {
    List<ObjectNode> primitives = new ArrayList<>();
    for (Mesh mesh : meshes) {
      if (mesh.indexCount() > 0) {
        primitives.add(primitive(shape(mesh), mesh.positions(), mesh.indexCount()));
      }
    }
    if (!primitives.isEmpty()) {
      node(group, place, mesh(group + "_" + place, primitives));
    }
  }

  /** The node is named for its group and its place. */
  ObjectNode node(String group, String place, int mesh) {
    return empty(group, group + "_" + place).put("mesh", mesh);
  }

  /** A node that shows nothing. */
  ObjectNode empty(String group, String name) {
    if (!groups.containsKey(group)) {
      groups.put(group, next("nodes").put("name", group).putArray("children"));
      root.withArray("/scenes/0/nodes").add(last("nodes"));
    }
    ObjectNode node = next("nodes").put("name", name);
    groups.get(group).add(last("nodes"));
    return node;
  }

  int mesh(String name, List<ObjectNode> primitives) {
    next("meshes").put("name", name).putArray("primitives").addAll(primitives);
    return last("meshes");
  }

  Shape shape(Mesh mesh) throws IOException {
    Map<String, Integer> views = new HashMap<>();
    views.put("NORMAL", attribute(mesh.normals(), 3 * Float.BYTES));
    if (mesh.material().picture().isPresent()) {
      views.put("TEXCOORD_0", attribute(mesh.pictureCoordinates(), 2 * Float.BYTES));
    }
    if (mesh.material().tinted()) {
      views.put("COLOR_0", attribute(mesh.colours(), 4));
    }
    view(mesh.indices()).put("target", INDEX_BUFFER);
    return new Shape(mesh.material(), mesh.indexBytes(), last("bufferViews"), views);
  }

  /** The start of a shape, as far as the positions and {@code indexCount} reach. */
  ObjectNode primitive(Shape shape, ByteBuffer positions, int indexCount) throws IOException {
    ObjectNode primitive = JSON.createObjectNode().put("material", material(shape.material));
    int indexType = shape.indexBytes == Short.BYTES ? UNSIGNED_SHORT : UNSIGNED_INT;
    accessor(shape.indices, "SCALAR", indexType, indexCount);
    primitive.put("indices", last("accessors"));
    ObjectNode attributes = primitive.putObject("attributes");
    int count = positions.limit() / (3 * Float.BYTES);
    bound(accessor(attribute(positions, 3 * Float.BYTES), "VEC3", FLOAT, count), positions);
    attributes.put("POSITION", last("accessors"));
    accessor(shape.views.get("NORMAL"), "VEC3", FLOAT, count);
    attributes.put("NORMAL", last("accessors"));
    if (shape.views.containsKey("TEXCOORD_0")) {
      accessor(shape.views.get("TEXCOORD_0"), "VEC2", FLOAT, count);
      attributes.put("TEXCOORD_0", last("accessors"));
    }
    if (shape.views.containsKey("COLOR_0")) {
      accessor(shape.views.get("COLOR_0"), "VEC4", UNSIGNED_BYTE, count).put("normalized", true);
      attributes.put("COLOR_0", last("accessors"));
    }
    return primitive;
  }

  /** Has the node's mesh drawn once for each of the moves, quaternions and scales. */
  void instance(ObjectNode node, ByteBuffer moves, ByteBuffer turns, ByteBuffer scales)
      throws IOException {
    root.putArray("extensionsUsed").add(INSTANCING);
    int count = moves.limit() / (3 * Float.BYTES);
    node.putObject("extensions")
        .putObject(INSTANCING)
        .putObject("attributes")
        .put("TRANSLATION", floats(moves, "VEC3", count))
        .put("ROTATION", floats(turns, "VEC4", count))
        .put("SCALE", floats(scales, "VEC3", count));
  }

  void write() throws IOException {
    binary.close();
    next("buffers").put("byteLength", binaryBytes);
    byte[] text = JSON.writeValueAsBytes(root);
    int textBytes = aligned(text.length);
    int start = FILE_HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + textBytes;
    requireRoom(start);
    ByteBuffer head = Mesh.buffer(start);
    head.putInt(MAGIC).putInt(2).putInt((int) (start + binaryBytes));
    head.putInt(textBytes).putInt(JSON_CHUNK).put(text);
    head.put(" ".repeat(textBytes - text.length).getBytes(StandardCharsets.US_ASCII));
    head.putInt((int) binaryBytes).putInt(BINARY_CHUNK);
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(head.array(), head.arrayOffset(), start);
      Files.copy(spool, out);
    }
  }

  @Override
  public void close() throws IOException {
    try (binary) {
      Files.deleteIfExists(spool);
    }
  }

  private int material(Material material) throws IOException {
    if (!materials.containsKey(material.name())) {
      ObjectNode entry = next("materials").put("name", material.name());
      materials.put(material.name(), last("materials"));
      if (material.use() == Use.SHEET || material.use() == Use.CUT_OUT) {
        entry.put("doubleSided", true);
      }
      if (material.use() == Use.CUT_OUT) {
        entry.put("alphaMode", "MASK");
      }
      ObjectNode surface = entry.putObject("pbrMetallicRoughness");
      surface.put("metallicFactor", 0).put("roughnessFactor", material.roughness());
      ArrayNode colour = surface.putArray("baseColorFactor");
      for (int part = 0; part < 3; part++) {
        colour.add(Material.linear(material.colour(), part));
      }
      colour.add(1);
      if (material.picture().isPresent()) {
        surface.putObject("baseColorTexture").put("index", texture(material));
      }
    }
    return materials.get(material.name());
  }

  private int texture(Material material) throws IOException {
    byte[] picture = material.picture().orElseThrow().get();
    view(ByteBuffer.wrap(picture));
    next("images")
        .put("name", material.name())
        .put("mimeType", picture[0] == JPEG_START ? "image/jpeg" : "image/png")
        .put("bufferView", last("bufferViews"));
    int wrap = material.use() == Use.TILED || material.use() == Use.SHEET ? REPEAT : CLAMP_TO_EDGE;
    next("samplers")
        .put("magFilter", LINEAR)
        .put("minFilter", MIPMAPPED)
        .put("wrapS", wrap)
        .put("wrapT", wrap);
    next("textures").put("source", last("images")).put("sampler", last("samplers"));
    return last("textures");
  }

  private static void bound(ObjectNode accessor, ByteBuffer positions) {
    for (int axis = 0; axis < 3; axis++) {
      float least = Float.POSITIVE_INFINITY;
      float most = Float.NEGATIVE_INFINITY;
      for (int at = axis * Float.BYTES; at < positions.limit(); at += 3 * Float.BYTES) {
        least = Math.min(least, positions.getFloat(at));
        most = Math.max(most, positions.getFloat(at));
      }
      accessor.withArrayProperty("min").add((double) least);
      accessor.withArrayProperty("max").add((double) most);
    }
  }

  private int floats(ByteBuffer bytes, String type, int count) throws IOException {
    view(bytes);
    accessor(last("bufferViews"), type, FLOAT, count);
    return last("accessors");
  }

  private int attribute(ByteBuffer bytes, int stride) throws IOException {
    view(bytes).put("target", VERTEX_BUFFER).put("byteStride", stride);
    return last("bufferViews");
  }

  private ObjectNode view(ByteBuffer bytes) throws IOException {
    requireRoom(bytes.limit());
    ObjectNode view =
        next("bufferViews")
            .put("buffer", 0)
            .put("byteOffset", binaryBytes)
            .put("byteLength", bytes.limit());
    binary.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
    binary.write(new byte[aligned(bytes.limit()) - bytes.limit()]);
    binaryBytes += aligned(bytes.limit());
    return view;
  }

  private void requireRoom(int more) {
    if (binaryBytes + more > Integer.MAX_VALUE) {
      throw new BadInputException("the map has too many features for one glTF file of 2 GB");
    }
  }

  private ObjectNode accessor(int view, String type, int componentType, int count) {
    return next("accessors")
        .put("bufferView", view)
        .put("type", type)
        .put("componentType", componentType)
        .put("count", count);
  }

  private ObjectNode next(String list) {
    return root.withArrayProperty(list).addObject();
  }

  private int last(String list) {
    return root.path(list).size() - 1;
  }

  private static int aligned(int bytes) {
    return (bytes + 3) & ~3;
  }
}
