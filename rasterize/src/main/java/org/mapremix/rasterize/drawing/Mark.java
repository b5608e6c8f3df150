package org.mapremix.rasterize.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.Internal;

/** One thing on a page. Later marks cover earlier ones, and colours may be translucent. */
@Internal
public sealed interface Mark
    permits Mark.Fill, Mark.Line, Mark.Picture, Mark.Stamp, Mark.Group, Text {
  /** The inside of a shape, by the shape's own winding rule. */
  record Fill(Shape shape, Color colour) implements Mark {}

  record Line(Shape shape, Pen pen) implements Mark {}

  /** A picture, stretched to a box. It may be translucent. */
  record Picture(BufferedImage image, Rectangle2D box) implements Mark {
    boolean isOpaque() {
      return !image.getColorModel().hasAlpha();
    }
  }

  /**
   * A symbol with its origin at (x, y). A file holds each list of marks once, however many stamps
   * share it.
   */
  record Stamp(List<Mark> symbol, double x, double y, double scale) implements Mark {}

  /** A layer. Its name is a plain lower-case word or several with hyphens, unique on the page. */
  record Group(String name, Optional<Shape> clip, List<Mark> marks) implements Mark {}

  /** Whether it draws nothing, and so need not be written. */
  default boolean isBlank() {
    if (this instanceof Group group) {
      return group.marks.stream().allMatch(Mark::isBlank);
    }
    return (this instanceof Fill fill && fill.shape.getPathIterator(null).isDone())
        || (this instanceof Line line && line.shape.getPathIterator(null).isDone())
        || (this instanceof Text text && text.letters().isEmpty());
  }

  static Mark fill(Shape shape, Color colour) {
    return new Fill(shape, colour);
  }

  static Group group(String name, List<? extends Mark> marks) {
    return new Group(name, Optional.empty(), visible(marks));
  }

  static Group clipped(String name, Shape clip, List<? extends Mark> marks) {
    return new Group(name, Optional.of(clip), visible(marks));
  }

  private static List<Mark> visible(List<? extends Mark> marks) {
    return marks.stream().filter(mark -> !mark.isBlank()).map(Mark.class::cast).toList();
  }
}
