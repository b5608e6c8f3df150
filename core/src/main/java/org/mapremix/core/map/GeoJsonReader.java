package org.mapremix.core.map;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Shapes;

/**
 * Streams a feature collection into map metres. A multi-part geometry, as GIS editors save them,
 * becomes one feature for each part.
 */
final class GeoJsonReader {
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER).build();

  private final GridProjection projection;

  GeoJsonReader(GridProjection projection) {
    this.projection = projection;
  }

  <T> List<T> points(Path file, BiFunction<Coordinate, JsonNode, T> feature) {
    return read(file, "Point", this::point, feature);
  }

  <T> List<T> lines(Path file, BiFunction<LineString, JsonNode, T> feature) {
    return read(file, "LineString", json -> Shapes.FACTORY.createLineString(points(json)), feature);
  }

  <T> List<T> polygons(Path file, BiFunction<Polygon, JsonNode, T> feature) {
    return read(file, "Polygon", this::polygon, feature);
  }

  private static <G, T> List<T> read(
      Path file, String type, Function<JsonNode, G> shape, BiFunction<G, JsonNode, T> feature) {
    BadInputException.requireFile(file);
    List<T> features = new ArrayList<>();
    try (JsonParser json = JSON.createParser(file.toFile())) {
      seekFeatures(json);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        JsonNode node = JSON.readTree(json);
        for (JsonNode part : parts(node.path("geometry"), type)) {
          features.add(feature.apply(shape.apply(part), node.path("properties")));
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(file, "the GeoJSON is truncated or damaged", e);
    } catch (IllegalArgumentException e) {
      throw BadInputException.of(file, e.getMessage(), e);
    }
    return List.copyOf(features);
  }

  private static void seekFeatures(JsonParser json) throws IOException {
    if (json.nextToken() == JsonToken.START_OBJECT) {
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        if (json.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
          return;
        }
        json.skipChildren();
      }
    }
    throw new IllegalArgumentException("not a GeoJSON feature collection");
  }

  private static Iterable<JsonNode> parts(JsonNode geometry, String type) {
    String found = geometry.path("type").asText();
    if (found.equals(type)) {
      return List.of(geometry.path("coordinates"));
    }
    if (found.equals("Multi" + type) || geometry.isNull()) {
      return geometry.path("coordinates");
    }
    throw new IllegalArgumentException("it holds a feature that is not a " + type);
  }

  private Polygon polygon(JsonNode rings) {
    LinearRing[] holes = new LinearRing[Math.max(0, rings.size() - 1)];
    for (int i = 0; i < holes.length; i++) {
      holes[i] = Shapes.FACTORY.createLinearRing(points(rings.path(i + 1)));
    }
    return Shapes.FACTORY.createPolygon(
        Shapes.FACTORY.createLinearRing(points(rings.path(0))), holes);
  }

  private Coordinate[] points(JsonNode positions) {
    Coordinate[] points = new Coordinate[positions.size()];
    for (int i = 0; i < points.length; i++) {
      points[i] = point(positions.path(i));
    }
    return points;
  }

  private Coordinate point(JsonNode position) {
    Coordinate point =
        projection.toMap(
            position.path(0).asDouble(Double.NaN), position.path(1).asDouble(Double.NaN));
    if (!point.isValid()) {
      throw new IllegalArgumentException("it holds a position that is not in degrees");
    }
    return point;
  }
}
