package org.mapremix.core.feature;

import java.util.Locale;

/** Kinds of road from the greatest down, named as OpenStreetMap's {@code highway} values. */
public enum RoadClass {
  MOTORWAY(14),
  TRUNK(11),
  PRIMARY(9),
  SECONDARY(7.5),
  TERTIARY(6.5),
  UNCLASSIFIED(5),
  RESIDENTIAL(5),
  SERVICE(3.5);

  private final double width;

  RoadClass(double width) {
    this.width = width;
  }

  /** The usual width in metres. */
  public double width() {
    return width;
  }

  /** The name used in files. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
