package org.mapremix.rasterize.tiles;

import java.util.Locale;

/** The kinds of tile that a map can be seen as. */
public enum TileLayer {
  /** The finished, shaded map as PNG. */
  MAP,
  /** The same without rivers, roads and buildings, to draw {@link #FEATURES} over. */
  GROUND,
  /** The ground's colour as PNG, for maps that have a texture. */
  TEXTURE,
  /** Terrain-RGB as PNG: metres = (65536 R + 256 G + B) / 10 - 10000. */
  HEIGHTS,
  /** Water, rivers, roads and buildings as Mapbox Vector Tiles. */
  FEATURES;

  /** The name used in addresses. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String mediaType() {
    return this == FEATURES ? "application/vnd.mapbox-vector-tile" : "image/png";
  }
}
