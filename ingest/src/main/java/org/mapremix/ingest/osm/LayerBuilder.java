package org.mapremix.ingest.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Track;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.Grid;

/** Sorts OSM objects into the layers of one grid. */
final class LayerBuilder {
  private final Locations locations;
  private final GridClip clip;
  private final List<River> rivers = new ArrayList<>();
  private final List<Road> roads = new ArrayList<>();
  private final List<Building> buildings = new ArrayList<>();
  private final List<WaterBody> lakes = new ArrayList<>();
  private final List<OsmLayers.Patch> patches = new ArrayList<>();
  private final List<LineString> coastline = new ArrayList<>();
  private final List<Railway> railways = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();
  private final STRtree zones = new STRtree();
  private int brokenWays;
  private int openAreas;
  private int cutAreas;

  /** Land whose use tells the kind of its buildings. */
  private record Zone(Polygon outline, BuildingKind kind) {}

  private LayerBuilder(Locations locations, Grid grid) {
    this.locations = locations;
    this.clip = new GridClip(grid);
  }

  static OsmLayers build(OsmObjects objects, Grid grid) {
    LayerBuilder builder = new LayerBuilder(objects.locations(), grid);
    objects.ways().forEach(builder::addLines);
    OsmAreas.of(objects, builder.clip.box(), TagRules::isArea, TagRules::isOnlyCover)
        .forEach(builder::addArea);
    return builder.layers(objects.places().on(builder.clip, objects));
  }

  private OsmLayers layers(List<Place> places) {
    Features features =
        new Features(
                List.copyOf(rivers),
                List.copyOf(roads),
                buildings.stream().map(this::zoned).toList(),
                List.copyOf(lakes))
            .withRailways(List.copyOf(railways))
            .withTracks(List.copyOf(tracks))
            .withPlaces(places);
    return new OsmLayers(
        features, List.copyOf(patches), List.copyOf(coastline), brokenWays, openAreas, cutAreas);
  }

  private Building zoned(Building building) {
    if (building.kind() != BuildingKind.UNKNOWN) {
      return building;
    }
    Coordinate middle = building.footprint().getEnvelopeInternal().centre();
    List<?> near = zones.query(new Envelope(middle));
    return near.stream()
        .map(Zone.class::cast)
        .filter(zone -> SimplePointInAreaLocator.isContained(middle, zone.outline()))
        .min(Comparator.comparingDouble(zone -> zone.outline().getArea()))
        .map(zone -> new Building(building.footprint(), building.height(), zone.kind()))
        .orElse(building);
  }

  private void addLines(OsmWay way) {
    Tags tags = way.tags();
    Optional<RoadClass> roadClass = TagRules.roadClass(tags);
    OptionalDouble riverWidth = TagRules.waterwayWidth(tags);
    if (roadClass.isEmpty()
        && riverWidth.isEmpty()
        && !TagRules.isCoastline(tags)
        && !TagRules.isRailway(tags)
        && !TagRules.isTrack(tags)) {
      return;
    }
    List<LineString> lines =
        locations.stretches(way.nodes()).stream().flatMap(run -> clip.lines(run).stream()).toList();
    for (LineString line : lines) {
      if (TagRules.isRailway(tags)) {
        railways.add(new Railway(line, tags.flag("bridge"), tags.flag("tunnel")));
      }
      if (TagRules.isTrack(tags)) {
        tracks.add(new Track(line));
      }
      roadClass.ifPresent(known -> roads.add(TagRules.road(line, known, tags)));
      riverWidth.ifPresent(
          width ->
              rivers.add(new River(line, width, false, "yes".equals(tags.get("intermittent")))));
    }
    if (TagRules.isCoastline(tags)) {
      coastline.addAll(lines);
    }
    if (!lines.isEmpty() && !Arrays.stream(way.nodes()).allMatch(locations::has)) {
      brokenWays++;
    }
  }

  private void addArea(OsmAreas.Area area) {
    if (area.shape().isEmpty()) {
      openAreas++;
      return;
    }
    cutAreas += area.cut() ? 1 : 0;
    Cover cover = TagRules.cover(area.tags());
    if (area.shape() instanceof MultiLineString lines) {
      clip.whole(lines).ifPresent(border -> patches.add(new OsmLayers.Patch(border, cover)));
      return;
    }
    for (Polygon outline : clip.polygons(area.shape())) {
      if (TagRules.isBuilding(area.tags())) {
        buildings.add(
            new Building(
                outline, TagRules.buildingHeight(area.tags()), BuildingKinds.of(area.tags())));
      } else if (cover == Cover.WATER) {
        lakes.add(new WaterBody(outline, false));
      } else {
        patches.add(new OsmLayers.Patch(outline.getBoundary(), cover));
        if (BuildingKinds.on(area.tags()) != BuildingKind.UNKNOWN) {
          zones.insert(
              outline.getEnvelopeInternal(), new Zone(outline, BuildingKinds.on(area.tags())));
        }
      }
    }
  }
}
