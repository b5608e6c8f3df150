package org.mapremix.core.crs;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.mapremix.core.BadInputException;

/** Gathers the parameters of a system that has no EPSG code, under PROJ's names. */
public final class CrsDefinition {
  private static final double POLE = 90;

  private final String projection;
  private final Map<String, Double> parameters = new TreeMap<>();
  private String datum = "+datum=WGS84";

  /**
   * @param projection PROJ's name for it, or {@code longlat}
   */
  public CrsDefinition(String projection) {
    this.projection = projection;
  }

  /** Sets a parameter: angles in degrees, lengths in metres. */
  public void set(String name, double value) {
    parameters.put(name, value);
  }

  /** Takes the datum of a geographic system that has a code. */
  public void datumOf(int epsg) {
    datum = Crs.epsg(epsg).datumParameters();
  }

  /** Takes an ellipsoid; an inverse flattening of 0 means a sphere. */
  public void ellipsoid(double radius, double inverseFlattening) {
    double polarRadius = inverseFlattening == 0 ? radius : radius * (1 - 1 / inverseFlattening);
    datum = "+a=" + plain(radius) + " +b=" + plain(polarRadius);
  }

  /** Adds the three or seven Helmert parameters that lead from the ellipsoid to WGS 84. */
  public void shift(double[] toWgs84) {
    for (int i = 0; i < toWgs84.length; i++) {
      datum += (i == 0 ? " +towgs84=" : ",") + plain(toWgs84[i]);
    }
  }

  public Crs build() {
    Map<String, Double> all = new TreeMap<>(parameters);
    double origin = all.getOrDefault("lat_0", 0.0);
    if (projection.equals("lcc")) {
      all.putIfAbsent("lat_1", origin);
      all.putIfAbsent("lat_2", all.get("lat_1"));
    } else if (projection.matches("merc|eqc|stere") && all.containsKey("lat_1")) {
      all.put("lat_ts", all.remove("lat_1"));
    }
    if (projection.equals("stere") && all.containsKey("lat_ts")) {
      all.put("lat_0", Math.copySign(POLE, all.get("lat_ts")));
    }
    StringBuilder text = new StringBuilder("+proj=" + projection);
    all.forEach((name, value) -> text.append(" +").append(name).append('=').append(plain(value)));
    return Crs.parse(text + " " + datum);
  }

  private static String plain(double value) {
    if (!(Math.abs(value) < 1e12)) {
      throw new BadInputException("the coordinate system has a parameter of " + value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
