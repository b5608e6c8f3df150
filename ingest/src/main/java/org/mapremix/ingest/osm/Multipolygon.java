package org.mapremix.ingest.osm;

/**
 * A relation that outlines an area.
 *
 * @param outer ids of the member ways with any role but {@code inner}
 */
record Multipolygon(long id, long[] outer, long[] inner, Tags tags) {}
