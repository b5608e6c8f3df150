package org.mapremix.core.feature;

/** The values of a water raster. */
public final class Water {
  public static final int LAND = 0;
  public static final int LAKE = 1;
  public static final int SEA = 2;

  private Water() {}
}
