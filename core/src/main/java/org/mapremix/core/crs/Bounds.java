package org.mapremix.core.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.BadInputException;

/** A box in WGS 84 degrees. One that crosses the 180th meridian has an east edge beyond 180. */
public record Bounds(double west, double south, double east, double north) {
  private static final double METRES_PER_DEGREE = 111_195;

  /** Keeps a margin in metres from becoming endless in degrees at the poles. */
  private static final double SHORTEST_PARALLEL = 0.01;

  /**
   * Reads the user's {@code west,south,east,north}. Where semicolons or spaces set the four apart,
   * they may have decimal commas.
   */
  public static Bounds parse(String text) {
    String[] parts = text.split(",", -1);
    String[] spaced = text.strip().split("\\s*;\\s*|\\s+,\\s*|,?\\s+", -1);
    if (spaced.length == 4) {
      parts = spaced;
    } else if (parts.length != 4 || text.contains(";")) {
      throw bad(text, "give four numbers: west,south,east,north" + pointHint(parts));
    }
    double[] edges = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      try {
        edges[i] = Double.parseDouble(parts[i].replace(',', '.'));
      } catch (NumberFormatException e) {
        throw bad(text, "'" + parts[i] + "' is not a number");
      }
      if (!(Math.abs(edges[i]) <= (i % 2 == 0 ? 180 : 90))) {
        throw bad(text, "longitudes run from -180 to 180 and latitudes from -90 to 90");
      }
    }
    double east = edges[0] - edges[2] > 180 ? edges[2] + 360 : edges[2];
    if (edges[0] >= east || edges[1] >= edges[3]) {
      throw bad(text, "the order is west,south,east,north, with west < east and south < north");
    }
    return new Bounds(edges[0], edges[1], east, edges[3]);
  }

  public static Bounds of(Envelope lonLat) {
    return new Bounds(lonLat.getMinX(), lonLat.getMinY(), lonLat.getMaxX(), lonLat.getMaxY());
  }

  /** The same meridian as {@code lon}, within 180° of {@code near}. */
  public static double unwrap(double lon, double near) {
    return Math.abs(lon - near) <= 180 ? lon : lon - 360 * Math.rint((lon - near) / 360);
  }

  public Envelope envelope() {
    return new Envelope(west, east, south, north);
  }

  public double middleLon() {
    return (west + east) / 2;
  }

  public double middleLat() {
    return (south + north) / 2;
  }

  /** The same box, moved by whole turns to lie nearest to a meridian. */
  private Bounds near(double lon) {
    double shift = unwrap(middleLon(), lon) - middleLon();
    return new Bounds(west + shift, south, east + shift, north);
  }

  /** For formats that allow no edge beyond ±180°: a box across that meridian spans the world. */
  public Bounds withinWorld() {
    Bounds box = near(0);
    return box.west < -180 || box.east > 180 ? new Bounds(-180, south, 180, north) : box;
  }

  public Bounds union(Bounds other) {
    Envelope both = envelope();
    both.expandToInclude(other.near(middleLon()).envelope());
    return of(both);
  }

  public boolean intersects(Bounds other) {
    return envelope().intersects(other.near(middleLon()).envelope());
  }

  /** Empty where the boxes share no area. */
  public Optional<Bounds> intersection(Bounds other) {
    Envelope shared = envelope().intersection(other.near(middleLon()).envelope());
    return shared.getArea() > 0 ? Optional.of(of(shared)) : Optional.empty();
  }

  public boolean contains(double lon, double lat) {
    return lat >= south
        && lat <= north
        && Math.abs(unwrap(lon, middleLon()) - middleLon()) <= (east - west) / 2;
  }

  /** Measured along the middle parallel, on a sphere. */
  public double widthMetres() {
    return (east - west) * metresPerDegreeEast();
  }

  public double heightMetres() {
    return (north - south) * METRES_PER_DEGREE;
  }

  /** With a margin of some metres on every side. */
  public Bounds widened(double metres) {
    double across = metres / metresPerDegreeEast();
    double up = metres / METRES_PER_DEGREE;
    return new Bounds(west - across, south - up, east + across, north + up);
  }

  /** West, south, east and north. */
  public List<Double> edges() {
    return List.of(west, south, east, north);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.4f,%.4f,%.4f,%.4f", west, south, east, north);
  }

  private double metresPerDegreeEast() {
    return METRES_PER_DEGREE * Math.max(SHORTEST_PARALLEL, Math.cos(Math.toRadians(middleLat())));
  }

  /** For more parts than four, which decimal commas make. */
  private static String pointHint(String[] parts) {
    if (parts.length <= 4) {
      return "";
    }
    String commas = String.join(",", parts);
    boolean pairs = commas.matches("(-?\\d+,\\d+,){3}-?\\d+,\\d+");
    return "; decimals take a point, as in "
        + (pairs ? commas.replaceAll("(\\d+),(\\d+)", "$1.$2") : "1.45,42.45,1.62,42.58");
  }

  private static BadInputException bad(String text, String problem) {
    return new BadInputException("bbox " + text + ": " + problem);
  }
}
