package org.mapremix.ingest.osm;

import com.carrotsearch.hppc.LongLongHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** Where nodes are, to OSM's own precision of seven decimals. */
final class Locations {
  private static final double UNITS_PER_DEGREE = 1e7;
  private static final long HALF_TURN = 1_800_000_000;
  private static final long QUARTER_TURN = HALF_TURN / 2;
  private static final int LATITUDE_BITS = 31;

  private final LongLongHashMap packed = new LongLongHashMap();

  /** A number for a place that is never 0 and that no node has for its id. */
  static long pack(double lon, double lat) {
    long x = Math.round(lon * UNITS_PER_DEGREE) + HALF_TURN;
    long y = Math.round(lat * UNITS_PER_DEGREE) + QUARTER_TURN;
    return Long.MIN_VALUE | (x << LATITUDE_BITS) | y;
  }

  void put(long node, double lon, double lat) {
    packed.put(node, pack(lon, lat));
  }

  Optional<Coordinate> of(long node) {
    return has(node) ? Optional.of(unpack(packed.get(node))) : Optional.empty();
  }

  boolean has(long node) {
    return packed.get(node) != 0;
  }

  /**
   * The unbroken stretches of a way, as longitude and latitude. A way is split at a node whose
   * place is not known, never joined across it. Each stretch has two points or more.
   */
  List<Coordinate[]> stretches(long[] nodes) {
    List<Coordinate[]> stretches = new ArrayList<>(1);
    List<Coordinate> points = new ArrayList<>(nodes.length);
    long last = 0;
    for (int i = 0; i <= nodes.length; i++) {
      long place = i < nodes.length ? packed.get(nodes[i]) : 0;
      if (place == 0) {
        if (points.size() > 1) {
          stretches.add(points.toArray(Coordinate[]::new));
        }
        points.clear();
      } else if (place != last) {
        points.add(unpack(place));
      }
      last = place;
    }
    return stretches;
  }

  private static Coordinate unpack(long place) {
    long x = (place & Long.MAX_VALUE) >> LATITUDE_BITS;
    long y = place & ((1L << LATITUDE_BITS) - 1);
    return new Coordinate(
        (x - HALF_TURN) / UNITS_PER_DEGREE, (y - QUARTER_TURN) / UNITS_PER_DEGREE);
  }
}
