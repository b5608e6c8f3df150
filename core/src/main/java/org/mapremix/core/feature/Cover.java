package org.mapremix.core.feature;

/** What covers the ground. A cover raster holds the {@link #code} of each cell's class. */
public enum Cover {
  NONE(0),
  FOREST(1),
  FARMLAND(2),
  MEADOW(3),
  SCRUB(4),
  ROCK(5),
  SAND(6),
  SNOW(7),
  BUILT_UP(8),
  WATER(9);

  private static final Cover[] BY_CODE = values();

  private final int code;

  Cover(int code) {
    this.code = code;
  }

  /** The class with this code, or {@link #NONE} for a code that is not known. */
  public static Cover of(int code) {
    return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : NONE;
  }

  public int code() {
    return code;
  }
}
