package org.mapremix.ingest.osm;

import org.mapremix.core.feature.BuildingKind;

/** What tags say that a building is for. */
final class BuildingKinds {
  private BuildingKinds() {}

  /** Its use counts before its form, since a church is often tagged {@code building=yes}. */
  static BuildingKind of(Tags tags) {
    BuildingKind use =
        tags.get("railway").equals("station") ? BuildingKind.STATION : amenity(tags.get("amenity"));
    BuildingKind kind = use != BuildingKind.UNKNOWN ? use : form(tags.get("building"));
    boolean trades =
        tags.flag("shop") || tags.flag("office") || tags.get("tourism").equals("hotel");
    return kind == BuildingKind.UNKNOWN && trades ? BuildingKind.COMMERCIAL : kind;
  }

  /** The kind of the buildings on an area of land, where their own tags give none. */
  static BuildingKind on(Tags land) {
    return switch (land.get("landuse")) {
      case "industrial" -> BuildingKind.INDUSTRIAL;
      case "commercial", "retail" -> BuildingKind.COMMERCIAL;
      case "farmyard" -> BuildingKind.FARM;
      case "garages" -> BuildingKind.SHED;
      default -> BuildingKind.UNKNOWN;
    };
  }

  private static BuildingKind amenity(String value) {
    return switch (value) {
      case "place_of_worship" -> BuildingKind.CHURCH;
      case "townhall",
          "school",
          "college",
          "university",
          "kindergarten",
          "community_centre",
          "library",
          "theatre",
          "courthouse",
          "hospital",
          "police",
          "fire_station",
          "marketplace" ->
          BuildingKind.HALL;
      case "restaurant", "cafe", "bar", "pub", "bank", "pharmacy" -> BuildingKind.COMMERCIAL;
      default -> BuildingKind.UNKNOWN;
    };
  }

  private static BuildingKind form(String value) {
    return switch (value) {
      case "house", "detached", "semidetached_house", "terrace", "bungalow", "residential" ->
          BuildingKind.HOUSE;
      case "apartments", "dormitory" -> BuildingKind.APARTMENTS;
      case "commercial", "retail", "supermarket", "office", "hotel", "kiosk" ->
          BuildingKind.COMMERCIAL;
      case "industrial", "warehouse", "factory", "manufacture", "hangar" -> BuildingKind.INDUSTRIAL;
      case "farm", "farm_auxiliary", "barn", "stable", "cowshed", "sty", "greenhouse" ->
          BuildingKind.FARM;
      case "garage", "garages", "carport", "shed", "hut", "cabin", "roof" -> BuildingKind.SHED;
      case "church", "chapel", "cathedral", "mosque", "temple", "synagogue", "shrine" ->
          BuildingKind.CHURCH;
      case "public",
          "civic",
          "government",
          "townhall",
          "school",
          "college",
          "university",
          "kindergarten",
          "hospital",
          "sports_hall" ->
          BuildingKind.HALL;
      case "train_station" -> BuildingKind.STATION;
      default -> BuildingKind.UNKNOWN;
    };
  }
}
