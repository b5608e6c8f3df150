package org.mapremix.rasterize.export.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.map.Images;

/**
 * Draws the small pictures on walls, roofs, roads and trees. They are mostly grey, and take their
 * colour from the mesh. Each is drawn on a square one unit wide, with y downward.
 */
final class Pictures {
  /** Metres of roof that its picture covers. */
  static final double TILES_SIDE = 2.4;

  /** The mean level of {@link #grass}. */
  static final double GRASS_LEVEL = 0.805;

  private static final int SIDE = 256;
  private static final int TILE_ROWS = 8;
  private static final int TILE_COLUMNS = 10;
  private static final Color FRAME = new Color(0xfffdf8);
  private static final Color STONE = new Color(0xb8b4ac);

  private Pictures() {}

  /** A bay of one storey. */
  static byte[] window() {
    return opaque(
        pen -> {
          plaster(pen);
          for (double left : new double[] {0.185, 0.675}) {
            box(pen, new Color(0x66705e), left, 0.24, 0.14, 0.45);
            for (int slat = 0; slat < 13; slat++) {
              box(pen, new Color(0x4a5244), left + 0.02, 0.265 + 0.032 * slat, 0.1, 0.01);
            }
          }
          box(pen, STONE, 0.31, 0.69, 0.38, 0.03);
          box(pen, new Color(0x77736c), 0.328, 0.23, 0.344, 0.46);
          box(pen, FRAME, 0.338, 0.245, 0.324, 0.445);
          panes(pen, 0.35, 0.257, 0.3, 0.42, 3);
        });
  }

  /** A bay of the ground floor. */
  static byte[] door() {
    return opaque(
        pen -> {
          plaster(pen);
          box(pen, STONE, 0.29, 0.18, 0.42, 0.82);
          box(pen, new Color(0x3c2c20), 0.325, 0.215, 0.35, 0.785);
          box(pen, new Color(0x80573a), 0.335, 0.23, 0.33, 0.77);
          panes(pen, 0.37, 0.27, 0.26, 0.24, 2);
          box(pen, new Color(0x68452c), 0.375, 0.66, 0.11, 0.28);
          box(pen, new Color(0x68452c), 0.515, 0.66, 0.11, 0.28);
          box(pen, new Color(0xd8c890), 0.6, 0.585, 0.05, 0.015);
        });
  }

  static byte[] tiles() {
    SplittableRandom random = new SplittableRandom(1);
    double high = 1.0 / TILE_ROWS;
    double wide = 1.0 / TILE_COLUMNS;
    return opaque(
        pen -> {
          box(pen, grey(0.62), 0, 0, 1, 1);
          for (int tile = 0; tile < TILE_ROWS * TILE_COLUMNS; tile++) {
            int row = tile / TILE_COLUMNS;
            double left = wide * (tile % TILE_COLUMNS + row % 2 / 2.0);
            double shade = random.nextDouble(0.82, 1);
            float top = (float) (row * high);
            pen.setPaint(new GradientPaint(0, top, grey(0.7 * shade), 0, top + 0.04f, grey(shade)));
            pen.fill(new Rectangle2D.Double(left, top, 0.94 * wide, 0.96 * high));
            pen.fill(new Rectangle2D.Double(left - 1, top, 0.94 * wide, 0.96 * high));
          }
        });
  }

  /** Speckled like asphalt or gravel: pixels are darkened by up to this share. */
  static byte[] grain(double depth) {
    return opaque(pen -> speckle(pen, 1 - depth, SIDE));
  }

  /** Two rails that run down the picture, on four sleepers. */
  static byte[] rails() {
    return opaque(
        pen -> {
          speckle(pen, 0.35, SIDE / 2);
          box(pen, new Color(0x99504a44, true), 0, 0, 1, 1);
          for (int sleeper = 0; sleeper < 4; sleeper++) {
            box(pen, new Color(0x45362a), 0.02, 0.075 + 0.25 * sleeper, 0.96, 0.1);
          }
          for (double middle : new double[] {0.21, 0.79}) {
            box(pen, new Color(0x54301c), middle - 0.03, 0, 0.06, 1);
            box(pen, new Color(0xc8ccd0), middle - 0.014, 0, 0.028, 1);
          }
        });
  }

  /** Blades in all directions, which pass for the grain of soil or rock as well. */
  static byte[] grass() {
    SplittableRandom random = new SplittableRandom(4);
    return opaque(
        pen -> {
          speckle(pen, 0.6, SIDE / 4);
          pen.setStroke(new BasicStroke(0.006f));
          for (int blade = 0; blade < 5000; blade++) {
            // Each is drawn a side to the left and above too, so that the picture can be tiled.
            double x = random.nextDouble(0.03, 1.03);
            double y = random.nextDouble(0.03, 1.03);
            double dx = random.nextDouble(-0.025, 0.025);
            double dy = random.nextDouble(-0.025, 0.025);
            pen.setColor(grey(random.nextDouble(0.6, 1)));
            for (int copy = 0; copy < 4; copy++) {
              int left = copy % 2;
              int up = copy / 2;
              pen.draw(new Line2D.Double(x - left, y - up, x - left + dx, y - up + dy));
            }
          }
        });
  }

  /**
   * Four squares: broad leaves and a spray of needles above, a palm's frond and a solid mass of
   * leaves below. Twigs run from the bottom to the top of their square.
   */
  static byte[] foliage() {
    BufferedImage image = new BufferedImage(2 * SIDE, 2 * SIDE, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = pen(image);
    SplittableRandom random = new SplittableRandom(2);
    for (int leaf = 0; leaf < 330; leaf++) {
      double angle = random.nextDouble(2 * Math.PI);
      double reach =
          0.44 * Math.pow(random.nextDouble(), 0.62) * (0.85 + 0.15 * Math.sin(5 * angle));
      leaf(pen, 0.5 + reach * Math.cos(angle), 0.5 + reach * Math.sin(angle), 0.7, random);
    }
    pen.translate(1, 0);
    feather(pen, 26, 0.022, true, random);
    pen.translate(-1, 1);
    feather(pen, 34, 0.016, false, random);
    pen.translate(1, 0);
    pen.clip(new Rectangle2D.Double(0, 0, 1, 1));
    box(pen, grey(0.6), 0, 0, 1, 1);
    for (int leaf = 0; leaf < 1500; leaf++) {
      leaf(pen, random.nextDouble(), random.nextDouble(), 0.55, random);
    }
    pen.dispose();
    // Clear pixels get a colour too, or filtering would give the leaves dark rims.
    for (int i = 0; i < 4 * SIDE * SIDE; i++) {
      if (image.getRGB(i % (2 * SIDE), i / (2 * SIDE)) == 0) {
        image.setRGB(i % (2 * SIDE), i / (2 * SIDE), 0x00d0d0d0);
      }
    }
    return Images.png(image);
  }

  private static void leaf(
      Graphics2D pen, double x, double y, double darkest, SplittableRandom random) {
    Graphics2D turned = (Graphics2D) pen.create();
    turned.rotate(random.nextDouble(Math.PI), x, y);
    turned.setColor(grey(random.nextDouble(darkest, 1)));
    turned.fill(new Ellipse2D.Double(x - 0.036, y - 0.018, 0.072, 0.036));
    turned.dispose();
  }

  /** A stem with pairs of side shoots, which bear needles or are leaflets themselves. */
  private static void feather(
      Graphics2D pen, int pairs, double thickness, boolean needles, SplittableRandom random) {
    pen.setStroke(new BasicStroke((float) thickness));
    for (int shoot = 0; shoot < 2 * pairs; shoot++) {
      double along = shoot / (2.0 * pairs);
      double reach = 0.44 * Math.sin(Math.PI * (0.2 + 0.78 * along));
      double dx = (shoot % 2 == 0 ? reach : -reach) * (needles ? random.nextDouble(0.55, 1) : 1);
      double y = 0.97 - 0.9 * along;
      double dy = -0.4 * Math.abs(dx);
      pen.setColor(grey(random.nextDouble(0.7, 1)));
      pen.draw(new Line2D.Double(0.5, y, 0.5 + dx, y + dy));
      for (double share = 0.2; needles && share < 1; share += 0.15) {
        double x = 0.5 + share * dx;
        pen.draw(
            new Line2D.Double(
                x, y + share * dy, x + Math.signum(dx) * 0.015, y + share * dy - 0.035));
      }
    }
    pen.setColor(grey(0.7));
    pen.draw(new Line2D.Double(0.5, 0.98, 0.5, 0.04));
  }

  private static void panes(
      Graphics2D pen, double left, double top, double width, double height, int rows) {
    pen.setPaint(
        new GradientPaint(
            0, (float) top, new Color(0x20282e), 0, (float) (top + height), new Color(0x566a78)));
    for (int pane = 0; pane < 2 * rows; pane++) {
      int row = pane / 2;
      pen.fill(
          new Rectangle2D.Double(
              left + width / 2 * (pane % 2) + 0.007,
              top + height / rows * row + 0.005,
              width / 2 - 0.014,
              height / rows - 0.01));
    }
  }

  private static void plaster(Graphics2D pen) {
    speckle(pen, 0.96, SIDE / 2);
  }

  private static void speckle(Graphics2D pen, double darkest, int specks) {
    SplittableRandom random = new SplittableRandom(3);
    int[] values = new int[specks * specks];
    for (int i = 0; i < values.length; i++) {
      values[i] = grey(random.nextDouble(darkest, 1)).getRGB();
    }
    pen.drawImage(new Colours(specks, specks, values).image(), 0, 0, 1, 1, null);
  }

  private static void box(Graphics2D pen, Color colour, double x, double y, double w, double h) {
    pen.setColor(colour);
    pen.fill(new Rectangle2D.Double(x, y, w, h));
  }

  private static Color grey(double level) {
    return new Color((float) level, (float) level, (float) level);
  }

  private static byte[] opaque(Consumer<Graphics2D> drawing) {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = pen(image);
    drawing.accept(pen);
    pen.dispose();
    return Images.png(image);
  }

  private static Graphics2D pen(BufferedImage image) {
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.scale(SIDE, SIDE);
    return pen;
  }
}
