package org.mapremix.core.geotiff;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.crs.CrsDefinition;

/** The GeoTIFF key directory: coordinate system, vertical unit and what a tie point refers to. */
final class GeoKeys {
  static final double FOOT = 0.3048;
  static final double SURVEY_FOOT = 1200.0 / 3937;

  private static final int MODEL = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CRS = 2048;
  private static final int DATUM = 2050;
  private static final int RADIUS = 2057;
  private static final int POLAR_RADIUS = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PRIME_MERIDIAN = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int PROJECTED_CRS = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;
  private static final int VERTICAL_CRS = 4096;
  private static final int VERTICAL_UNIT = 4099;

  private static final int MODEL_PROJECTED = 1;
  private static final int MODEL_GEOGRAPHIC = 2;
  private static final int PIXEL_IS_AREA = 1;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final int POLAR_STEREOGRAPHIC = 15;
  private static final int UTM_NORTH_PROJECTIONS = 16000;
  private static final int UTM_SOUTH_PROJECTIONS = 16100;

  /** EPSG numbers a classic datum 2000 above its geographic system. */
  private static final int DATUM_ABOVE_CRS = 2000;

  private static final String ESRI_TEXT = "ESRI PE String = ";
  private static final Map<Integer, Double> UNITS =
      Map.of(9001, 1.0, 9002, FOOT, 9003, SURVEY_FOOT, 9036, 1000.0, 1033, 0.01, 1025, 0.001);
  private static final Set<Integer> HEIGHTS_IN_SURVEY_FEET = Set.of(5702, 6360);
  private static final Set<Integer> HEIGHTS_IN_FEET = Set.of(5754, 6130, 8050, 8228);
  private static final Map<Integer, String> METHODS =
      Map.ofEntries(
          entry(1, "tmerc"),
          entry(7, "merc"),
          entry(8, "lcc"),
          entry(9, "lcc"),
          entry(10, "laea"),
          entry(11, "aea"),
          entry(12, "aeqd"),
          entry(14, "stere"),
          entry(POLAR_STEREOGRAPHIC, "stere"),
          entry(16, "sterea"),
          entry(17, "eqc"),
          entry(18, "cass"),
          entry(22, "poly"),
          entry(24, "sinu"));
  private static final Map<Integer, String> PARAMETERS =
      new TreeMap<>(
          Map.ofEntries(
              entry(3078, "lat_1"),
              entry(3079, "lat_2"),
              entry(3080, "lon_0"),
              entry(3081, "lat_0"),
              entry(3082, "x_0"),
              entry(3083, "y_0"),
              entry(3084, "lon_0"),
              entry(3085, "lat_0"),
              entry(3086, "x_0"),
              entry(3087, "y_0"),
              entry(3088, "lon_0"),
              entry(3089, "lat_0"),
              entry(3092, "k_0"),
              entry(3093, "k_0"),
              entry(3095, "lon_0")));

  private final Map<Integer, double[]> values = new HashMap<>();
  private final String citations;

  GeoKeys(TiffTags tags) {
    citations = tags.text(TiffTags.GEO_TEXT);
    double[] keys = tags.numbers(TiffTags.GEO_KEYS);
    double[] doubles = tags.numbers(TiffTags.GEO_DOUBLES);
    for (int i = 4; i + 3 < keys.length; i += 4) {
      int count = (int) keys[i + 2];
      int at = (int) keys[i + 3];
      if (keys[i + 1] == 0) {
        values.put((int) keys[i], new double[] {at});
      } else if (keys[i + 1] == TiffTags.GEO_DOUBLES) {
        if (at < 0 || count < 1 || (long) at + count > doubles.length) {
          throw new BadInputException("its GeoTIFF keys are damaged");
        }
        values.put((int) keys[i], Arrays.copyOfRange(doubles, at, at + count));
      }
    }
  }

  /** The directory of a raster in a projected system. */
  static int[] projected(int epsg) {
    return new int[] {
      1,
      1,
      0,
      3,
      MODEL,
      0,
      1,
      MODEL_PROJECTED,
      RASTER_TYPE,
      0,
      1,
      PIXEL_IS_AREA,
      PROJECTED_CRS,
      0,
      1,
      epsg
    };
  }

  /** Whether tie points name the centres of cells and not their corners. */
  boolean pixelIsPoint() {
    return code(RASTER_TYPE) == PIXEL_IS_POINT;
  }

  /** Metres in one unit of height, where the keys say. */
  OptionalDouble verticalUnit() {
    if (UNITS.containsKey(code(VERTICAL_UNIT))) {
      return OptionalDouble.of(UNITS.get(code(VERTICAL_UNIT)));
    }
    if (HEIGHTS_IN_SURVEY_FEET.contains(code(VERTICAL_CRS))) {
      return OptionalDouble.of(SURVEY_FOOT);
    }
    if (HEIGHTS_IN_FEET.contains(code(VERTICAL_CRS))) {
      return OptionalDouble.of(FOOT);
    }
    return code(VERTICAL_CRS) == 0 ? OptionalDouble.empty() : OptionalDouble.of(1);
  }

  Optional<Crs> crs() {
    if (isRegistered(code(PROJECTED_CRS))) {
      return Optional.of(Crs.epsg(code(PROJECTED_CRS)));
    }
    if (code(MODEL) == MODEL_GEOGRAPHIC || (code(MODEL) == 0 && code(GEOGRAPHIC_CRS) != 0)) {
      return Optional.of(
          isRegistered(code(GEOGRAPHIC_CRS))
              ? Crs.epsg(code(GEOGRAPHIC_CRS))
              : withDatum(new CrsDefinition("longlat")));
    }
    if (citations.contains(ESRI_TEXT) && !METHODS.containsKey(code(METHOD))) {
      return Optional.of(Crs.parse(citations.substring(citations.indexOf(ESRI_TEXT))));
    }
    if (code(METHOD) == 0 && !isRegistered(code(PROJECTION))) {
      return Optional.empty();
    }
    CrsDefinition definition = code(METHOD) == 0 ? utm() : byParameters();
    definition.set("to_meter", linearUnit());
    return Optional.of(withDatum(definition));
  }

  private CrsDefinition utm() {
    int zone = code(PROJECTION) % 100;
    int series = code(PROJECTION) - zone;
    if (zone < 1
        || zone > 60
        || (series != UTM_NORTH_PROJECTIONS && series != UTM_SOUTH_PROJECTIONS)) {
      throw new BadInputException("its projection " + code(PROJECTION) + " is not supported");
    }
    CrsDefinition definition = new CrsDefinition("tmerc");
    definition.set("lon_0", 6 * zone - 183);
    definition.set("k_0", 0.9996);
    definition.set("x_0", 500_000);
    definition.set("y_0", series == UTM_SOUTH_PROJECTIONS ? 10_000_000 : 0);
    return definition;
  }

  private CrsDefinition byParameters() {
    if (!METHODS.containsKey(code(METHOD))) {
      throw new BadInputException("its projection method " + code(METHOD) + " is not supported");
    }
    CrsDefinition definition = new CrsDefinition(METHODS.get(code(METHOD)));
    PARAMETERS.forEach(
        (key, name) -> {
          if (values.containsKey(key)) {
            double value = number(key) * (name.matches("[xy]_0") ? linearUnit() : 1);
            boolean trueScale =
                code(METHOD) == POLAR_STEREOGRAPHIC && name.equals("lat_0") && Math.abs(value) < 90;
            definition.set(trueScale ? "lat_ts" : name, value);
          }
        });
    return definition;
  }

  private Crs withDatum(CrsDefinition definition) {
    if (isRegistered(code(GEOGRAPHIC_CRS))) {
      definition.datumOf(code(GEOGRAPHIC_CRS));
    } else if (code(DATUM) > 6200 && code(DATUM) < 6900) {
      definition.datumOf(code(DATUM) - DATUM_ABOVE_CRS);
    } else if (values.containsKey(RADIUS)) {
      double flattening = 1 - number(POLAR_RADIUS) / number(RADIUS);
      boolean byRadii = values.containsKey(POLAR_RADIUS) && flattening > 0;
      definition.ellipsoid(number(RADIUS), byRadii ? 1 / flattening : number(INVERSE_FLATTENING));
      definition.shift(values.getOrDefault(TO_WGS84, new double[0]));
      if (number(PRIME_MERIDIAN) != 0) {
        definition.set("pm", number(PRIME_MERIDIAN));
      }
    }
    return definition.build();
  }

  private double linearUnit() {
    return values.containsKey(LINEAR_UNIT_SIZE)
        ? number(LINEAR_UNIT_SIZE)
        : UNITS.getOrDefault(code(LINEAR_UNIT), 1.0);
  }

  private double number(int key) {
    return values.containsKey(key) ? values.get(key)[0] : 0;
  }

  private int code(int key) {
    return (int) number(key);
  }

  private static boolean isRegistered(int code) {
    return code > 0 && code != USER_DEFINED;
  }
}
