package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.Sketch;

/** Paints test sketches. Positions run from 0 to 100 whatever the picture's size. */
final class Easel {
  static final Color BLUE = new Color(0x2864e6);
  static final Color RED = new Color(0xdc2828);
  static final Color YELLOW = new Color(0xf5c81e);
  static final Color GREEN = new Color(0x32a046);
  static final Color GROUND = new Color(0x404040);

  final BufferedImage image;
  private final Graphics2D brush;

  Easel(int side, Color background) {
    image =
        new BufferedImage(
            side,
            side,
            background.getAlpha() < 255 ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    brush = image.createGraphics();
    brush.setBackground(background);
    brush.clearRect(0, 0, side, side);
    brush.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    brush.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    brush.scale(side / 100.0, side / 100.0);
    brush.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }

  /** Sea in the east, a river into it, and a road from a town across the river. */
  static Easel coast(int side, Color background) {
    return new Easel(side, background)
        .spot(BLUE, 130, 50, 50)
        .line(BLUE, 10, 40, 85, 50)
        .spot(YELLOW, 40, 75, 6)
        .spot(GREEN, 15, 85, 8)
        .line(RED, 40, 75, 50, 15);
  }

  Easel line(Color colour, double x0, double y0, double x1, double y1) {
    brush.setColor(colour);
    brush.draw(new Line2D.Double(x0, y0, x1, y1));
    return this;
  }

  Easel spot(Color colour, double x, double y, double radius) {
    brush.setColor(colour);
    brush.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    return this;
  }

  /** The width of the strokes that follow. */
  Easel pen(double width) {
    brush.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    return this;
  }

  /** A stroke through points, given as x, y, x, y and so on. */
  Easel path(Color colour, double... points) {
    for (int k = 2; k < points.length; k += 2) {
      line(colour, points[k - 2], points[k - 1], points[k], points[k + 1]);
    }
    return this;
  }

  Easel ring(Color colour, double x, double y, double radius) {
    brush.setColor(colour);
    brush.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    return this;
  }

  /** A picture with a colour for each position. */
  static Easel of(int side, BiFunction<Double, Double, Color> colours) {
    Easel easel = new Easel(side, Color.BLACK);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        easel.image.setRGB(x, y, colours.apply(100.0 * x / side, 100.0 * y / side).getRGB());
      }
    }
    return easel;
  }

  /** With the values of read-as, sea-level and legend, of which blank ones are left out. */
  SketchReading understand(Path folder, String readAs, String seaLevel, String legend)
      throws IOException {
    Function<String, Optional<String>> given = text -> Optional.of(text).filter(t -> !t.isEmpty());
    Hints hints = Hints.parse(given.apply(readAs), given.apply(seaLevel), given.apply(legend));
    return SketchReader.understand(save(folder, "png"), hints, Progress.SILENT);
  }

  SketchReading understand(Path folder) throws IOException {
    return understand(folder, "", "", "");
  }

  /** The file's name says nothing of its format. */
  Path save(Path folder, String format) throws IOException {
    Path file = folder.resolve("sketch");
    assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
    return file;
  }

  Sketch read(Path folder) throws IOException {
    return reading(save(folder, "png"));
  }

  static Sketch reading(Path file) {
    return SketchReader.read(file, Optional.empty(), Progress.SILENT);
  }

  static int at(ByteRaster raster, int x, int y) {
    return raster.get(x * raster.width() / 100, y * raster.height() / 100);
  }
}
