package org.mapremix.core.map;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.Grid;

/** The files of a map folder that hold its features, and the properties of each. */
final class FeatureFiles {
  private static final String RIVERS = "rivers.geojson";
  private static final String ROADS = "roads.geojson";
  private static final String BUILDINGS = "buildings.geojson";
  private static final String WATER = "water.geojson";

  private FeatureFiles() {}

  static void write(Features features, Grid grid, Path folder) throws IOException {
    GeoJsonWriter writer = new GeoJsonWriter(new GridProjection(grid));
    writer.write(
        folder.resolve(RIVERS),
        features.rivers(),
        River::line,
        (river, json) -> {
          metres("width", river.width(), json);
          json.writeBooleanField("drawn", river.drawn());
          json.writeBooleanField("dry", river.dry());
        });
    writer.write(folder.resolve(ROADS), features.roads(), Road::line, FeatureFiles::describe);
    writer.write(
        folder.resolve(BUILDINGS),
        features.buildings(),
        Building::footprint,
        (building, json) -> metres("height", building.height(), json));
    writer.write(
        folder.resolve(WATER),
        features.water(),
        WaterBody::outline,
        (body, json) -> json.writeStringField("kind", body.sea() ? "sea" : "lake"));
    TreeFile.write(features.trees(), grid, folder);
  }

  static Features read(Grid grid, Path folder) {
    GeoJsonReader reader = new GeoJsonReader(new GridProjection(grid));
    return new Features(
        reader.lines(
            folder.resolve(RIVERS),
            (line, json) ->
                new River(
                    line,
                    json.path("width").asDouble(),
                    json.path("drawn").asBoolean(),
                    json.path("dry").asBoolean())),
        reader.lines(folder.resolve(ROADS), FeatureFiles::road),
        reader.polygons(
            folder.resolve(BUILDINGS),
            (footprint, json) -> new Building(footprint, json.path("height").asDouble())),
        reader.polygons(
            folder.resolve(WATER),
            (outline, json) -> new WaterBody(outline, json.path("kind").asText().equals("sea"))),
        TreeFile.read(grid, folder));
  }

  private static void describe(Road road, JsonGenerator json) throws IOException {
    json.writeStringField("class", road.roadClass().tag());
    metres("width", road.width(), json);
    json.writeBooleanField("bridge", road.bridge());
    json.writeBooleanField("tunnel", road.tunnel());
    json.writeBooleanField("drawn", road.drawn());
  }

  private static Road road(LineString line, JsonNode json) {
    String tag = json.path("class").asText();
    RoadClass roadClass =
        Arrays.stream(RoadClass.values())
            .filter(known -> known.tag().equals(tag))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("unknown road class '" + tag + "'"));
    return new Road(
        line,
        roadClass,
        json.path("width").asDouble(roadClass.width()),
        json.path("bridge").asBoolean(),
        json.path("tunnel").asBoolean(),
        json.path("drawn").asBoolean());
  }

  private static void metres(String name, double value, JsonGenerator json) throws IOException {
    json.writeNumberField(name, Math.round(value * 100) / 100.0);
  }
}
