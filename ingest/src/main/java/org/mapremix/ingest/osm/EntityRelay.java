package org.mapremix.ingest.osm;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.mapremix.core.BadInputException;
import org.openstreetmap.osmosis.core.container.v0_6.EntityContainer;
import org.openstreetmap.osmosis.core.domain.v0_6.Entity;
import org.openstreetmap.osmosis.core.domain.v0_6.EntityType;
import org.openstreetmap.osmosis.core.domain.v0_6.Node;
import org.openstreetmap.osmosis.core.domain.v0_6.Relation;
import org.openstreetmap.osmosis.core.domain.v0_6.RelationMember;
import org.openstreetmap.osmosis.core.domain.v0_6.Tag;
import org.openstreetmap.osmosis.core.domain.v0_6.Way;
import org.openstreetmap.osmosis.core.domain.v0_6.WayNode;
import org.openstreetmap.osmosis.core.task.v0_6.Sink;

/** Hands the objects of a file to a listener, with only what a map needs of them. */
record EntityRelay(OsmListener listener) implements Sink {
  @Override
  public void process(EntityContainer container) {
    Entity entity = container.getEntity();
    if (entity instanceof Node node) {
      node(node.getId(), node.getLongitude(), node.getLatitude(), node.getTags());
    } else if (entity instanceof Way way) {
      relay(way);
    } else if (entity instanceof Relation relation) {
      relation(relation.getId(), relation.getMembers(), relation.getTags());
    }
  }

  void relation(long id, List<RelationMember> members, Collection<Tag> tags) {
    if (tags.stream()
        .anyMatch(tag -> tag.getKey().equals("type") && tag.getValue().equals("multipolygon"))) {
      Multipolygon area =
          new Multipolygon(id, ways(members, false), ways(members, true), Tags.of(tags));
      listener.multipolygon(area);
      Label.of(tags).ifPresent(label -> listener.namedMultipolygon(area, label));
    }
  }

  void node(long id, double lon, double lat, Collection<Tag> tags) {
    locate(id, lon, lat);
    Label.of(tags).ifPresent(label -> listener.namedNode(id, label, lon, lat));
  }

  void way(long id, long[] nodes, Collection<Tag> tags) {
    listener.way(new OsmWay(id, nodes, Tags.of(tags)));
    Label.of(tags).ifPresent(label -> listener.namedWay(id, label));
  }

  void locate(long node, double lon, double lat) {
    if (!onEarth(lon, lat)) {
      throw new BadInputException("node " + node + " is not on Earth: " + lon + ", " + lat);
    }
    listener.node(node, lon, lat);
  }

  /** For a location that they did not find, Osmosis writes 0, 0 and osmium 214°. */
  void locateOnWay(long node, double lon, double lat) {
    if ((lon != 0 || lat != 0) && onEarth(lon, lat)) {
      listener.node(node, lon, lat);
    }
  }

  private void relay(Way way) {
    long[] nodes = way.getWayNodes().stream().mapToLong(WayNode::getNodeId).toArray();
    way(way.getId(), nodes, way.getTags());
  }

  private static boolean onEarth(double lon, double lat) {
    return Math.abs(lon) <= 180.000001 && Math.abs(lat) <= 90;
  }

  private static long[] ways(List<RelationMember> members, boolean inner) {
    return members.stream()
        .filter(member -> member.getMemberType() == EntityType.Way)
        .filter(member -> member.getMemberRole().equals("inner") == inner)
        .mapToLong(RelationMember::getMemberId)
        .distinct()
        .toArray();
  }

  @Override
  public void initialize(Map<String, Object> metadata) {}

  @Override
  public void complete() {}

  @Override
  public void close() {}
}
