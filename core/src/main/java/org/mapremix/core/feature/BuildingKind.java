package org.mapremix.core.feature;

import java.util.Locale;

/** What a building is for. */
public enum BuildingKind {
  UNKNOWN,
  HOUSE,
  APARTMENTS,
  /** Shops, offices and hotels. */
  COMMERCIAL,
  /** Works and warehouses. */
  INDUSTRIAL,
  /** Barns and stables. */
  FARM,
  /** Garages, huts and other small outbuildings. */
  SHED,
  /** Any place of worship. */
  CHURCH,
  /** Town halls, schools and other public buildings. */
  HALL,
  STATION;

  /** The name used in files. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
