package org.mapremix.rasterize.drawing;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The outlines and widths of one font, in ems with y downward. A glyph is one character of the
 * font, or a whole run of characters that it lacks. Such a run is drawn with the system's fonts, or
 * else as empty boxes, each as wide as a Chinese character so that a browser has room for the real
 * one.
 */
final class Glyphs {
  /** {@code outline} is shared, and must not be changed. */
  record Glyph(Shape outline, Rectangle2D box, double advance) {
    Glyph(Shape outline, double advance) {
      this(outline, outline.getBounds2D(), advance);
    }
  }

  private static final int MOST_KEPT = 4000;

  private final TrueTypeFont font;
  private final CmapLookup characters;
  private final KerningSubtable kerning;
  private final double em;
  private final Map<String, Glyph> read = new HashMap<>();

  Glyphs(byte[] file) {
    try {
      font = new TTFParser().parse(new RandomAccessReadBuffer(file));
      characters = font.getUnicodeCmapLookup();
      kerning = font.getKerning().getHorizontalKerningSubtable();
      em = font.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Cuts a text into the characters of each glyph. A run keeps the spaces between its words. */
  List<String> split(String text) {
    int[] points = text.codePoints().toArray();
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < points.length) {
      int end = start + 1;
      while (!has(points[start]) && end < points.length && continuesRun(points, end)) {
        end++;
      }
      parts.add(new String(points, start, end - start));
      start = end;
    }
    return parts;
  }

  /** Whether a part of a text is in the font. */
  boolean has(String part) {
    return id(part) != 0;
  }

  synchronized Glyph of(String part) {
    if (read.size() > MOST_KEPT) {
      read.clear();
    }
    return read.computeIfAbsent(
        part, key -> has(key) ? read(id(key)) : SystemFonts.shape(key).orElseGet(() -> boxes(key)));
  }

  double kerning(String left, String right) {
    return kerning.getKerning(id(left), id(right)) / em;
  }

  private boolean continuesRun(int[] points, int at) {
    return !has(points[at])
        || (points[at] == ' ' && at + 1 < points.length && !has(points[at + 1]));
  }

  private boolean has(int character) {
    return characters.getGlyphId(character) != 0;
  }

  private int id(String part) {
    return characters.getGlyphId(part.codePointAt(0));
  }

  private Glyph read(int id) {
    try {
      Shape outline =
          AffineTransform.getScaleInstance(1 / em, -1 / em)
              .createTransformedShape(font.getGlyph().getGlyph(id).getPath());
      return new Glyph(outline, font.getAdvanceWidth(id) / em);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Glyph boxes(String run) {
    int[] points = run.codePoints().toArray();
    Path2D boxes = new Path2D.Float();
    for (int i = 0; i < points.length; i++) {
      if (points[i] != ' ') {
        Shape box = new Rectangle2D.Double(i + 0.2, -0.68, 0.6, 0.66);
        boxes.append(new BasicStroke(0.05f).createStrokedShape(box), false);
      }
    }
    return new Glyph(boxes, points.length);
  }
}
