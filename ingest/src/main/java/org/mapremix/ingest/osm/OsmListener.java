package org.mapremix.ingest.osm;

import org.mapremix.core.crs.Bounds;

/** Hears the objects of an OSM file, in the file's order. An object may come more than once. */
interface OsmListener {
  /** A box that the file says it covers. */
  default void bounds(Bounds box) {}

  /** Also called just before a way for each location that the way itself carries. */
  default void node(long id, double lon, double lat) {}

  default void way(OsmWay way) {}

  default void multipolygon(Multipolygon relation) {}

  /** Follows the node, way or multipolygon itself, if that is a named place. */
  default void namedNode(long id, Label label, double lon, double lat) {}

  default void namedWay(long id, Label label) {}

  default void namedMultipolygon(Multipolygon relation, Label label) {}
}
