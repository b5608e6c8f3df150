package org.mapremix.generator.landform;

public final class K {
  public static double d(String n, double v) {
    return Double.parseDouble(System.getProperty(n, "" + v));
  }
}
