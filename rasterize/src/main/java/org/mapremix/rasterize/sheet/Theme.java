package org.mapremix.rasterize.sheet;

import java.awt.Color;
import org.mapremix.rasterize.drawing.Typeface;

/** The colours and typefaces that all parts of a look share. */
record Theme(
    Color paper,
    Color ink,
    Color paleInk,
    Color waterInk,
    Typeface plain,
    Typeface bold,
    Typeface italic) {
  static final Theme TOPOGRAPHIC =
      new Theme(
          new Color(0xfffefa),
          new Color(0x24211f),
          new Color(0x625c56),
          new Color(0x1a66a3),
          Typeface.SANS,
          Typeface.SANS_BOLD,
          Typeface.SANS_ITALIC);

  static final Theme INK =
      new Theme(
          new Color(0xf1e3c0),
          new Color(0x38271a),
          new Color(0x6b5238),
          new Color(0x294a56),
          Typeface.SERIF_ITALIC,
          Typeface.SERIF,
          Typeface.SERIF_ITALIC);

  static Color faded(Color colour, double opacity) {
    return new Color(
        colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
  }

  static Color faded(int rgb, double opacity) {
    return faded(new Color(rgb), opacity);
  }
}
