package org.mapremix.rasterize.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import org.mapremix.core.Internal;

/**
 * How a line is drawn. Corners are always round.
 *
 * @param round whether the ends of the line and of its dashes are round, or cut square
 * @param dash the length of dashes; ignored if {@code gap} is 0
 */
@Internal
public record Pen(Color colour, double width, boolean round, double dash, double gap) {
  public static Pen of(Color colour, double width) {
    return new Pen(colour, width, true, 0, 0);
  }

  public Pen times(double factor) {
    return new Pen(colour, width * factor, round, dash, gap);
  }

  public Pen cut() {
    return new Pen(colour, width, false, dash, gap);
  }

  public Pen dashed(double length, double between) {
    return new Pen(colour, width, round, length, between);
  }

  public Mark draw(Shape shape) {
    return new Mark.Line(shape, this);
  }

  BasicStroke stroke() {
    return new BasicStroke(
        (float) width,
        round ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        gap > 0 ? new float[] {(float) dash, (float) gap} : null,
        0);
  }
}
