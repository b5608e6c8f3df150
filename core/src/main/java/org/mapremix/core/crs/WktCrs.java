package org.mapremix.core.crs;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;

/** Reads well-known text: any version that names an EPSG code, else OGC's and ESRI's version 1. */
final class WktCrs {
  private static final double DEGREE = Math.PI / 180;
  private static final Map<String, String> PROJECTIONS =
      Map.ofEntries(
          entry("transversemercator", "tmerc"),
          entry("gausskruger", "tmerc"),
          entry("lambertconformalconic", "lcc"),
          entry("lambertconformalconic1sp", "lcc"),
          entry("lambertconformalconic2sp", "lcc"),
          entry("lambertazimuthalequalarea", "laea"),
          entry("albers", "aea"),
          entry("albersconicequalarea", "aea"),
          entry("mercator", "merc"),
          entry("mercator1sp", "merc"),
          entry("mercator2sp", "merc"),
          entry("obliquestereographic", "sterea"),
          entry("doublestereographic", "sterea"),
          entry("stereographicnorthpole", "stere"),
          entry("stereographicsouthpole", "stere"),
          entry("cassini", "cass"),
          entry("cassinisoldner", "cass"),
          entry("sinusoidal", "sinu"));
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "falseeasting", "x_0",
          "falsenorthing", "y_0",
          "centralmeridian", "lon_0",
          "longitudeofcenter", "lon_0",
          "latitudeoforigin", "lat_0",
          "latitudeofcenter", "lat_0",
          "standardparallel1", "lat_1",
          "standardparallel2", "lat_2",
          "scalefactor", "k_0");

  /** ESRI's text carries no datum shifts: these datums' geographic systems supply them. */
  private static final Map<String, Integer> DATUMS =
      Map.ofEntries(
          entry("dwgs1984", 4326),
          entry("wgs1984", 4326),
          entry("dosgb1936", 4277),
          entry("damersfoort", 4289),
          entry("ddeutscheshauptdreiecksnetz", 4314),
          entry("deuropean1950", 4230),
          entry("dmgi", 4312),
          entry("dbelge1972", 4313),
          entry("dmontemario", 4265),
          entry("dpulkovo1942", 4284),
          entry("dtokyo", 4301),
          entry("dtm75", 4300),
          entry("dggrs1987", 4121));

  /** ESRI's names for common systems whose projections are not built from parameters here. */
  private static final Map<String, Integer> SYSTEMS =
      Map.of(
          "wgs1984webmercatorauxiliarysphere", 3857,
          "ch1903lv95", 2056,
          "ch1903lv03", 21781,
          "sjtskkrovakeastnorth", 5514,
          "hd1972egysegesorszagosvetuleti", 23700);

  private WktCrs() {}

  static Crs read(String text) {
    WktNode root = WktNode.parse(text);
    WktNode system =
        root.find("PROJCS", "PROJCRS")
            .or(() -> root.find("GEOGCS", "GEOGCRS"))
            .orElseThrow(() -> unsupported("it is neither projected nor geographic"));
    Optional<Integer> code = code(system).or(() -> Optional.ofNullable(SYSTEMS.get(system.name())));
    if (code.isPresent()) {
      return Crs.epsg(code.get());
    }
    if (system.keyword().endsWith("CRS")) {
      throw unsupported("WKT 2 is read only when it names an EPSG code");
    }
    WktNode geographic = system.child("GEOGCS").orElse(system);
    boolean projected = system.keyword().equals("PROJCS");
    CrsDefinition definition =
        projected ? projection(system, geographic) : new CrsDefinition("longlat");
    datum(geographic, definition);
    Crs crs = definition.build();
    return crs.toString().equals("+proj=longlat +datum=WGS84") ? Crs.WGS84 : crs;
  }

  private static Optional<Integer> code(WktNode system) {
    return system
        .child("AUTHORITY", "ID")
        .filter(authority -> authority.name().equals("epsg"))
        .map(authority -> (int) authority.number(1));
  }

  private static CrsDefinition projection(WktNode system, WktNode geographic) {
    String method = system.child("PROJECTION").map(WktNode::name).orElse("");
    if (!PROJECTIONS.containsKey(method)) {
      throw unsupported("its projection is '" + method + "'");
    }
    CrsDefinition definition = new CrsDefinition(PROJECTIONS.get(method));
    double metres = system.child("UNIT").map(unit -> unit.number(1)).orElse(1.0);
    double angle = geographic.child("UNIT").map(unit -> unit.number(1) / DEGREE).orElse(1.0);
    double degrees = Math.abs(angle - 1) < 1e-6 ? 1 : angle;
    definition.set("to_meter", metres);
    for (WktNode node : system.children()) {
      String name = PARAMETERS.get(node.name());
      if (node.keyword().equals("PARAMETER") && name != null) {
        double unit = name.startsWith("l") ? degrees : name.startsWith("k") ? 1 : metres;
        definition.set(name, node.number(1) * unit);
      }
    }
    return definition;
  }

  private static void datum(WktNode geographic, CrsDefinition definition) {
    Optional<WktNode> shift = geographic.find("TOWGS84");
    Optional<Integer> known =
        code(geographic).or(() -> geographic.child("DATUM").map(node -> DATUMS.get(node.name())));
    if (known.isPresent() && shift.isEmpty()) {
      definition.datumOf(known.get());
      return;
    }
    WktNode spheroid =
        geographic.find("SPHEROID").orElseThrow(() -> unsupported("it has no ellipsoid"));
    definition.ellipsoid(spheroid.number(1), spheroid.number(2));
    shift.ifPresent(
        node ->
            definition.shift(
                IntStream.range(0, node.values().size()).mapToDouble(node::number).toArray()));
    geographic
        .child("PRIMEM")
        .filter(meridian -> meridian.number(1) != 0)
        .ifPresent(meridian -> definition.set("pm", meridian.number(1)));
  }

  private static BadInputException unsupported(String why) {
    return new BadInputException("the coordinate system is not supported: " + why);
  }
}
