package org.mapremix.rasterize.drawing;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The outlines and widths of one font, in ems with y downward. A character that the font lacks is
 * an empty box, as wide as a Chinese character so that a browser has room to put the real one.
 */
final class Glyphs {
  /** {@code outline} is shared, and must not be changed. */
  record Glyph(Shape outline, Rectangle2D box, double advance) {}

  private static final Glyph MISSING = emptyBox();

  private final TrueTypeFont font;
  private final CmapLookup characters;
  private final KerningSubtable kerning;
  private final double em;
  private final Map<Integer, Glyph> read = new HashMap<>();

  Glyphs(byte[] file) {
    try {
      font = parse(file);
      characters = font.getUnicodeCmapLookup();
      kerning = font.getKerning().getHorizontalKerningSubtable();
      em = font.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static TrueTypeFont parse(byte[] file) throws IOException {
    return new TTFParser().parse(new RandomAccessReadBuffer(file));
  }

  boolean has(int character) {
    return characters.getGlyphId(character) != 0;
  }

  synchronized Glyph of(int character) {
    return has(character) ? read.computeIfAbsent(character, this::read) : MISSING;
  }

  double kerning(int left, int right) {
    return kerning.getKerning(characters.getGlyphId(left), characters.getGlyphId(right)) / em;
  }

  private Glyph read(int character) {
    int id = characters.getGlyphId(character);
    try {
      Shape outline =
          AffineTransform.getScaleInstance(1 / em, -1 / em)
              .createTransformedShape(font.getGlyph().getGlyph(id).getPath());
      return new Glyph(outline, outline.getBounds2D(), font.getAdvanceWidth(id) / em);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Glyph emptyBox() {
    Shape box =
        new BasicStroke(0.05f).createStrokedShape(new Rectangle2D.Double(0.2, -0.68, 0.6, 0.66));
    return new Glyph(box, box.getBounds2D(), 1);
  }
}
