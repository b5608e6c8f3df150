package org.mapremix.ingest.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openstreetmap.osmosis.core.domain.v0_6.EntityType;
import org.openstreetmap.osmosis.core.domain.v0_6.RelationMember;
import org.openstreetmap.osmosis.core.domain.v0_6.Tag;

/**
 * Hands the objects of one unpacked PBF block to a listener. Nine objects in ten are dense nodes,
 * and those are read straight from the bytes: a large file then leaves little garbage.
 */
final class PbfBlock {
  private static final double NANODEGREES = 1e9;

  private final EntityRelay relay;
  private final List<ByteString> groups = new ArrayList<>();
  private final Osmformat.PrimitiveBlock frame;
  private final String[] strings;

  private PbfBlock(ByteString block, EntityRelay relay) throws IOException {
    this.relay = relay;
    Osmformat.PrimitiveBlock.Builder rest = Osmformat.PrimitiveBlock.newBuilder();
    CodedInputStream in = open(block);
    for (int start = 0; !in.isAtEnd(); start = in.getTotalBytesRead()) {
      int tag = in.readTag();
      if (WireFormat.getTagFieldNumber(tag)
          == Osmformat.PrimitiveBlock.PRIMITIVEGROUP_FIELD_NUMBER) {
        groups.add(in.readBytes());
      } else {
        in.skipField(tag);
        rest.mergeFrom(block.substring(start, in.getTotalBytesRead()));
      }
    }
    frame = rest.buildPartial();
    strings = new String[frame.getStringtable().getSCount()];
  }

  static void relay(ByteString bytes, EntityRelay relay) throws IOException {
    try {
      PbfBlock block = new PbfBlock(bytes, relay);
      for (ByteString group : block.groups) {
        block.group(open(group));
      }
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("the lists of a block do not agree", e);
    }
  }

  private void group(CodedInputStream in) throws IOException {
    while (!in.isAtEnd()) {
      int tag = in.readTag();
      switch (WireFormat.getTagFieldNumber(tag)) {
        case Osmformat.PrimitiveGroup.DENSE_FIELD_NUMBER -> denseNodes(open(in.readBytes()));
        case Osmformat.PrimitiveGroup.NODES_FIELD_NUMBER ->
            node(Osmformat.Node.parseFrom(in.readBytes()));
        case Osmformat.PrimitiveGroup.WAYS_FIELD_NUMBER ->
            way(Osmformat.Way.parseFrom(in.readBytes()));
        case Osmformat.PrimitiveGroup.RELATIONS_FIELD_NUMBER ->
            relation(Osmformat.Relation.parseFrom(in.readBytes()));
        default -> in.skipField(tag);
      }
    }
  }

  private void denseNodes(CodedInputStream in) throws IOException {
    ByteString[] fields = lists(in, Osmformat.DenseNodes.KEYS_VALS_FIELD_NUMBER);
    CodedInputStream ids = open(fields[Osmformat.DenseNodes.ID_FIELD_NUMBER]);
    CodedInputStream lons = open(fields[Osmformat.DenseNodes.LON_FIELD_NUMBER]);
    CodedInputStream lats = open(fields[Osmformat.DenseNodes.LAT_FIELD_NUMBER]);
    CodedInputStream tags = open(fields[Osmformat.DenseNodes.KEYS_VALS_FIELD_NUMBER]);
    long id = 0;
    long lon = 0;
    long lat = 0;
    while (!ids.isAtEnd()) {
      id += ids.readSInt64();
      lon += lons.readSInt64();
      lat += lats.readSInt64();
      int key = tags.isAtEnd() ? 0 : tags.readInt32();
      if (key == 0) {
        relay.locate(id, lon(lon), lat(lat));
      } else {
        relay.node(id, lon(lon), lat(lat), denseTags(key, tags));
      }
    }
  }

  /** The tags of one dense node end at a key of 0. */
  private List<Tag> denseTags(int firstKey, CodedInputStream in) throws IOException {
    List<Tag> tags = new ArrayList<>();
    for (int key = firstKey; key != 0; key = in.isAtEnd() ? 0 : in.readInt32()) {
      tags.add(new Tag(string(key), string(in.readInt32())));
    }
    return tags;
  }

  private void node(Osmformat.Node node) {
    relay.node(
        node.getId(),
        lon(node.getLon()),
        lat(node.getLat()),
        tags(node.getKeysList(), node.getValsList()));
  }

  private void way(Osmformat.Way way) {
    long[] nodes = new long[way.getRefsCount()];
    long id = 0;
    long lon = 0;
    long lat = 0;
    for (int i = 0; i < nodes.length; i++) {
      id += way.getRefs(i);
      nodes[i] = id;
      if (way.getLonCount() > 0) {
        lon += way.getLon(i);
        lat += way.getLat(i);
        relay.locateOnWay(id, lon(lon), lat(lat));
      }
    }
    relay.way(way.getId(), nodes, tags(way.getKeysList(), way.getValsList()));
  }

  private void relation(Osmformat.Relation relation) {
    List<RelationMember> ways = new ArrayList<>();
    long id = 0;
    for (int i = 0; i < relation.getMemidsCount(); i++) {
      id += relation.getMemids(i);
      if (relation.getTypes(i) == Osmformat.Relation.MemberType.WAY) {
        ways.add(new RelationMember(id, EntityType.Way, string(relation.getRolesSid(i))));
      }
    }
    relay.relation(relation.getId(), ways, tags(relation.getKeysList(), relation.getValsList()));
  }

  private List<Tag> tags(List<Integer> keys, List<Integer> values) {
    List<Tag> tags = new ArrayList<>(keys.size());
    for (int i = 0; i < keys.size(); i++) {
      tags.add(new Tag(string(keys.get(i)), string(values.get(i))));
    }
    return tags;
  }

  private String string(int index) {
    if (strings[index] == null) {
      strings[index] = frame.getStringtable().getS(index).toStringUtf8();
    }
    return strings[index];
  }

  private double lon(long units) {
    return (frame.getLonOffset() + frame.getGranularity() * units) / NANODEGREES;
  }

  private double lat(long units) {
    return (frame.getLatOffset() + frame.getGranularity() * units) / NANODEGREES;
  }

  /** The bytes of a message's packed lists, by their field numbers up to {@code last}. */
  private static ByteString[] lists(CodedInputStream in, int last) throws IOException {
    ByteString[] fields = new ByteString[last + 1];
    Arrays.fill(fields, ByteString.EMPTY);
    while (!in.isAtEnd()) {
      int field = WireFormat.getTagFieldNumber(in.readTag());
      ByteString bytes = in.readBytes();
      if (field <= last) {
        fields[field] = fields[field].concat(bytes);
      }
    }
    return fields;
  }

  private static CodedInputStream open(ByteString bytes) {
    CodedInputStream in = bytes.newCodedInput();
    in.enableAliasing(true);
    return in;
  }
}
