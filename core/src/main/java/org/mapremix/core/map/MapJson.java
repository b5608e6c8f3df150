package org.mapremix.core.map;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Grid;

/** A map folder's {@code map.json}: the grid, the credits, and details in alphabetical order. */
final class MapJson {
  static final String NAME = "map.json";

  private static final int FORMAT = 1;
  private static final long MAX_BYTES = 16 << 20;
  private static final String EPSG = "EPSG:";
  private static final List<String> OWN_KEYS =
      List.of("format", "width", "height", "cell", "crs", "west", "north", "attribution");
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS).build();

  private MapJson() {}

  static void write(Grid grid, MapInfo info, Path file) throws IOException {
    ObjectNode json = JSON.createObjectNode();
    json.put("format", FORMAT).put("width", grid.width()).put("height", grid.height());
    json.put("cell", grid.cell()).put("crs", EPSG + grid.epsg());
    json.put("west", grid.west()).put("north", grid.north());
    json.putPOJO("attribution", info.attribution());
    Map<String, Object> details = new TreeMap<>(info.details());
    OWN_KEYS.forEach(details::remove);
    details.forEach(json::putPOJO);
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    Files.writeString(file, JSON.writer(layout).writeValueAsString(json) + "\n");
  }

  static MapFolder.Description read(Path file) {
    ObjectNode json = parse(file);
    Grid grid = grid(json, file);
    List<String> attribution =
        json.path("attribution").valueStream().map(JsonNode::asText).toList();
    Map<String, Object> details =
        JSON.convertValue(json.remove(OWN_KEYS), new TypeReference<TreeMap<String, Object>>() {});
    return new MapFolder.Description(
        grid, new MapInfo(attribution, Collections.unmodifiableMap(details)));
  }

  private static ObjectNode parse(Path file) {
    BadInputException.requireFile(file);
    JsonNode json;
    try {
      json = Files.size(file) > MAX_BYTES ? JSON.nullNode() : JSON.readTree(file.toFile());
    } catch (IOException e) {
      throw BadInputException.of(file, "the JSON is truncated or damaged", e);
    }
    int format = json.path("format").asInt();
    if (format > FORMAT) {
      throw BadInputException.of(
          file, "the map has format " + format + ", which needs a newer mapremix");
    }
    if (format != FORMAT) {
      throw BadInputException.of(file, "not written by mapremix: it has no format number");
    }
    return (ObjectNode) json;
  }

  private static Grid grid(JsonNode json, Path file) {
    int width = json.path("width").asInt();
    int height = json.path("height").asInt();
    double cell = json.path("cell").asDouble();
    double west = json.path("west").asDouble(Double.NaN);
    double north = json.path("north").asDouble(Double.NaN);
    String crs = json.path("crs").asText();
    if (Math.min(width, height) < 1 || Math.max(width, height) > Grid.MAX_SIDE) {
      throw BadInputException.of(file, "width and height must be from 1 to " + Grid.MAX_SIDE);
    }
    if (cell <= 0 || !Double.isFinite(cell + west + north) || !crs.matches(EPSG + "\\d{4,5}")) {
      throw BadInputException.of(file, "cell, west, north or crs is missing or wrong");
    }
    int epsg = Integer.parseInt(crs.substring(EPSG.length()));
    try {
      if (Crs.epsg(epsg).geographic()) {
        throw new BadInputException(crs + " is not in metres");
      }
    } catch (BadInputException e) {
      throw BadInputException.of(file, e.getMessage(), e);
    }
    return new Grid(width, height, cell, west, north, epsg);
  }
}
