package org.mapremix.generator.evaluation;

import org.mapremix.core.grid.Raster;

/** The straight line through pairs of numbers, by least squares. */
final class Trend {
  private long count;
  private double meanX;
  private double meanY;
  private double spreadX;
  private double spreadY;
  private double together;

  /** The correlation of two rasters of one size; 0 if either is level. */
  static double correlation(Raster a, Raster b) {
    Trend trend = new Trend();
    for (int i = 0; i < a.values().length; i++) {
      trend.add(a.values()[i], b.values()[i]);
    }
    double spread = Math.sqrt(trend.spreadX * trend.spreadY);
    return spread > 0 ? trend.together / spread : 0;
  }

  void add(double x, double y) {
    double offX = x - meanX;
    double offY = y - meanY;
    count++;
    meanX += offX / count;
    meanY += offY / count;
    spreadX += offX * (x - meanX);
    spreadY += offY * (y - meanY);
    together += offX * (y - meanY);
  }

  /** NaN until two different x have been added. */
  double slope() {
    return together / spreadX;
  }
}
