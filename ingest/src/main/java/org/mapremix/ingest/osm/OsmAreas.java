package org.mapremix.ingest.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Shapes;

/** The areas that closed ways and multipolygons outline, in degrees. */
final class OsmAreas {
  /** What reaches farther out of the box is to be cut, which takes a polygon. */
  private static final double NEAR_METRES = 50_000;

  /** Metres beyond the extract's box that a cut area reaches, to cover the cells on its edge. */
  private static final double OVERHANG = 60;

  /**
   * @param shape polygons or the lines around them; empty if the file lacks too much of the outline
   *     to close it
   * @param cut whether it was closed along the edge of the extract
   */
  record Area(Geometry shape, Tags tags, boolean cut) {}

  private final OsmObjects objects;
  private final Bounds box;
  private final Bounds near;
  private final Predicate<Tags> painted;
  private final Optional<CutAreas> cutAreas;
  private final List<Area> areas = new ArrayList<>();

  /** Ways that only repeat the tags of a multipolygon that they belong to. */
  private final IdSet outlines = new IdSet();

  private OsmAreas(OsmObjects objects, Bounds box, Predicate<Tags> painted) {
    this.painted = painted;
    this.objects = objects;
    this.box = box;
    near = box.widened(NEAR_METRES);
    Extent extent = objects.extent();
    cutAreas =
        extent
            .declared()
            .or(extent::ofNodes)
            .flatMap(covered -> covered.widened(OVERHANG).intersection(box))
            .map(frame -> new CutAreas(objects, frame));
  }

  /**
   * The areas that reach into a box and whose tags are wanted.
   *
   * @param painted which of them need no polygons, but only lines that enclose them
   */
  static List<Area> of(
      OsmObjects objects, Bounds box, Predicate<Tags> wanted, Predicate<Tags> painted) {
    OsmAreas found = new OsmAreas(objects, box, painted);
    objects.multipolygons().forEach(relation -> found.add(relation, wanted));
    for (OsmWay way : objects.ways()) {
      if (way.closed() && wanted.test(way.tags()) && !found.outlines.contains(way.id())) {
        found.add(found.stretches(new long[] {way.id()}), List.of(), way.tags());
      }
    }
    return found.areas;
  }

  /** Until 2017 an area's tags could stand on its outer ways and not on the relation. */
  private void add(Multipolygon relation, Predicate<Tags> wanted) {
    Tags tags =
        relation.tags().isEmpty()
            ? members(relation.outer())
                .map(OsmWay::tags)
                .filter(wanted)
                .findFirst()
                .orElse(Tags.NONE)
            : relation.tags();
    if (wanted.test(tags)) {
      Stream.concat(members(relation.outer()), members(relation.inner()))
          .filter(way -> way.tags().equals(tags))
          .forEach(way -> outlines.add(way.id()));
      add(stretches(relation.outer()), stretches(relation.inner()), tags);
    }
  }

  private void add(List<Coordinate[]> outer, List<Coordinate[]> inner, Tags tags) {
    Envelope reach = new Envelope();
    outer.forEach(points -> reach.expandToInclude(CoordinateArrays.envelope(points)));
    if (!reach.isNull() && box.intersects(Bounds.of(reach))) {
      List<Coordinate[]> all = Stream.concat(outer.stream(), inner.stream()).toList();
      boolean linesWillDo =
          painted.test(tags) && near.envelope().covers(reach) && RingAssembly.closes(all);
      Optional<Geometry> cut =
          TagRules.isBuilding(tags) || RingAssembly.closes(outer)
              ? Optional.empty()
              : cutAreas.flatMap(
                  edge -> edge.close(outer, inner, TagRules.cover(tags) == Cover.WATER));
      Geometry shape =
          cut.orElseGet(() -> linesWillDo ? lines(all) : RingAssembly.area(outer, inner));
      areas.add(new Area(shape, tags, cut.isPresent()));
    }
  }

  private static Geometry lines(List<Coordinate[]> ways) {
    return Shapes.FACTORY.createMultiLineString(
        ways.stream().map(Shapes.FACTORY::createLineString).toArray(LineString[]::new));
  }

  private Stream<OsmWay> members(long[] ways) {
    return Arrays.stream(ways).boxed().flatMap(id -> objects.find(id).stream());
  }

  private List<Coordinate[]> stretches(long[] ways) {
    return members(ways)
        .flatMap(way -> objects.locations().stretches(way.nodes()).stream())
        .toList();
  }
}
