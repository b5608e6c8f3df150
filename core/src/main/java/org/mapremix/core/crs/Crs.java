package org.mapremix.core.crs;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Grid;

/**
 * A coordinate reference system. x is always the easting or longitude. A point that has no place in
 * the other system is transformed to NaN. Safe to share between threads.
 */
public final class Crs {
  private static final int GEOGRAPHIC = 4326;
  private static final int UTM_NORTH = 32600;
  private static final int UTM_SOUTH = 32700;
  private static final int ZONES = 60;
  private static final double MERCATOR_RADIUS = 6_378_137;
  private static final String LON_LAT = "+proj=longlat +datum=WGS84";

  /** Proj4J would open the file, and an upload must not be able to name one. */
  private static final Pattern GRID_FILE = Pattern.compile("nadgrids=(?!@null(\\s|$))");

  private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG:+)?(\\d{1,6})");
  private static final Map<Integer, Crs> BY_CODE = new ConcurrentHashMap<>();
  private static final CoordinateReferenceSystem EARTH =
      new CRSFactory().createFromParameters("WGS 84", LON_LAT);

  public static final Crs WGS84 = epsg(GEOGRAPHIC);

  private final String name;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform toEarth;
  private final CoordinateTransform fromEarth;
  private final boolean webMercator;

  private Crs(String name, CoordinateReferenceSystem system) {
    this.name = name;
    this.system = system;
    if (system.getProjection() instanceof MercatorProjection mercator) {
      applyTrueScale(mercator);
    }
    this.toEarth = new BasicCoordinateTransform(system, EARTH);
    this.fromEarth = new BasicCoordinateTransform(EARTH, system);
    this.webMercator = name.equals("EPSG:" + Grid.WEB_MERCATOR);
  }

  public static Crs epsg(int code) {
    return BY_CODE.computeIfAbsent(code, Crs::lookUp);
  }

  /** Reads an EPSG code, a PROJ string or the well-known text of a {@code .prj} file. */
  public static Crs parse(String text) {
    String trimmed = text.strip();
    Matcher code = CODE.matcher(trimmed);
    if (code.matches()) {
      return epsg(Integer.parseInt(code.group(1)));
    }
    if (trimmed.contains("[")) {
      return WktCrs.read(trimmed);
    }
    if (!trimmed.startsWith("+")) {
      throw new BadInputException(
          "the coordinate system is not an EPSG code (EPSG:2154), a PROJ string or WKT");
    }
    if (GRID_FILE.matcher(trimmed).find()) {
      throw new BadInputException(
          "the coordinate system names a datum grid file, which is not supported; use +towgs84 or an EPSG code");
    }
    try {
      String known = trimmed.replace("+type=crs", "").strip();
      return new Crs(known, new CRSFactory().createFromParameters(null, known));
    } catch (RuntimeException e) {
      throw new BadInputException("the coordinate system " + trimmed + " is not supported", e);
    }
  }

  /** The EPSG code of the UTM zone that holds a point. */
  public static int utmCode(double lon, double lat) {
    return (lat >= 0 ? UTM_NORTH : UTM_SOUTH)
        + Math.floorMod((int) Math.floor((lon + 180) / 6), ZONES)
        + 1;
  }

  /** Whether coordinates are degrees rather than lengths. */
  public boolean geographic() {
    return system.isGeographic();
  }

  /** Metres in one unit of a projected system; 1 for a geographic one. */
  public double unitMetres() {
    return geographic() ? 1 : 1 / system.getProjection().getFromMetres();
  }

  public Coordinate toLonLat(double x, double y) {
    if (webMercator) {
      return new Coordinate(
          Math.toDegrees(x / MERCATOR_RADIUS),
          Math.toDegrees(2 * Math.atan(Math.exp(y / MERCATOR_RADIUS)) - Math.PI / 2));
    }
    return equals(WGS84) ? new Coordinate(x, y) : transform(toEarth, x, y);
  }

  public Coordinate fromLonLat(double lon, double lat) {
    if (webMercator) {
      return new Coordinate(
          MERCATOR_RADIUS * Math.toRadians(lon),
          MERCATOR_RADIUS * Math.log(Math.tan(Math.PI / 4 + Math.toRadians(lat) / 2)));
    }
    return equals(WGS84)
        ? new Coordinate(lon, lat)
        : transform(fromEarth, Bounds.unwrap(lon, 0), lat);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Crs crs && name.equals(crs.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** {@code EPSG:n} or a PROJ string, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return name;
  }

  /** Proj4J's Mercator ignores its latitude of true scale. */
  private static void applyTrueScale(MercatorProjection mercator) {
    double latitude = mercator.getTrueScaleLatitude();
    if (latitude != 0) {
      double flattened =
          mercator.getEllipsoid().getEccentricitySquared() * Math.pow(Math.sin(latitude), 2);
      mercator.setScaleFactor(Math.cos(latitude) / Math.sqrt(1 - flattened));
    }
  }

  private static Coordinate transform(CoordinateTransform transform, double x, double y) {
    try {
      ProjCoordinate point = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      if (Double.isFinite(point.x + point.y)) {
        return new Coordinate(point.x, point.y);
      }
    } catch (Proj4jException | IllegalStateException outsideProjection) {
      return new Coordinate(Double.NaN, Double.NaN);
    }
    return new Coordinate(Double.NaN, Double.NaN);
  }

  private static Crs lookUp(int code) {
    String name = "EPSG:" + code;
    String parameters = commonParameters(code);
    try {
      CRSFactory factory = new CRSFactory();
      return new Crs(
          name,
          parameters.isEmpty()
              ? factory.createFromName(name)
              : factory.createFromParameters(name, parameters));
    } catch (RuntimeException e) {
      throw new BadInputException("the coordinate system " + name + " is not supported", e);
    }
  }

  /** Spares the systems that every run needs a search through the EPSG table. */
  private static String commonParameters(int code) {
    int zone = code % 100;
    if (zone >= 1 && zone <= ZONES && (code - zone == UTM_NORTH || code - zone == UTM_SOUTH)) {
      String south = code > UTM_SOUTH ? " +south" : "";
      return String.format(Locale.ROOT, "+proj=utm +zone=%d%s +datum=WGS84", zone, south);
    }
    return switch (code) {
      case GEOGRAPHIC -> LON_LAT;
      case Grid.WEB_MERCATOR -> "+proj=merc +a=6378137 +b=6378137";
      default -> "";
    };
  }

  /** The PROJ parameters of this system's datum alone. */
  String datumParameters() {
    StringBuilder datum = new StringBuilder();
    for (String parameter : system.getParameters()) {
      if (parameter.matches("\\+(datum|ellps|a|b|rf|towgs84|pm)=.*")) {
        datum.append(' ').append(parameter);
      }
    }
    return datum.toString().strip();
  }
}
