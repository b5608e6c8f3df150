package org.mapremix.rasterize.export;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.mapremix.core.crs.Bounds;

/** Writes a graph as OpenStreetMap PBF: sorted, with dense nodes and no authors or versions. */
final class PbfWriter {
  private static final int OBJECTS_PER_BLOCK = 8000;

  /** Keeps a block of the longest ways well under the format's limit of 32 MB. */
  private static final int WAYS_PER_BLOCK = 2000;

  private static final double NANODEGREES = 1e9;

  /** Adds some objects, the first of which has the given id. */
  private interface Encoder<T> {
    void encode(List<T> objects, long firstId, Osmformat.PrimitiveGroup.Builder group);
  }

  private final DataOutputStream out;

  /** The strings of the block being made, with their indices. */
  private final Map<String, Integer> strings = new LinkedHashMap<>();

  private PbfWriter(DataOutputStream out) {
    this.out = out;
  }

  static void write(OsmGraph graph, Bounds bounds, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      PbfWriter writer = new PbfWriter(out);
      writer.blob("OSMHeader", header(bounds.withinWorld()));
      writer.blocks(graph.nodes(), OBJECTS_PER_BLOCK, writer::nodes);
      writer.blocks(graph.ways(), WAYS_PER_BLOCK, writer::ways);
      writer.blocks(graph.multipolygons(), OBJECTS_PER_BLOCK, writer::relations);
    }
  }

  private static Osmformat.HeaderBlock header(Bounds bounds) {
    return Osmformat.HeaderBlock.newBuilder()
        .addRequiredFeatures("OsmSchema-V0.6")
        .addRequiredFeatures("DenseNodes")
        .addOptionalFeatures("Sort.Type_then_ID")
        .setWritingprogram("mapremix")
        .setBbox(
            Osmformat.HeaderBBox.newBuilder()
                .setLeft(Math.round(bounds.west() * NANODEGREES))
                .setRight(Math.round(bounds.east() * NANODEGREES))
                .setBottom(Math.round(bounds.south() * NANODEGREES))
                .setTop(Math.round(bounds.north() * NANODEGREES)))
        .build();
  }

  private <T> void blocks(List<T> objects, int most, Encoder<T> encoder) throws IOException {
    for (int from = 0; from < objects.size(); from += most) {
      strings.clear();
      strings.put("", 0);
      Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
      encoder.encode(
          objects.subList(from, Math.min(objects.size(), from + most)), from + 1L, group);
      Osmformat.StringTable.Builder table = Osmformat.StringTable.newBuilder();
      strings.keySet().forEach(text -> table.addS(ByteString.copyFromUtf8(text)));
      blob(
          "OSMData",
          Osmformat.PrimitiveBlock.newBuilder()
              .setStringtable(table)
              .addPrimitivegroup(group)
              .build());
    }
  }

  private void nodes(
      List<OsmGraph.Node> nodes, long firstId, Osmformat.PrimitiveGroup.Builder group) {
    Osmformat.DenseNodes.Builder dense = Osmformat.DenseNodes.newBuilder();
    OsmGraph.Node last = new OsmGraph.Node(0, 0, Map.of());
    for (OsmGraph.Node node : nodes) {
      dense.addId(dense.getIdCount() == 0 ? firstId : 1);
      dense.addLon((long) node.lon() - last.lon()).addLat((long) node.lat() - last.lat());
      new TreeMap<>(node.tags())
          .forEach((key, value) -> dense.addKeysVals(index(key)).addKeysVals(index(value)));
      dense.addKeysVals(0);
      last = node;
    }
    group.setDense(dense);
  }

  private void ways(List<OsmGraph.Way> ways, long firstId, Osmformat.PrimitiveGroup.Builder group) {
    for (OsmGraph.Way way : ways) {
      Osmformat.Way.Builder coded =
          Osmformat.Way.newBuilder().setId(firstId + group.getWaysCount());
      new TreeMap<>(way.tags())
          .forEach((key, value) -> coded.addKeys(index(key)).addVals(index(value)));
      long last = 0;
      for (long node : way.nodes()) {
        coded.addRefs(node - last);
        last = node;
      }
      group.addWays(coded);
    }
  }

  private void relations(
      List<OsmGraph.Multipolygon> areas, long firstId, Osmformat.PrimitiveGroup.Builder group) {
    for (OsmGraph.Multipolygon area : areas) {
      Osmformat.Relation.Builder coded =
          Osmformat.Relation.newBuilder().setId(firstId + group.getRelationsCount());
      new TreeMap<>(area.tags())
          .forEach((key, value) -> coded.addKeys(index(key)).addVals(index(value)));
      long last = 0;
      for (long way : Stream.concat(area.outer().stream(), area.inner().stream()).toList()) {
        coded.addRolesSid(index(coded.getMemidsCount() < area.outer().size() ? "outer" : "inner"));
        coded.addMemids(way - last).addTypes(Osmformat.Relation.MemberType.WAY);
        last = way;
      }
      group.addRelations(coded);
    }
  }

  private int index(String text) {
    int next = strings.size();
    return strings.computeIfAbsent(text, unknown -> next);
  }

  private void blob(String type, MessageLite content) throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (OutputStream deflater = new DeflaterOutputStream(packed)) {
      content.writeTo(deflater);
    }
    Fileformat.Blob blob =
        Fileformat.Blob.newBuilder()
            .setRawSize(content.getSerializedSize())
            .setZlibData(packed.toByteString())
            .build();
    Fileformat.BlobHeader header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.getSerializedSize())
            .build();
    out.writeInt(header.getSerializedSize());
    header.writeTo(out);
    blob.writeTo(out);
  }
}
