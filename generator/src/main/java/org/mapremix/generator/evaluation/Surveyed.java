package org.mapremix.generator.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.mapremix.core.feature.Water;
import org.mapremix.core.map.GeoMap;

/** The part of a map that has features: all of a generated one, the mapped part of a region. */
record Surveyed(GeoMap map) {
  boolean holds(Coordinate place) {
    int column = (int) Math.floor(place.x / map.grid().cell());
    int row = (int) Math.floor(place.y / map.grid().cell());
    return map.mapped().map(mask -> mask.clamped(column, row) != 0).orElse(true);
  }

  double landKm2() {
    byte[] water = map.water().values();
    long cells =
        IntStream.range(0, water.length)
            .filter(i -> water[i] == Water.LAND)
            .filter(i -> map.mapped().isEmpty() || map.mapped().get().values()[i] != 0)
            .count();
    return cells * Math.pow(map.grid().cell() / 1000, 2);
  }

  double heightAt(Coordinate place) {
    return map.height().sample(place.x / map.grid().cell(), place.y / map.grid().cell());
  }

  /** A line cut into even stretches of about this length, as chords; those held here. */
  List<LineSegment> stretches(LineString line, double metres) {
    int count = (int) Math.max(1, Math.round(line.getLength() / metres));
    LengthIndexedLine along = new LengthIndexedLine(line);
    List<Coordinate> points =
        IntStream.rangeClosed(0, count)
            .mapToObj(i -> along.extractPoint(line.getLength() * i / count))
            .toList();
    return IntStream.range(0, count)
        .mapToObj(i -> new LineSegment(points.get(i), points.get(i + 1)))
        .filter(stretch -> holds(stretch.midPoint()))
        .toList();
  }
}
