package org.mapremix.core.map;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Track;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.Grid;

/** The files of a map folder that hold its features, and the properties of each. */
final class FeatureFiles {
  private static final String RIVERS = "rivers.geojson";
  private static final String ROADS = "roads.geojson";
  private static final String BUILDINGS = "buildings.geojson";
  private static final String WATER = "water.geojson";
  private static final String RAILWAYS = "railways.geojson";
  private static final String TRACKS = "tracks.geojson";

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
        (building, json) -> {
          metres("height", building.height(), json);
          if (building.kind() != BuildingKind.UNKNOWN) {
            json.writeStringField("kind", building.kind().tag());
          }
        });
    writer.write(
        folder.resolve(WATER),
        features.water(),
        WaterBody::outline,
        (body, json) -> json.writeStringField("kind", body.sea() ? "sea" : "lake"));
    TreeFile.write(features.trees(), grid, folder);
    writer.write(
        folder.resolve(RAILWAYS),
        features.railways(),
        Railway::line,
        (railway, json) -> {
          json.writeBooleanField("bridge", railway.bridge());
          json.writeBooleanField("tunnel", railway.tunnel());
        });
    writer.write(folder.resolve(TRACKS), features.tracks(), Track::line, (track, json) -> {});
    PlaceFile.write(features.places(), grid, folder);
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
        reader.polygons(folder.resolve(BUILDINGS), FeatureFiles::building),
        reader.polygons(
            folder.resolve(WATER),
            (outline, json) -> new WaterBody(outline, json.path("kind").asText().equals("sea"))),
        TreeFile.read(grid, folder),
        linesIfAny(
            reader,
            folder.resolve(RAILWAYS),
            (line, json) ->
                new Railway(
                    line, json.path("bridge").asBoolean(), json.path("tunnel").asBoolean())),
        linesIfAny(reader, folder.resolve(TRACKS), (line, json) -> new Track(line)),
        PlaceFile.read(grid, folder));
  }

  /** The constant whose name in lower case is {@code tag}. */
  static <T extends Enum<T>> T constant(Class<T> type, String tag, String what) {
    return find(type, tag)
        .orElseThrow(() -> new IllegalArgumentException("unknown " + what + " '" + tag + "'"));
  }

  private static <T extends Enum<T>> Optional<T> find(Class<T> type, String tag) {
    return Arrays.stream(type.getEnumConstants())
        .filter(known -> known.name().toLowerCase(Locale.ROOT).equals(tag))
        .findFirst();
  }

  private static <T> List<T> linesIfAny(
      GeoJsonReader reader, Path file, BiFunction<LineString, JsonNode, T> feature) {
    return Files.exists(file) ? reader.lines(file, feature) : List.of();
  }

  /** Users add properties in a GIS, so a {@code kind} of their own is no error. */
  private static Building building(Polygon footprint, JsonNode json) {
    BuildingKind kind =
        find(BuildingKind.class, json.path("kind").asText()).orElse(BuildingKind.UNKNOWN);
    return new Building(footprint, json.path("height").asDouble(), kind);
  }

  private static void describe(Road road, JsonGenerator json) throws IOException {
    json.writeStringField("class", road.roadClass().tag());
    metres("width", road.width(), json);
    json.writeBooleanField("bridge", road.bridge());
    json.writeBooleanField("tunnel", road.tunnel());
    json.writeBooleanField("drawn", road.drawn());
  }

  private static Road road(LineString line, JsonNode json) {
    RoadClass roadClass = constant(RoadClass.class, json.path("class").asText(), "road class");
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
