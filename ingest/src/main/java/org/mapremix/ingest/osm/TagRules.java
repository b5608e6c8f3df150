package org.mapremix.ingest.osm;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;

/** What tags mean on a map. All lengths are in metres. */
final class TagRules {
  private static final double STOREY = 3;
  private static final double USUAL_BUILDING = 2 * STOREY;
  private static final double TALLEST_BUILDING = 1000;
  private static final int MOST_STOREYS = 200;
  private static final Set<String> ONE_STOREY =
      Set.of("garage", "garages", "carport", "shed", "hut", "cabin", "roof", "greenhouse", "kiosk");
  private static final Set<String> RAILWAYS = Set.of("rail", "narrow_gauge", "light_rail");
  private static final double NARROWEST_ROAD = 2;
  private static final double WIDEST_ROAD = 50;
  private static final double LINK_WIDTH = 5.5;
  private static final double NARROWEST_WATERWAY = 0.3;
  private static final double WIDEST_WATERWAY = 2000;

  private TagRules() {}

  static Optional<RoadClass> roadClass(Tags tags) {
    if (tags.flag("area")) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (tags.get("highway")) {
          case "motorway", "motorway_link" -> RoadClass.MOTORWAY;
          case "trunk", "trunk_link" -> RoadClass.TRUNK;
          case "primary", "primary_link" -> RoadClass.PRIMARY;
          case "secondary", "secondary_link" -> RoadClass.SECONDARY;
          case "tertiary", "tertiary_link" -> RoadClass.TERTIARY;
          case "unclassified", "road" -> RoadClass.UNCLASSIFIED;
          case "residential", "living_street" -> RoadClass.RESIDENTIAL;
          case "service" -> RoadClass.SERVICE;
          default -> null;
        });
  }

  static Road road(LineString line, RoadClass roadClass, Tags tags) {
    double usual = tags.get("highway").endsWith("_link") ? LINK_WIDTH : roadClass.width();
    return new Road(
        line,
        roadClass,
        tags.number("width", NARROWEST_ROAD, WIDEST_ROAD).orElse(usual),
        tags.flag("bridge"),
        tags.flag("tunnel") && !tags.get("tunnel").equals("building_passage"),
        false);
  }

  /** Trams, metros and lines that are out of use do not count. */
  static boolean isRailway(Tags tags) {
    return RAILWAYS.contains(tags.get("railway")) && !tags.flag("area");
  }

  static boolean isTrack(Tags tags) {
    return tags.get("highway").equals("track") && !tags.flag("area");
  }

  /** Empty for what is not a watercourse. */
  static OptionalDouble waterwayWidth(Tags tags) {
    double usual =
        switch (tags.get("waterway")) {
          case "river" -> 12;
          case "canal", "tidal_channel" -> 8;
          case "stream" -> 2.5;
          case "ditch", "drain" -> 1;
          default -> 0;
        };
    return usual == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            tags.number("width", NARROWEST_WATERWAY, WIDEST_WATERWAY).orElse(usual));
  }

  static boolean isCoastline(Tags tags) {
    return tags.get("natural").equals("coastline");
  }

  static boolean isBuilding(Tags tags) {
    return tags.flag("building") && !tags.get("location").equals("underground");
  }

  static double buildingHeight(Tags tags) {
    double usual = ONE_STOREY.contains(tags.get("building")) ? STOREY : USUAL_BUILDING;
    return tags.number("height", 1, TALLEST_BUILDING)
        .orElse(STOREY * tags.number("building:levels", 1, MOST_STOREYS).orElse(usual / STOREY));
  }

  /** {@link Cover#WATER} for lakes and the surfaces of rivers. */
  static Cover cover(Tags tags) {
    if (tags.get("waterway").equals("riverbank") || tags.get("waterway").equals("dock")) {
      return Cover.WATER;
    }
    Cover natural = natural(tags.get("natural"));
    if (natural != Cover.NONE) {
      return natural;
    }
    if (tags.get("landuse").equals("basin") && !tags.flag("intermittent")) {
      return Cover.WATER;
    }
    Cover used = landUse(tags.get("landuse"));
    return used != Cover.NONE ? used : leisure(tags.get("leisure"));
  }

  /** Whether an area is painted into the cover raster, and not kept as a feature. */
  static boolean isOnlyCover(Tags tags) {
    return !isBuilding(tags) && cover(tags) != Cover.NONE && cover(tags) != Cover.WATER;
  }

  static boolean isArea(Tags tags) {
    return isBuilding(tags) || cover(tags) != Cover.NONE;
  }

  private static Cover natural(String value) {
    return switch (value) {
      case "water" -> Cover.WATER;
      case "wood" -> Cover.FOREST;
      case "grassland", "fell", "tundra", "wetland" -> Cover.MEADOW;
      case "scrub", "heath", "moor", "shrubbery" -> Cover.SCRUB;
      case "bare_rock", "rock", "scree", "shingle", "lava" -> Cover.ROCK;
      case "sand", "beach", "dune", "desert" -> Cover.SAND;
      case "glacier" -> Cover.SNOW;
      default -> Cover.NONE;
    };
  }

  private static Cover landUse(String value) {
    return switch (value) {
      case "reservoir" -> Cover.WATER;
      case "forest" -> Cover.FOREST;
      case "farmland", "farm", "orchard", "vineyard", "allotments", "plant_nursery" ->
          Cover.FARMLAND;
      case "meadow", "grass", "village_green", "recreation_ground", "cemetery", "greenfield" ->
          Cover.MEADOW;
      case "quarry" -> Cover.ROCK;
      case "residential", "commercial", "industrial", "retail", "farmyard" -> Cover.BUILT_UP;
      case "railway", "construction", "garages", "education" -> Cover.BUILT_UP;
      default -> Cover.NONE;
    };
  }

  private static Cover leisure(String value) {
    return switch (value) {
      case "park", "garden", "golf_course" -> Cover.MEADOW;
      default -> Cover.NONE;
    };
  }
}
