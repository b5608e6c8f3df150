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
import javax.imageio.ImageIO;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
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
