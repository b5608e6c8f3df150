package org.mapremix.core.map;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.crs.GridProjection;

/** Streams points, lines and polygons in map metres to an RFC 7946 file, one feature to a line. */
final class GeoJsonWriter {
  private static final JsonFactory JSON = new JsonFactory();
  private static final int DECIMALS = 7;
  private static final double UNITS_PER_DEGREE = 1e7;

  /** Writes the fields of a feature's properties. */
  interface Properties<T> {
    void write(T feature, JsonGenerator json) throws IOException;
  }

  private final GridProjection projection;
  private final char[] digits = new char[32];

  GeoJsonWriter(GridProjection projection) {
    this.projection = projection;
  }

  <T> void write(Path file, List<T> features, Function<T, Geometry> shape, Properties<T> properties)
      throws IOException {
    try (JsonGenerator json =
        JSON.createGenerator(Files.newOutputStream(file), JsonEncoding.UTF8)) {
      json.setRootValueSeparator(null);
      json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[");
      String separator = "\n";
      for (T feature : features) {
        Geometry geometry = shape.apply(feature);
        if (geometry.isEmpty()) {
          continue;
        }
        json.writeRaw(separator);
        json.writeRaw("{\"type\":\"Feature\",\"properties\":");
        json.writeStartObject();
        properties.write(feature, json);
        json.writeEndObject();
        geometry(geometry, json);
        separator = ",\n";
      }
      json.writeRaw("\n]}\n");
    }
  }

  private void geometry(Geometry geometry, JsonGenerator json) throws IOException {
    if (geometry instanceof Polygon polygon) {
      json.writeRaw(",\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[");
      ring(polygon.getExteriorRing(), true, json);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        json.writeRaw(',');
        ring(polygon.getInteriorRingN(i), false, json);
      }
      json.writeRaw("]}}");
    } else if (geometry instanceof Point point) {
      json.writeRaw(",\"geometry\":{\"type\":\"Point\",\"coordinates\":");
      position(point.getCoordinate(), json);
      json.writeRaw("}}");
    } else {
      json.writeRaw(",\"geometry\":{\"type\":\"LineString\",\"coordinates\":");
      points(geometry.getCoordinates(), false, json);
      json.writeRaw("}}");
    }
  }

  /** Shells turn counter-clockwise on Earth, which is clockwise where y runs south. */
  private void ring(LinearRing ring, boolean shell, JsonGenerator json) throws IOException {
    Coordinate[] points = ring.getCoordinates();
    points(points, Orientation.isCCWArea(points) == shell, json);
  }

  private void points(Coordinate[] points, boolean reversed, JsonGenerator json)
      throws IOException {
    for (int i = 0; i < points.length; i++) {
      json.writeRaw(i == 0 ? '[' : ',');
      position(points[reversed ? points.length - 1 - i : i], json);
    }
    json.writeRaw(']');
  }

  private void position(Coordinate point, JsonGenerator json) throws IOException {
    Coordinate lonLat = projection.toLonLat(point.x, point.y);
    if (!lonLat.isValid()) {
      throw new IllegalArgumentException("a feature has the vertex " + point);
    }
    int at = digits.length;
    digits[--at] = ']';
    at = degrees(lonLat.y, at);
    digits[--at] = ',';
    at = degrees(lonLat.x, at);
    digits[--at] = '[';
    json.writeRaw(digits, at, digits.length - at);
  }

  /** Puts the number into the buffer so that it ends before {@code end}; returns its start. */
  private int degrees(double value, int end) {
    long units = Math.round(value * UNITS_PER_DEGREE);
    long rest = Math.abs(units);
    int at = end;
    for (int place = 0; place <= DECIMALS || rest > 0; place++) {
      if (place == DECIMALS) {
        digits[--at] = '.';
      }
      digits[--at] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    if (units < 0) {
      digits[--at] = '-';
    }
    return at;
  }
}
