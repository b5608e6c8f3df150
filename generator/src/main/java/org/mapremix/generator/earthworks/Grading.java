package org.mapremix.generator.earthworks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Track;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.earthworks.Channels.Bed;
import org.mapremix.generator.earthworks.Platform.Probe;
import org.mapremix.generator.earthworks.Stations.Link;
import org.mapremix.generator.earthworks.Terraces.Point;
import org.mapremix.generator.layout.Buckets;
import org.mapremix.generator.layout.Vec;

/**
 * Chooses the heights of all roads, tracks, railways and pads together. Each would lie on the
 * natural ground, but roads must bend gently and stay above water, and neighbours cannot differ by
 * more than the ground between them can make up. Weights are relative to that of a metre of road
 * lying a metre off the ground.
 */
final class Grading {
  /** Metres over which a road's profile is smoothed. */
  private static final double SMOOTHING = 9;

  // The change of grade per metre from which a road is smoothed over these metres instead.
  private static final double SHARPEST = 0.003;
  private static final double STIFF_SMOOTHING = 50;

  // The grade from which a road would rather cut and fill, and the metres over which it does.
  private static final double STEEP = 0.12;
  private static final double EASING = 20;

  // For a railway: the smoothing, and that grade with its metres.
  private static final double RAIL_SMOOTHING = 30;
  private static final double RAIL_STEEP = 0.025;
  private static final double RAIL_EASING = 60;

  /** The grade of ground that two roads share, as at a junction. */
  private static final double CROSSFALL = 0.035;

  /** The rise over run that the ground between two platforms may have, as a retaining wall. */
  private static final double WALL = 2;

  /** Metres between platforms from which they ignore each other. */
  private static final double APART = 3;

  /** Metres by which a pad may differ from a road or a pad that it touches. */
  private static final double STEP = 0.3;

  // The weights of those limits: between roads, from a pad to a road, and between pads.
  private static final double ROAD_TO_ROAD = 200;
  private static final double PAD_TO_ROAD = 30;
  private static final double PAD_TO_PAD = 300;

  /** The weight with which a pad of up to 100 m² keeps to the ground. */
  private static final double PAD = 4;

  // Metres of cut or fill from which a pad keeps to the ground so many times as hard.
  private static final double DEEP = 6;
  private static final double DEEP_FACTOR = 10;

  // Metres of a road or a pad above a lake or the sea, and those more of a bridge above any water.
  private static final double DRY = 0.6;
  private static final double HEADROOM = 0.8;

  // The weights of staying above those, and above the banks of a river beside.
  private static final double ABOVE_WATER = 1000;
  private static final double ABOVE_BANKS = 50;

  /** The ends of a bridge of more metres than this are graded each on its own. */
  private static final double LONGEST_SPAN = 60;

  /** A link of fewer metres counts for less, or it would make the search stiff. */
  private static final double SHORT = 3;

  /** Metres a side of the buckets in which neighbours are looked up. */
  private static final double BUCKET = 16;

  private final Shores shores;
  private final double shoulder;
  private final Stations stations;
  private final Set<Link> rails;
  private final List<Polygon> houses;
  private final List<Pad> pads;
  private final Buckets stationsAt;
  private final Buckets padsAt;
  private final Levels levels;
  private final Terraces terraces;
  private final Probe probe = new Probe();

  /** {@code shoulder} is the metres by which platforms are wider than what they carry. */
  Grading(Shores shores, List<Bed> beds, Features features, double shoulder) {
    this.shores = shores;
    this.shoulder = shoulder;
    Grid grid = shores.ground().grid();
    stations =
        new Stations(
            grid,
            Stream.of(
                    features.roads().stream().map(Road::line),
                    features.tracks().stream().map(Track::line),
                    features.railways().stream().map(Railway::line))
                .flatMap(lines -> lines)
                .toList());
    for (Road road : features.roads()) {
      if (road.bridge()) {
        stations.addSpan(road.line(), road.width());
      } else if (!road.tunnel()) {
        stations.add(road.line(), road.width());
      }
    }
    features.tracks().forEach(track -> stations.add(track.line(), Track.WIDTH));
    int paved = stations.links().size();
    for (Railway railway : features.railways()) {
      if (railway.bridge()) {
        stations.addSpan(railway.line(), Railway.WIDTH);
      } else if (!railway.tunnel()) {
        stations.add(railway.line(), Railway.WIDTH);
      }
    }
    rails = new HashSet<>(stations.links().subList(paved, stations.links().size()));
    Envelope area = Stations.around(grid, shoulder);
    houses =
        features.buildings().stream()
            .map(Building::footprint)
            .filter(house -> area.intersects(house.getEnvelopeInternal()))
            .toList();
    pads = houses.stream().map(house -> new Pad(house, 0, shoulder)).toList();
    stationsAt = new Buckets(BUCKET, Math.max(area.getWidth(), area.getHeight()));
    padsAt = new Buckets(BUCKET, Math.max(area.getWidth(), area.getHeight()));
    levels = onTheGround();
    terraces = new Terraces(grid, levels);
    for (int station = 0; station < stations.size(); station++) {
      bendGently(station);
      keepNearRoads(station);
    }
    stations.links().stream().filter(Grading::isGraded).forEach(this::climbGently);
    for (int house = 0; house < houses.size(); house++) {
      keepNearNeighbours(house);
    }
    keepAboveWater(beds);
  }

  List<Platform> platforms() {
    double[] solved = terraces.solve();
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

  private Vec place(int height) {
    return height < stations.size()
        ? stations.place(height)
        : Vec.of(pads.get(height - pad(0)).box().centre());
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
      natural[station] = shores.height(stations.place(station));
      for (Link link : stations.at(station)) {
        inertia[station] += link.span() ? 1 : Math.max(1, link.length()) / 2;
      }
    }
    for (int house = 0; house < houses.size(); house++) {
      natural[pad(house)] =
          pads.get(house).outline(shoulder).stream()
              .mapToDouble(shores::height)
              .average()
              .orElse(0);
      inertia[pad(house)] = PAD * Math.sqrt(Math.max(1, houses.get(house).getArea() / 100));
    }
    Levels all = new Levels(natural, inertia);
    for (int i = pad(0); i < natural.length; i++) {
      all.plus(1, i).between(natural[i] - DEEP, natural[i] + DEEP, DEEP_FACTOR * inertia[i]);
    }
    return all;
  }

  private void bendGently(int station) {
    List<Link> links = stations.at(station).stream().filter(Grading::isGraded).toList();
    for (int i = 0; i < links.size(); i++) {
      Link one = links.get(i);
      for (Link other : links.subList(0, i)) {
        if (goesOn(station, one, other) || goesOn(station, other, one)) {
          int[] three = {one.other(station), station, other.other(station)};
          double before = Math.max(0.1, one.length());
          double after = Math.max(0.1, other.length());
          // A deck is straight, so a bridge gives no room for a bend.
          double metres =
              Math.max(SHORT, ((one.span() ? 0 : before) + (other.span() ? 0 : after)) / 2);
          double weight = Math.pow(Math.min(SHORT, Math.min(before, after)) / SHORT, 2) / metres;
          levels.straight(
              three,
              before,
              after,
              0,
              weight * Math.pow(rails.contains(one) ? RAIL_SMOOTHING : SMOOTHING, 4));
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
    boolean rail = rails.contains(link);
    levels.near(
        link.from(),
        link.to(),
        (rail ? RAIL_STEEP : STEEP) * metres,
        Math.pow(rail ? RAIL_EASING : EASING, 2) / metres);
  }

  /** Ties a station to the earlier ones of other roads nearby, and of a hairpin's other leg. */
  private void keepNearRoads(int station) {
    Vec place = stations.place(station);
    Envelope box = new Envelope(place.coordinate());
    box.expandBy(half(station));
    for (int other : near(stationsAt, box, APART)) {
      Vec way = stations.place(other).minus(place);
      double gap = way.length() - half(station) - half(other);
      // What lies straight ahead is the same road, which may climb.
      double weight = 2 * Math.max(aside(station, way), aside(other, way)) - 1;
      if (gap < APART && weight > 0) {
        double most = CROSSFALL * way.length() + WALL * Math.max(0, gap + shoulder);
        levels.near(station, other, most, ROAD_TO_ROAD * weight);
      }
    }
    stationsAt.add(station, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** The greatest sine of the angle between a direction and the roads at a station. */
  private double aside(int station, Vec direction) {
    double sine = 0;
    for (Link link : stations.at(station)) {
      sine = Math.max(sine, Math.abs(stations.leaving(station, link).cross(direction.unit())));
    }
    return sine;
  }

  /** Ties a pad to the roads and the earlier pads nearby. */
  private void keepNearNeighbours(int house) {
    Envelope box = pads.get(house).box();
    for (int station : near(stationsAt, box, APART)) {
      tie(
          house,
          station,
          beyond(pads.get(house), stations.place(station)) - half(station),
          PAD_TO_ROAD);
    }
    for (int other : near(padsAt, box, APART)) {
      tie(
          house,
          pad(other),
          houses.get(house).distance(houses.get(other)) - 2 * shoulder,
          PAD_TO_PAD);
    }
    padsAt.add(house, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** A wall may take half a shoulder as well as the gap. */
  private void tie(int house, int other, double gap, double weight) {
    if (gap < APART) {
      double most = STEP + WALL * Math.max(0, gap + shoulder / 2);
      terraces.tie(
          new Point(pad(house), place(pad(house))), new Point(other, place(other)), most, weight);
    }
  }

  private void keepAboveWater(List<Bed> beds) {
    double[] banks = new double[pad(houses.size())];
    Arrays.fill(banks, Double.NEGATIVE_INFINITY);
    for (Bed bed : beds) {
      Strip strip = bed.strip();
      for (int station : near(stationsAt, strip.box(), bed.run())) {
        if (beyond(strip, stations.place(station)) < half(station) + bed.run() && probe.abreast) {
          banks[station] = Math.max(banks[station], probe.level + bed.depth());
        }
      }
      for (int house : near(padsAt, strip.box(), bed.run())) {
        if (beyond(pads.get(house), strip.end().place()) < strip.half() + bed.run()) {
          banks[pad(house)] = Math.max(banks[pad(house)], strip.end().level() + bed.depth());
        }
      }
    }
    for (int i = 0; i < banks.length; i++) {
      boolean road = i < stations.size();
      boolean bridge = road && stations.at(i).stream().anyMatch(Link::span);
      double headroom = bridge ? HEADROOM : 0;
      Vec place = place(i);
      // Land that falls away behind a lake's rim is not lifted to the lake.
      double water = Math.min(shores.level(place), Math.max(0, shores.height(place)));
      if (water > Double.NEGATIVE_INFINITY) {
        levels.atLeast(i, water + DRY + headroom, ABOVE_WATER);
      }
      if (banks[i] > Double.NEGATIVE_INFINITY) {
        levels.atLeast(i, banks[i] + headroom, bridge ? ABOVE_WATER : ABOVE_BANKS);
      }
    }
  }

  private double beyond(Platform platform, Vec place) {
    platform.probe(place.x(), place.y(), probe);
    return probe.beyond;
  }

  /** What is filed within {@code reach} metres of a box, and maybe more. */
  private static int[] near(Buckets buckets, Envelope box, double reach) {
    int[] found =
        new int
            [buckets.within(
                box.getMinX() - reach,
                box.getMinY() - reach,
                box.getMaxX() + reach,
                box.getMaxY() + reach)];
    Arrays.setAll(found, buckets::found);
    return found;
  }
}
