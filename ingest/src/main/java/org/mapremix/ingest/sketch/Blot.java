package org.mapremix.ingest.sketch;

import org.locationtech.jts.geom.Coordinate;

/**
 * A connected patch of pixels with the box round it, whose edges belong to it.
 *
 * @param stride the picture's width
 */
record Blot(int[] pixels, int stride, int left, int top, int right, int bottom) {
  static Blot of(int[] pixels, int stride) {
    int left = stride;
    int right = 0;
    int top = Integer.MAX_VALUE;
    int bottom = 0;
    for (int pixel : pixels) {
      left = Math.min(left, pixel % stride);
      right = Math.max(right, pixel % stride);
      top = Math.min(top, pixel / stride);
      bottom = Math.max(bottom, pixel / stride);
    }
    return new Blot(pixels, stride, left, top, right, bottom);
  }

  int width() {
    return right - left + 1;
  }

  int height() {
    return bottom - top + 1;
  }

  int extent() {
    return Math.max(width(), height());
  }

  int area() {
    return pixels.length;
  }

  Coordinate centre() {
    return new Coordinate((left + right + 1) / 2.0, (top + bottom + 1) / 2.0);
  }

  /** The index of the pixel in the middle of the box. */
  int middle() {
    return (top + bottom) / 2 * stride + (left + right) / 2;
  }

  /** The blot alone, in its box. */
  Mask cutOut() {
    Mask mask = Mask.empty(width(), height());
    for (int pixel : pixels) {
      mask.pixels()[(pixel / stride - top) * width() + pixel % stride - left] = true;
    }
    return mask;
  }

  /** For each row from the top, the distance from its first pixel to its last. */
  int[] spans() {
    Mask mask = cutOut();
    int[] spans = new int[height()];
    for (int y = 0; y < spans.length; y++) {
      int first = -1;
      for (int x = 0; x < width(); x++) {
        if (mask.has(x, y)) {
          first = first < 0 ? x : first;
          spans[y] = x - first + 1;
        }
      }
    }
    return spans;
  }

  /** How many columns pass through the blot more than once. */
  int foldedColumns() {
    Mask mask = cutOut();
    int folded = 0;
    for (int x = 0; x < width(); x++) {
      int runs = 0;
      for (int y = 0; y < height(); y++) {
        runs += mask.has(x, y) && !mask.has(x, y - 1) ? 1 : 0;
      }
      folded += runs > 1 ? 1 : 0;
    }
    return folded;
  }

  /**
   * The rectangle with the same spread as the blot.
   *
   * @param angle of its length, in radians clockwise from east
   */
  record Axis(double angle, double length, double breadth) {}

  Axis axis() {
    double sumX = 0;
    double sumY = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int pixel : pixels) {
      double x = pixel % stride - left;
      int y = pixel / stride - top;
      sumX += x;
      sumY += y;
      xx += x * x;
      yy += (double) y * y;
      xy += x * y;
    }
    double count = pixels.length;
    xx = xx / count - Math.pow(sumX / count, 2);
    yy = yy / count - Math.pow(sumY / count, 2);
    xy = xy / count - sumX * sumY / (count * count);
    double spread = Math.hypot(xx - yy, 2 * xy);
    // A run of n pixels has a variance of (n² - 1) / 12.
    return new Axis(
        Math.atan2(2 * xy, xx - yy) / 2,
        Math.sqrt(6 * (xx + yy + spread) + 1),
        Math.sqrt(Math.max(0, 6 * (xx + yy - spread)) + 1));
  }
}
