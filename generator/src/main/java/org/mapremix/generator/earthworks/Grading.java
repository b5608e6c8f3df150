package org.mapremix.generator.earthworks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.earthworks.Channels.Bed;
import org.mapremix.generator.earthworks.Platform.Probe;
import org.mapremix.generator.earthworks.Stations.Flow;
import org.mapremix.generator.earthworks.Stations.Link;
import org.mapremix.generator.layout.Buckets;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Vec;

/**
 * Chooses the heights of all roads and pads together. Each would lie on the natural ground, but
 * roads must bend gently and stay above water, and neighbours cannot differ by more than the ground
 * between them can make up. Weights are relative to that of a metre of road lying a metre off the
 * ground.
 */
final class Grading {
  static double P(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
  /** Metres over which a road's profile is smoothed. */
  private final double SMOOTHING = P("sm", 9);

  /** The change of grade per metre from which a road resists much more, over these metres. */
  private final double SHARPEST = P("sharp", 0.003);

  private final double STIFF_SMOOTHING = P("stiff", 20);

  /** The grade from which a road would rather cut and fill, and the metres over which it does. */
  private static final double STEEP = 0.12;

  private final double EASING = P("ease", 10);

  /** The grade of ground that two roads share, as at a junction. */
  private final double CROSSFALL = P("cross", 0.035);

  /** The rise over run that the ground between two platforms may have, as a retaining wall. */
  private final double WALL = P("wall", 2);

  /** Metres between platforms from which they ignore each other. */
  private static final double APART = 3;

  /** Metres by which a pad may differ from a road or a pad that it touches. */
  private final double STEP = P("step", 0.3);

  // The weights of those limits: between roads, from a pad to a road, and between pads.
  private final double ROAD_TO_ROAD = P("rr", 60);
  private final double PAD_TO_ROAD = P("pr", 20);
  private final double PAD_TO_PAD = P("pp", 200);

  /** The weight with which a pad keeps to the ground. */
  private final double PAD = P("pad", 4);

  // Metres of a road or a pad above the water beside it, and of a bridge above a river's banks.
  private static final double DRY = 0.6;
  private static final double HEADROOM = 0.8;
  private static final double ABOVE_WATER = 200;

  /** The ends of a bridge of more metres than this are graded each on its own. */
  private static final double LONGEST_SPAN = 60;

  /** Metres. */
  private static final double SHORT = 3;

  private static final double BUCKET = 16;

  private final Shores shores;
  private final double extent;
  private final Stations stations;
  private final List<Polygon> houses;
  private final Buckets stationsAt;
  private final Levels levels;

  /** Metres by which platforms are wider than what they carry, so that it lies on level cells. */
  private final double shoulder;

  Grading(Shores shores, Channels channels, Features features) {
    this.shores = shores;
    Grid grid = shores.ground().grid();
    extent = Math.max(grid.widthMetres(), grid.heightMetres());
    shoulder = Math.max(1, P("sh", 1) * grid.cell());
    stations = new Stations(grid, features.roads().stream().map(Road::line).toList());
    for (Road road : features.roads()) {
      if (road.bridge()) {
        stations.addSpan(road.line(), road.width());
      } else if (!road.tunnel()) {
        stations.add(road.line(), road.width());
      }
    }
    Envelope area = Stations.around(grid, shoulder);
    houses =
        features.buildings().stream()
            .map(Building::footprint)
            .filter(house -> area.intersects(house.getEnvelopeInternal()))
            .toList();
    stationsAt = new Buckets(BUCKET, extent);
    for (int station = 0; station < stations.size(); station++) {
      Vec at = stations.place(station);
      double half = half(station);
      stationsAt.add(station, at.x() - half, at.y() - half, at.x() + half, at.y() + half);
    }
    levels = onTheGround();
    for (int station = 0; station < stations.size(); station++) {
      bendGently(station);
      keepNearRoads(station);
    }
    stations.links().stream().filter(Grading::isGraded).forEach(this::climbGently);
    keepPadsNear();
    keepAboveWater(channels.beds());
  }

  List<Platform> platforms() {
    double[] solved = levels.solve();
    List<Platform> platforms = new ArrayList<>();
    for (Link link : stations.links()) {
      if (isGraded(link)) {
        platforms.add(Strip.of(stations, link, solved, link.width() / 2 + shoulder, shoulder));
      }
    }
    for (int station = 0; station < stations.size(); station++) {
      if (stations.at(station).stream().allMatch(Link::span)) {
        platforms.add(Strip.pier(stations.place(station), solved[station], 1.5 * shoulder));
      }
    }
    for (int house = 0; house < houses.size(); house++) {
      platforms.add(new Pad(houses.get(house), solved[pad(house)], shoulder));
    }
    return platforms;
  }

  private static boolean isGraded(Link link) {
    return !link.span() || link.length() <= LONGEST_SPAN;
  }

  /** Pads are numbered after the stations. */
  private int pad(int house) {
    return stations.size() + house;
  }

  private double half(int station) {
    return stations.width(station) / 2 + shoulder;
  }

  private Levels onTheGround() {
    double[] natural = new double[pad(houses.size())];
    double[] inertia = new double[natural.length];
    for (int station = 0; station < stations.size(); station++) {
      Vec place = stations.place(station);
      natural[station] = Math.max(shores.height(place), shores.level(place));
      for (Link link : stations.at(station)) {
        inertia[station] += link.span() ? 1 : Math.max(1, link.length()) / 2;
      }
    }
    for (int house = 0; house < houses.size(); house++) {
      natural[pad(house)] =
          Lines.resample(Lines.points(houses.get(house).getExteriorRing()), 2.001).stream()
              .mapToDouble(shores::height)
              .average()
              .orElseThrow();
      inertia[pad(house)] = PAD * Math.sqrt(Math.max(1, houses.get(house).getArea() / 100));
    }
    return new Levels(natural, inertia);
  }

  private void bendGently(int station) {
    List<Link> links = stations.at(station);
    for (int i = 0; i < links.size(); i++) {
      for (Link other : links.subList(0, i)) {
        Link one = links.get(i);
        if (isGraded(one)
            && isGraded(other)
            && (goesOn(station, one, other) || goesOn(station, other, one))) {
          int[] three = {one.other(station), station, other.other(station)};
          double before = Math.max(0.1, one.length());
          double after = Math.max(0.1, other.length());
          double metres = Math.max(SHORT, (before + after) / 2);
          // A very short link would make the search stiff, and so counts for less.
          double weight = Math.pow(Math.min(SHORT, Math.min(before, after)) / SHORT, 2) / metres;
          levels.straight(three, before, after, 0, weight * Math.pow(SMOOTHING, 4));
          levels.straight(
              three, before, after, SHARPEST * metres, weight * Math.pow(STIFF_SMOOTHING, 4));
        }
      }
    }
  }

  private boolean goesOn(int station, Link from, Link to) {
    return stations.onward(station, from).filter(to::equals).isPresent();
  }

  private void climbGently(Link link) {
    double metres = Math.max(1, link.length());
    levels.near(link.from(), link.to(), STEEP * metres, EASING * EASING / metres);
  }

  /** Ties a station to those of other roads nearby, and of the other leg of a hairpin. */
  private void keepNearRoads(int station) {
    Vec place = stations.place(station);
    int found = stationsAt.around(place.x(), place.y(), half(station) + APART);
    for (int i = 0; i < found; i++) {
      int other = stationsAt.found(i);
      Vec way = stations.place(other).minus(place);
      double gap = way.length() - half(station) - half(other);
      if (other < station && gap < APART) {
        double aside = Math.max(aside(station, way), aside(other, way));
        // What lies straight ahead is the same road, which may climb.
        double weight = Math.max(0, 2 * aside - 1);
        if (weight > 0) {
          double most = CROSSFALL * way.length() + WALL * Math.max(0, gap + P("slack", 1) * shoulder);
          levels.near(station, other, most, ROAD_TO_ROAD * weight);
        }
      }
    }
  }

  /** The greatest sine of the angle between a direction and the roads at a station. */
  private double aside(int station, Vec direction) {
    double sine = 0;
    for (Link link : stations.at(station)) {
      sine = Math.max(sine, Math.abs(stations.leaving(station, link).cross(direction.unit())));
    }
    return sine;
  }

  private void keepPadsNear() {
    Buckets housesAt = new Buckets(BUCKET, extent);
    Probe probe = new Probe();
    for (int house = 0; house < houses.size(); house++) {
      Pad pad = new Pad(houses.get(house), 0, shoulder);
      Envelope box = new Envelope(pad.box());
      box.expandBy(APART);
      for (int i = within(stationsAt, box) - 1; i >= 0; i--) {
        int station = stationsAt.found(i);
        pad.probe(stations.place(station).x(), stations.place(station).y(), probe);
        tie(pad(house), station, probe.beyond - half(station) + P("prs", 0.5) * shoulder, PAD_TO_ROAD);
      }
      for (int i = within(housesAt, box) - 1; i >= 0; i--) {
        int other = housesAt.found(i);
        double gap = houses.get(house).distance(houses.get(other)) - (2 - P("pps", 0.5)) * shoulder;
        tie(pad(house), pad(other), gap, PAD_TO_PAD);
      }
      box = pad.box();
      housesAt.add(house, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }
  }

  private static int within(Buckets buckets, Envelope box) {
    return buckets.within(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  private void tie(int one, int other, double gap, double weight) {
    if (gap < APART) {
      levels.near(one, other, STEP + WALL * Math.max(0, gap), weight);
    }
  }

  private void keepAboveWater(List<Bed> beds) {
    for (int station = 0; station < stations.size(); station++) {
      boolean bridge = stations.at(station).stream().anyMatch(Link::span);
      keepAbove(station, stations.place(station), bridge ? DRY + HEADROOM : DRY);
    }
    for (int house = 0; house < houses.size(); house++) {
      keepAbove(pad(house), Vec.of(houses.get(house).getCentroid().getCoordinate()), DRY);
    }
    Map<Integer, Double> banks = new HashMap<>();
    Probe probe = new Probe();
    for (Bed bed : beds) {
      Envelope box = bed.strip().box();
      box.expandBy(bed.run() + APART);
      for (int i = within(stationsAt, box) - 1; i >= 0; i--) {
        int station = stationsAt.found(i);
        bed.strip().probe(stations.place(station).x(), stations.place(station).y(), probe);
        if (probe.abreast && probe.beyond < half(station) + bed.run()) {
          banks.merge(station, probe.level + bed.depth(), Math::max);
        }
      }
    }
    banks.forEach(
        (station, bank) -> {
          boolean bridge = stations.at(station).stream().anyMatch(Link::span);
          levels.atLeast(station, bank + (bridge ? HEADROOM : 0), bridge ? ABOVE_WATER : P("bank", 20));
        });
  }

  /** Land that falls away behind a lake's rim is not lifted to the lake. */
  private void keepAbove(int height, Vec place, double metres) {
    double water = shores.level(place);
    if (water > Double.NEGATIVE_INFINITY) {
      levels.atLeast(height, Math.min(water, Math.max(0, shores.height(place))) + metres, ABOVE_WATER);
    }
  }
}
