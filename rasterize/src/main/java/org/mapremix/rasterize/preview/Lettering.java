package org.mapremix.rasterize.preview;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Text as pen strokes, so that no font need be installed and every machine draws the same.
 *
 * <p>A line of {@code glyphs.txt} is a character and its strokes, parted by bars. A point is two
 * digits, x and y, with capitals from y = 0 down to 7; a tilde marks a curve's control point.
 */
public final class Lettering {
  private static final double CAPITAL = 7;
  private static final double GAP = 1.7;
  private static final double SPACE = 3.5;
  private static final double PEN = 0.8;
  private static final Map<Character, Path2D> GLYPHS = load();

  private final Path2D strokes = new Path2D.Double();
  private final double unit;
  private double advance;

  /**
   * Capitals are {@code size} pixels high. Accents are dropped, as are characters with no glyph.
   */
  public Lettering(String text, double size) {
    unit = size / CAPITAL;
    for (char character : Normalizer.normalize(text, Normalizer.Form.NFKD).toCharArray()) {
      Path2D glyph = GLYPHS.get(character);
      if (glyph != null) {
        strokes.append(
            glyph.getPathIterator(new AffineTransform(unit, 0, 0, unit, advance * unit, -size)),
            false);
        advance += glyph.getBounds2D().getMaxX() + GAP;
      } else if (character == ' ') {
        advance += SPACE;
      }
    }
  }

  double width() {
    return Math.max(0, advance - GAP) * unit;
  }

  public void draw(Graphics2D canvas, double left, double baseline) {
    canvas.setStroke(Pens.round(PEN * unit));
    canvas.draw(
        strokes.createTransformedShape(AffineTransform.getTranslateInstance(left, baseline)));
  }

  private static Map<Character, Path2D> load() {
    try (InputStream in = Lettering.class.getResourceAsStream("glyphs.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .collect(Collectors.toMap(line -> line.charAt(0), line -> glyph(line.substring(2))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path2D glyph(String strokes) {
    Path2D glyph = new Path2D.Double();
    for (String stroke : strokes.split("\\|", -1)) {
      String[] points = stroke.split(" ", -1);
      glyph.moveTo(x(points[0]), y(points[0]));
      for (int i = 1; i < points.length; i++) {
        if (points[i].startsWith("~")) {
          // Between two control points the curve passes through their middle.
          String from = points[i + 1].startsWith("~") ? points[i] : points[i + 1];
          glyph.quadTo(
              x(points[i]),
              y(points[i]),
              (x(from) + x(points[i + 1])) / 2,
              (y(from) + y(points[i + 1])) / 2);
        } else {
          glyph.lineTo(x(points[i]), y(points[i]));
        }
      }
    }
    return glyph;
  }

  private static double x(String point) {
    return point.charAt(point.length() - 2) - '0';
  }

  private static double y(String point) {
    return point.charAt(point.length() - 1) - '0';
  }
}
