package org.mapremix.rasterize.drawing;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.Optional;

/**
 * Shapes text in the scripts that the program's own fonts lack, with whatever fonts are installed.
 * No other class lets AWT look for fonts, and a system that has none only gives no answer here.
 */
final class SystemFonts {
  /** Large, so that outlines are not rounded to pixels. */
  private static final int SIZE = 1000;

  private static volatile boolean usable = true;

  private SystemFonts() {}

  /** The whole text as one glyph, joined and ordered as its script demands. */
  static Optional<Glyphs.Glyph> shape(String text) {
    if (!usable) {
      return Optional.empty();
    }
    try {
      java.awt.Font font = new java.awt.Font(java.awt.Font.SANS_SERIF, java.awt.Font.PLAIN, SIZE);
      if (font.canDisplayUpTo(text) >= 0) {
        return Optional.empty();
      }
      TextLayout layout = new TextLayout(text, font, new FontRenderContext(null, true, true));
      Shape outline = layout.getOutline(AffineTransform.getScaleInstance(1.0 / SIZE, 1.0 / SIZE));
      return Optional.of(new Glyphs.Glyph(outline, layout.getAdvance() / SIZE));
    } catch (RuntimeException | InternalError | LinkageError noFonts) {
      // Which one depends on the JDK, and on whether FreeType, fontconfig or the fonts are missing.
      usable = false;
      return Optional.empty();
    }
  }
}
