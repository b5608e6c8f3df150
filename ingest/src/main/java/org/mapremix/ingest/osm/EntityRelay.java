package org.mapremix.ingest.osm;

import java.util.List;
import java.util.Map;
import org.mapremix.core.BadInputException;
import org.openstreetmap.osmosis.core.container.v0_6.EntityContainer;
import org.openstreetmap.osmosis.core.domain.v0_6.Entity;
import org.openstreetmap.osmosis.core.domain.v0_6.EntityType;
import org.openstreetmap.osmosis.core.domain.v0_6.Node;
import org.openstreetmap.osmosis.core.domain.v0_6.Relation;
import org.openstreetmap.osmosis.core.domain.v0_6.RelationMember;
import org.openstreetmap.osmosis.core.domain.v0_6.Way;
import org.openstreetmap.osmosis.core.domain.v0_6.WayNode;
import org.openstreetmap.osmosis.core.task.v0_6.Sink;

/** Hands Osmosis's entities to a listener, with only what a map needs of them. */
record EntityRelay(OsmListener listener) implements Sink {
  @Override
  public void process(EntityContainer container) {
    Entity entity = container.getEntity();
    if (entity instanceof Node node) {
      locate(node.getId(), node.getLongitude(), node.getLatitude());
    } else if (entity instanceof Way way) {
      relay(way);
    } else if (entity instanceof Relation relation && isMultipolygon(relation)) {
      listener.multipolygon(
          new Multipolygon(
              relation.getId(),
              ways(relation, false),
              ways(relation, true),
              Tags.of(relation.getTags())));
    }
  }

  void locate(long node, double lon, double lat) {
    if (!onEarth(lon, lat)) {
      throw new BadInputException("node " + node + " is not on Earth: " + lon + ", " + lat);
    }
    listener.node(node, lon, lat);
  }

  /** Osmosis gives 0, 0 for a way without locations, and osmium 214° for one it did not find. */
  private void relay(Way way) {
    List<WayNode> nodes = way.getWayNodes();
    long[] ids = new long[nodes.size()];
    for (int i = 0; i < ids.length; i++) {
      WayNode node = nodes.get(i);
      ids[i] = node.getNodeId();
      double lon = node.getLongitude();
      double lat = node.getLatitude();
      if ((lon != 0 || lat != 0) && onEarth(lon, lat)) {
        listener.node(ids[i], lon, lat);
      }
    }
    listener.way(new OsmWay(way.getId(), ids, Tags.of(way.getTags())));
  }

  private static boolean onEarth(double lon, double lat) {
    return Math.abs(lon) <= 180.000001 && Math.abs(lat) <= 90;
  }

  private static boolean isMultipolygon(Relation relation) {
    return relation.getTags().stream()
        .anyMatch(tag -> tag.getKey().equals("type") && tag.getValue().equals("multipolygon"));
  }

  private static long[] ways(Relation relation, boolean inner) {
    return relation.getMembers().stream()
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
