package org.mapremix.core.feature;

import java.util.Locale;

/** What a name belongs to. */
public enum PlaceKind {
  TOWN,
  VILLAGE,
  HAMLET,
  PEAK,
  LAKE,
  RIVER,
  BAY,
  ISLAND;

  /** The name used in files. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
