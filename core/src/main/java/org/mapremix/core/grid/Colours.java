package org.mapremix.core.grid;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** A rectangle of opaque colours as 0xRRGGBB, row by row from the north-west. */
public record Colours(int width, int height, int[] values) {
  /** A colour for each pixel. */
  public interface Pixels {
    int at(int x, int y);
  }

  public Colours {
    if ((long) width * height != values.length) {
      throw new IllegalArgumentException(values.length + " values for " + width + " x " + height);
    }
  }

  /** Calls {@code pixels} once per pixel, from several threads when the picture is large. */
  public static Colours of(int width, int height, Pixels pixels) {
    int[] values = new int[width * height];
    Raster.forRows(
        width,
        height,
        y -> {
          for (int x = 0; x < width; x++) {
            values[y * width + x] = pixels.at(x, y) & 0xffffff;
          }
        });
    return new Colours(width, height, values);
  }

  public static Colours of(BufferedImage image) {
    int width = image.getWidth();
    int[] argb = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return of(width, image.getHeight(), (x, y) -> argb[y * width + x]);
  }

  /** From three bands of 0 to 255. */
  public static Colours of(List<Raster> bands) {
    Raster red = bands.get(0);
    return of(
        red.width(),
        red.height(),
        (x, y) -> pack(red.get(x, y), bands.get(1).get(x, y), bands.get(2).get(x, y)));
  }

  /** Rounds each part and holds it within 0 to 255. */
  public static int pack(double red, double green, double blue) {
    return (level(red) << 16) | (level(green) << 8) | level(blue);
  }

  /** Part 0 (red), 1 (green) or 2 (blue) of a colour. */
  public static int part(int colour, int index) {
    return (colour >> (16 - 8 * index)) & 0xff;
  }

  public int get(int x, int y) {
    return values[y * width + x];
  }

  /** Red, green and blue, each from 0 to 255. */
  public List<Raster> bands() {
    return IntStream.range(0, 3)
        .mapToObj(band -> Raster.of(width, height, (x, y) -> part(get(x, y), band)))
        .toList();
  }

  public BufferedImage image() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, values);
    return image;
  }

  private static int level(double value) {
    return Math.max(0, Math.min(255, (int) (value + 0.5)));
  }
}
