package org.mapremix.ingest.osm;

/** A way: a line through nodes, or an area's outline. */
record OsmWay(long id, long[] nodes, Tags tags) {
  boolean closed() {
    return nodes.length > 3 && nodes[0] == nodes[nodes.length - 1];
  }
}
