package org.mapremix.rasterize.export;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Colours;

/** Assembles a binary glTF 2.0 file in which each mesh has a node and a material of its own. */
final class Glb {
  private static final JsonMapper JSON = new JsonMapper();
  private static final int MAGIC = 0x46546c67;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final int FILE_HEADER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;
  private static final int FLOAT = 5126;
  private static final int UNSIGNED_INT = 5125;
  private static final int VERTEX_BUFFER = 34962;
  private static final int INDEX_BUFFER = 34963;
  private static final int CLAMP_TO_EDGE = 33071;
  private static final int LINEAR = 9729;
  private static final int MIPMAPPED = 9987;
  private static final double GAMMA = 2.2;

  private final ObjectNode root = JSON.createObjectNode();
  private final List<ByteBuffer> views = new ArrayList<>();
  private long binaryBytes;

  Glb(List<String> credits) {
    ObjectNode asset = root.putObject("asset").put("version", "2.0").put("generator", "mapremix");
    if (!credits.isEmpty()) {
      asset.put("copyright", String.join("; ", credits));
    }
    root.put("scene", 0).putArray("scenes").addObject().putArray("nodes");
  }

  /** Adds a mesh of one colour, 0xRRGGBB, unless it is empty. */
  void add(String name, Mesh mesh, int colour, double roughness) {
    if (mesh.indexCount() > 0) {
      primitive(name, mesh);
      ArrayNode linear = material(name, roughness).putArray("baseColorFactor");
      IntStream.range(0, 3)
          .forEach(part -> linear.add((float) Math.pow(Colours.part(colour, part) / 255.0, GAMMA)));
      linear.add(1);
    }
  }

  /** Adds a mesh with a picture on it. */
  void add(String name, Mesh mesh, ByteBuffer textureCoordinates, byte[] png) {
    ObjectNode attributes = primitive(name, mesh);
    view(textureCoordinates).put("target", VERTEX_BUFFER);
    accessor("VEC2", FLOAT, mesh.vertexCount());
    attributes.put("TEXCOORD_0", last("accessors"));
    view(ByteBuffer.wrap(png));
    next("images")
        .put("name", name)
        .put("mimeType", "image/png")
        .put("bufferView", last("bufferViews"));
    next("samplers")
        .put("magFilter", LINEAR)
        .put("minFilter", MIPMAPPED)
        .put("wrapS", CLAMP_TO_EDGE)
        .put("wrapT", CLAMP_TO_EDGE);
    next("textures").put("source", last("images")).put("sampler", last("samplers"));
    material(name, 1).putObject("baseColorTexture").put("index", last("textures"));
  }

  void write(Path file) throws IOException {
    next("buffers").put("byteLength", binaryBytes);
    byte[] text = JSON.writeValueAsBytes(root);
    int textBytes = aligned(text.length);
    int start = FILE_HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + textBytes;
    if (start + binaryBytes > Integer.MAX_VALUE) {
      throw new BadInputException("the map has too many features for one glTF file");
    }
    ByteBuffer head = ByteBuffer.allocate(start).order(ByteOrder.LITTLE_ENDIAN);
    head.putInt(MAGIC).putInt(2).putInt((int) (start + binaryBytes));
    head.putInt(textBytes).putInt(JSON_CHUNK).put(text);
    head.put(" ".repeat(textBytes - text.length).getBytes(StandardCharsets.US_ASCII));
    head.putInt((int) binaryBytes).putInt(BINARY_CHUNK);
    try (OutputStream out = Files.newOutputStream(file);
        WritableByteChannel channel = Channels.newChannel(out)) {
      out.write(head.array());
      for (ByteBuffer view : views) {
        while (view.hasRemaining()) {
          channel.write(view);
        }
        out.write(new byte[aligned(view.limit()) - view.limit()]);
      }
    }
  }

  /** Returns its attributes. Its material is the next to be added. */
  private ObjectNode primitive(String name, Mesh mesh) {
    ObjectNode primitive = next("meshes").put("name", name).putArray("primitives").addObject();
    primitive.put("material", last("meshes"));
    next("nodes").put("name", name).put("mesh", last("meshes"));
    root.withArray("/scenes/0/nodes").add(last("nodes"));

    view(mesh.indices()).put("target", INDEX_BUFFER);
    accessor("SCALAR", UNSIGNED_INT, mesh.indexCount());
    primitive.put("indices", last("accessors"));

    ObjectNode attributes = primitive.putObject("attributes");
    view(mesh.vertices()).put("target", VERTEX_BUFFER).put("byteStride", Mesh.VERTEX_BYTES);
    ObjectNode positions = accessor("VEC3", FLOAT, mesh.vertexCount());
    for (int axis = 0; axis < mesh.least().length; axis++) {
      positions.withArrayProperty("min").add((double) mesh.least()[axis]);
      positions.withArrayProperty("max").add((double) mesh.most()[axis]);
    }
    attributes.put("POSITION", last("accessors"));
    accessor("VEC3", FLOAT, mesh.vertexCount()).put("byteOffset", Mesh.VERTEX_BYTES / 2);
    return attributes.put("NORMAL", last("accessors"));
  }

  private ObjectNode material(String name, double roughness) {
    return next("materials")
        .put("name", name)
        .putObject("pbrMetallicRoughness")
        .put("metallicFactor", 0)
        .put("roughnessFactor", roughness);
  }

  private ObjectNode view(ByteBuffer bytes) {
    ObjectNode view =
        next("bufferViews")
            .put("buffer", 0)
            .put("byteOffset", binaryBytes)
            .put("byteLength", bytes.limit());
    views.add(bytes);
    binaryBytes += aligned(bytes.limit());
    return view;
  }

  /** Reads the latest view. */
  private ObjectNode accessor(String type, int componentType, int count) {
    return next("accessors")
        .put("bufferView", last("bufferViews"))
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
