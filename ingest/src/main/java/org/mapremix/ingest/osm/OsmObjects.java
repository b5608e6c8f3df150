package org.mapremix.ingest.osm;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.mapremix.core.crs.Bounds;

/**
 * The ways, multipolygons and node locations of a file, in memory and in the order of their ids.
 */
final class OsmObjects implements OsmListener {
  private final Extent extent = new Extent();
  private final Locations locations = new Locations();
  private final Map<Long, OsmWay> ways = new TreeMap<>();
  private final Map<Long, Multipolygon> relations = new TreeMap<>();
  private final OsmPlaces places = new OsmPlaces();
  private final Bounds namesWithin;
  private final LongPredicate wantsWay;
  private final LongPredicate wantsRelation;
  private LongPredicate wantsNode;

  private OsmObjects(
      Bounds namesWithin,
      LongPredicate wantsNode,
      LongPredicate wantsWay,
      LongPredicate wantsRelation) {
    this.namesWithin = namesWithin;
    this.wantsNode = wantsNode;
    this.wantsWay = wantsWay;
    this.wantsRelation = wantsRelation;
  }

  /** Everything, in one scan. */
  static OsmObjects all(OsmFile file) {
    OsmObjects objects =
        new OsmObjects(new Bounds(-180, -90, 180, 90), id -> true, id -> true, id -> true);
    file.scan(objects);
    return objects;
  }

  /** What has a node in the box, complete. Memory follows the box and not the file. */
  static OsmObjects near(OsmFile file, Bounds box) {
    Selection selection = Selection.of(file, box);
    OsmObjects objects =
        new OsmObjects(box, id -> false, selection::hasWay, selection::hasRelation);
    file.scan(objects);
    IdSet needed = new IdSet();
    objects.ways().forEach(way -> needed.addAll(way.nodes()));
    objects.wantsNode = needed::contains;
    file.scan(objects);
    return objects;
  }

  Extent extent() {
    return extent;
  }

  Locations locations() {
    return locations;
  }

  OsmPlaces places() {
    return places;
  }

  Collection<OsmWay> ways() {
    return ways.values();
  }

  Optional<OsmWay> find(long way) {
    return Optional.ofNullable(ways.get(way));
  }

  Collection<Multipolygon> multipolygons() {
    return relations.values();
  }

  @Override
  public void bounds(Bounds box) {
    extent.bounds(box);
  }

  @Override
  public void node(long id, double lon, double lat) {
    extent.node(id, lon, lat);
    if (wantsNode.test(id)) {
      locations.put(id, lon, lat);
    }
  }

  /** Overpass repeats a way without its tags, or without its nodes. */
  @Override
  public void way(OsmWay way) {
    if (wantsWay.test(way.id())) {
      ways.merge(
          way.id(),
          way,
          (known, again) ->
              new OsmWay(
                  known.id(),
                  known.nodes().length == 0 ? again.nodes() : known.nodes(),
                  known.tags().isEmpty() ? again.tags() : known.tags()));
    }
  }

  @Override
  public void multipolygon(Multipolygon relation) {
    if (wantsRelation.test(relation.id())) {
      relations.putIfAbsent(relation.id(), relation);
    }
  }

  @Override
  public void namedNode(long id, Label label, double lon, double lat) {
    if (namesWithin.contains(lon, lat)) {
      places.node(id, label, lon, lat);
    }
  }

  @Override
  public void namedWay(long id, Label label) {
    if (wantsWay.test(id)) {
      places.way(id, label);
    }
  }

  @Override
  public void namedMultipolygon(Multipolygon relation, Label label) {
    if (wantsRelation.test(relation.id())) {
      places.relation(relation, label);
    }
  }
}
