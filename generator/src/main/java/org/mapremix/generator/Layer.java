package org.mapremix.generator;

import java.util.Locale;

/** The layers of a map, in the order in which they are made; each builds on those before it. */
public enum Layer {
  HEIGHT,
  RIVERS,
  ROADS,
  BUILDINGS,
  /** With single trees, at 4 m a cell and finer. */
  COVER,
  TEXTURE;

  /** The name used in options and files. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
