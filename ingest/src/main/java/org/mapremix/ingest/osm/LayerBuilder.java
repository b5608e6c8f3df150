package org.mapremix.ingest.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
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
  private int brokenWays;
  private int openAreas;
  private int cutAreas;

  private LayerBuilder(Locations locations, Grid grid) {
    this.locations = locations;
    this.clip = new GridClip(grid);
  }

  static OsmLayers build(OsmObjects objects, Grid grid) {
    LayerBuilder builder = new LayerBuilder(objects.locations(), grid);
    objects.ways().forEach(builder::addLines);
    OsmAreas.of(objects, builder.clip.box(), TagRules::isArea, TagRules::isOnlyCover)
        .forEach(builder::addArea);
    return builder.layers();
  }

  private OsmLayers layers() {
    Features features =
        new Features(
            List.copyOf(rivers), List.copyOf(roads), List.copyOf(buildings), List.copyOf(lakes));
    return new OsmLayers(
        features, List.copyOf(patches), List.copyOf(coastline), brokenWays, openAreas, cutAreas);
  }

  private void addLines(OsmWay way) {
    Tags tags = way.tags();
    Optional<RoadClass> roadClass = TagRules.roadClass(tags);
    OptionalDouble riverWidth = TagRules.waterwayWidth(tags);
    if (roadClass.isEmpty() && riverWidth.isEmpty() && !TagRules.isCoastline(tags)) {
      return;
    }
    List<LineString> lines =
        locations.stretches(way.nodes()).stream().flatMap(run -> clip.lines(run).stream()).toList();
    for (LineString line : lines) {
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
        buildings.add(new Building(outline, TagRules.buildingHeight(area.tags())));
      } else if (cover == Cover.WATER) {
        lakes.add(new WaterBody(outline, false));
      } else {
        patches.add(new OsmLayers.Patch(outline.getBoundary(), cover));
      }
    }
  }
}
