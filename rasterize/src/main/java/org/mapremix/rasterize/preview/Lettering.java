package org.mapremix.rasterize.preview;

import java.awt.Graphics2D;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Text;
import org.mapremix.rasterize.drawing.Typeface;

/** A caption on a picture, in the program's own copy of Open Sans, so no font need be installed. */
public final class Lettering {
  private final String text;
  private final Font font;

  /** Capitals are {@code size} pixels high. */
  public Lettering(String text, double size) {
    this.text = text;
    font = Typeface.SANS.at(size / Font.CAPITALS);
  }

  double width() {
    return font.width(text);
  }

  /** In the canvas's colour. */
  public void draw(Graphics2D canvas, double left, double baseline) {
    canvas.fill(font.set(text, left, baseline, Text.Anchor.START, canvas.getColor()).outline());
  }
}
