package org.mapremix.rasterize.tiles;

import java.awt.image.BufferedImage;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A picture that lies on a map, north up.
 *
 * @param pixels ARGB, by rows
 * @param place its extent in map metres
 */
record PlacedPicture(int[] pixels, int width, int height, Envelope place) {
  static PlacedPicture of(BufferedImage image, Envelope place) {
    int width = image.getWidth();
    return new PlacedPicture(
        image.getRGB(0, 0, width, image.getHeight(), null, 0, width),
        width,
        image.getHeight(),
        place);
  }

  /** Metres per pixel. */
  double pixel() {
    return place.getWidth() / width;
  }

  /** The same picture with half as many pixels on each side, each the mean of those it replaces. */
  PlacedPicture halved() {
    int columns = Math.max(1, width / 2);
    int rows = Math.max(1, height / 2);
    int[] means = new int[columns * rows];
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        means[y * columns + x] = blend((x + 0.5) * width / columns, (y + 0.5) * height / rows);
      }
    }
    return new PlacedPicture(means, columns, rows, place);
  }

  /** The colour at a point in map metres; transparent outside the picture. */
  int at(Coordinate point) {
    return place.contains(point)
        ? blend(
            (point.x - place.getMinX()) / place.getWidth() * width,
            (point.y - place.getMinY()) / place.getHeight() * height)
        : 0;
  }

  /** Bilinear, with colours weighted by their opacity so that edges do not darken. */
  private int blend(double x, double y) {
    int left = (int) Math.floor(x - 0.5);
    int top = (int) Math.floor(y - 0.5);
    double alpha = 0;
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int row = top; row <= top + 1; row++) {
      for (int column = left; column <= left + 1; column++) {
        int colour =
            pixels[
                Math.max(0, Math.min(height - 1, row)) * width
                    + Math.max(0, Math.min(width - 1, column))];
        double weight =
            (1 - Math.abs(x - 0.5 - column)) * (1 - Math.abs(y - 0.5 - row)) * (colour >>> 24);
        alpha += weight;
        red += weight * ((colour >> 16) & 0xff);
        green += weight * ((colour >> 8) & 0xff);
        blue += weight * (colour & 0xff);
      }
    }
    return alpha == 0
        ? 0
        : (level(alpha) << 24)
            | (level(red / alpha) << 16)
            | (level(green / alpha) << 8)
            | level(blue / alpha);
  }

  private static int level(double value) {
    return (int) (value + 0.5);
  }
}
