package org.mapremix.rasterize.drawing;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Paints marks with Java 2D. */
final class Painter {
  private Painter() {}

  /** The box fills the image. */
  static void paint(List<? extends Mark> marks, Rectangle2D box, BufferedImage image) {
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    canvas.scale(image.getWidth() / box.getWidth(), image.getHeight() / box.getHeight());
    canvas.translate(-box.getX(), -box.getY());
    marks.forEach(mark -> paint(mark, canvas));
    canvas.dispose();
  }

  private static void paint(Mark mark, Graphics2D canvas) {
    if (mark instanceof Mark.Fill fill) {
      canvas.setColor(fill.colour());
      canvas.fill(fill.shape());
    } else if (mark instanceof Mark.Line line) {
      canvas.setColor(line.pen().colour());
      canvas.setStroke(line.pen().stroke());
      canvas.draw(line.shape());
    } else if (mark instanceof Text text) {
      Shape outline = text.outline();
      text.halo().ifPresent(halo -> paint(halo.draw(outline), canvas));
      paint(Mark.fill(outline, text.colour()), canvas);
    } else if (mark instanceof Mark.Picture picture) {
      Rectangle2D box = picture.box();
      AffineTransform place = AffineTransform.getTranslateInstance(box.getX(), box.getY());
      place.scale(
          box.getWidth() / picture.image().getWidth(),
          box.getHeight() / picture.image().getHeight());
      canvas.drawImage(picture.image(), place, null);
    } else if (mark instanceof Mark.Stamp stamp) {
      AffineTransform before = canvas.getTransform();
      canvas.translate(stamp.x(), stamp.y());
      canvas.scale(stamp.scale(), stamp.scale());
      stamp.symbol().forEach(part -> paint(part, canvas));
      canvas.setTransform(before);
    } else if (mark instanceof Mark.Group group) {
      Graphics2D inner = (Graphics2D) canvas.create();
      group.clip().ifPresent(inner::clip);
      group.marks().forEach(part -> paint(part, inner));
      inner.dispose();
    }
  }
}
