package org.mapremix.ingest.osm;

import org.mapremix.core.crs.Bounds;

/**
 * Finds the ways and multipolygons of a large file that have a node in a box, keeping only their
 * ids. A sorted file takes one scan; one in another order is scanned again until nothing is missed.
 */
final class Selection implements OsmListener {
  private final Bounds box;
  private final IdSet nodes = new IdSet();
  private final IdSet ways = new IdSet();
  private final IdSet members = new IdSet();
  private final IdSet relations = new IdSet();
  private boolean pastNodes;
  private boolean pastWays;
  private boolean outOfOrder;

  private Selection(Bounds box) {
    this.box = box;
  }

  static Selection of(OsmFile file, Bounds box) {
    Selection selection = new Selection(box);
    do {
      selection.pastNodes = false;
      selection.pastWays = false;
      selection.outOfOrder = false;
      file.scan(selection);
    } while (selection.outOfOrder);
    return selection;
  }

  boolean hasWay(long id) {
    return ways.contains(id) || members.contains(id);
  }

  boolean hasRelation(long id) {
    return relations.contains(id);
  }

  @Override
  public void node(long id, double lon, double lat) {
    if (box.contains(lon, lat) && nodes.add(id)) {
      outOfOrder |= pastNodes;
    }
  }

  @Override
  public void way(OsmWay way) {
    pastNodes = true;
    if (nodes.containsAny(way.nodes()) && ways.add(way.id())) {
      outOfOrder |= pastWays;
    }
  }

  @Override
  public void multipolygon(Multipolygon relation) {
    pastWays = true;
    boolean drawn = relation.tags().isEmpty() || TagRules.isArea(relation.tags());
    if (drawn && (ways.containsAny(relation.outer()) || ways.containsAny(relation.inner()))) {
      relations.add(relation.id());
      members.addAll(relation.outer());
      members.addAll(relation.inner());
    }
  }
}
