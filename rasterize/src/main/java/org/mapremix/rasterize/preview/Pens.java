package org.mapremix.rasterize.preview;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** The strokes and drawing quality that all of a picture shares. */
final class Pens {
  private Pens() {}

  /** The caller disposes of it. */
  static Graphics2D canvas(BufferedImage image) {
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return canvas;
  }

  static BasicStroke round(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  /** With square ends; joins too thin to be seen are not rounded, which is much quicker. */
  static BasicStroke flat(double width) {
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        width < 3 ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND);
  }

  static BasicStroke dashed(double width, double dash) {
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_BEVEL,
        1,
        new float[] {(float) dash, (float) (0.7 * dash)},
        0);
  }
}
