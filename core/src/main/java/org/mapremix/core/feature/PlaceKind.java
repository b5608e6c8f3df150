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

  /** A village grows into a town and keeps its name, so all settlements count as villages. */
  public PlaceKind family() {
    return this == TOWN || this == HAMLET ? VILLAGE : this;
  }

  /** The name used in files. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
