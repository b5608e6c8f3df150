package org.mapremix.generator.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.map.GeoMap;

/** Figures of the rivers, roads and buildings of some maps together. */
final class Networks {
  private static final String RIVERS = "rivers";
  private static final String ROADS = "roads";
  private static final String BUILDINGS = "buildings";

  /** Metres over which a gradient is taken. */
  private static final double STRETCH = 150;

  /** Metres between the ends of the chords that a river's length is compared with. */
  private static final double BEND = 500;

  // The rise over run of a steep road, the metres that a river must rise in a stretch to count as
  // climbing, and the metres within which a building is by a road. The figures' labels repeat them.
  private static final double STEEP = 0.15;
  private static final double CLIMB = 2;
  private static final double NEAR_ROAD = 60;

  /** Distances are measured from an even sample of at most about this many buildings of a map. */
  private static final int MOST_BUILDINGS_VISITED = 5000;

  private final LineGraph rivers = new LineGraph();
  private final LineGraph roads = new LineGraph();
  private final Share climbing = new Share();
  private final Share winding = new Share();
  private final Share steep = new Share();
  private final Share roadside = new Share();
  private final Share spacing = new Share();
  private final List<Double> footprints = new ArrayList<>();
  private double landKm2;

  /** A sum over another. */
  private static final class Share {
    private double part;
    private double whole;

    void add(double toPart, double toWhole) {
      part += toPart;
      whole += toWhole;
    }

    void count(boolean inPart, double weight) {
      add(inPart ? weight : 0, weight);
    }

    double value() {
      return part / whole;
    }
  }

  /** Maps with no lines and no buildings, as regions built from a DEM alone, are left out. */
  Networks(List<GeoMap> maps) {
    for (int i = 0; i < maps.size(); i++) {
      Features features = maps.get(i).features();
      if (features.rivers().size() + features.roads().size() + features.buildings().size() > 0) {
        Surveyed part = new Surveyed(maps.get(i));
        landKm2 += part.landKm2();
        addRivers(i, part);
        addRoads(i, part);
        addBuildings(part);
      }
    }
    Collections.sort(footprints);
  }

  List<Figure> figures() {
    double river = rivers.km();
    double road = roads.km();
    double density = footprints.size() / landKm2;
    double median = footprints.isEmpty() ? Double.NaN : footprints.get(footprints.size() / 2);
    double deadEnds = 100.0 * roads.ends() / (roads.ends() + roads.junctions());
    double scattered = 500 / Math.sqrt(density);
    return List.of(
        new Figure(RIVERS, "riverDensity", "km per km2 of land", river / landKm2),
        new Figure(RIVERS, "riverJunctions", "confluences per km", rivers.junctions() / river),
        new Figure(RIVERS, "riverSinuosity", "sinuosity over 500 m", winding.value()),
        new Figure(
            RIVERS, "riverClimbingPercent", "climbing over 2 m in 150, %", 100 * climbing.value()),
        new Figure(ROADS, "roadDensity", "km per km2 of land", road / landKm2),
        new Figure(ROADS, "roadJunctions", "junctions per km", roads.junctions() / road),
        new Figure(ROADS, "roadLoops", "loops per 100 km", 100 * roads.loops() / road),
        new Figure(ROADS, "roadEndPercent", "ends among ends and junctions, %", deadEnds),
        new Figure(
            ROADS, "roadJoinedPercent", "in the largest network, %", 100 * roads.joinedKm() / road),
        new Figure(ROADS, "roadSteepPercent", "steeper than 15 in 100, %", 100 * steep.value()),
        new Figure(BUILDINGS, "buildingDensity", "per km2 of land", density),
        new Figure(BUILDINGS, "buildingFootprint", "median footprint, m2", median),
        new Figure(
            BUILDINGS,
            "buildingRoadsidePercent",
            "within 60 m of a road, %",
            100 * roadside.value()),
        new Figure(
            BUILDINGS,
            "buildingSpacing",
            "spacing over that of a random scatter",
            spacing.value() / scattered));
  }

  private void addRivers(int index, Surveyed part) {
    for (River river : part.map().features().rivers()) {
      rivers.add(river.line(), index, part);
      for (LineSegment stretch : part.stretches(river.line(), STRETCH)) {
        climbing.count(rise(part, stretch) > CLIMB, stretch.getLength());
      }
      double length = river.line().getLength();
      long bends = Math.round(length / BEND);
      if (bends > 0) {
        part.stretches(river.line(), BEND)
            .forEach(chord -> winding.add(length / bends, chord.getLength()));
      }
    }
  }

  private void addRoads(int index, Surveyed part) {
    for (Road road : part.map().features().roads()) {
      roads.add(road.line(), index, part);
      double length = road.line().getLength();
      long count = Math.round(length / STRETCH);
      if (count > 0 && !road.bridge() && !road.tunnel()) {
        double run = length / count;
        part.stretches(road.line(), STRETCH)
            .forEach(stretch -> steep.count(Math.abs(rise(part, stretch)) > STEEP * run, run));
      }
    }
  }

  private void addBuildings(Surveyed part) {
    List<Point> middles = new ArrayList<>();
    STRtree neighbours = new STRtree();
    for (Building building : part.map().features().buildings()) {
      Point middle = building.footprint().getCentroid();
      if (part.holds(middle.getCoordinate())) {
        footprints.add(building.footprint().getArea());
        middles.add(middle);
        neighbours.insert(middle.getEnvelopeInternal(), middle);
      }
    }
    STRtree streets = new STRtree();
    part.map().features().roads().stream()
        .map(Road::line)
        .forEach(line -> streets.insert(line.getEnvelopeInternal(), line));
    int stride = 1 + middles.size() / MOST_BUILDINGS_VISITED;
    for (int i = 0; i < middles.size(); i += stride) {
      Point middle = middles.get(i);
      roadside.count(distance(middle, streets, 1) <= NEAR_ROAD, stride);
      if (middles.size() > 1) {
        spacing.add(stride * distance(middle, neighbours, 2), stride);
      }
    }
  }

  /** To the item of this rank in nearness; infinite if there is none. */
  private static double distance(Point place, STRtree items, int rank) {
    ItemDistance metres = (a, b) -> ((Geometry) a.getItem()).distance((Geometry) b.getItem());
    return Arrays.stream(items.nearestNeighbour(place.getEnvelopeInternal(), place, metres, rank))
        .mapToDouble(item -> place.distance((Geometry) item))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double rise(Surveyed part, LineSegment stretch) {
    return part.heightAt(stretch.p1) - part.heightAt(stretch.p0);
  }
}
