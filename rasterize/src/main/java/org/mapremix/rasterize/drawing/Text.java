package org.mapremix.rasterize.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.Internal;

/**
 * Text whose letters have been placed by a {@link Font}.
 *
 * @param anchor of level text: the part that stays put where a viewer substitutes another font
 * @param halo drawn round the letters, beneath them
 */
@Internal
public record Text(
    Font font, List<Letter> letters, Optional<Anchor> anchor, Color colour, Optional<Pen> halo)
    implements Mark {
  /** A point of a line of text. */
  public enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    final double share;

    Anchor(double share) {
      this.share = share;
    }
  }

  /** One glyph, which starts at (x, y) on its baseline, turned clockwise by radians. */
  public record Letter(String characters, double x, double y, double angle) {}

  public Text withHalo(Pen pen) {
    return new Text(font, letters, anchor, colour, Optional.of(pen));
  }

  public String string() {
    return string(letters);
  }

  static String string(List<Letter> letters) {
    StringBuilder string = new StringBuilder();
    letters.forEach(letter -> string.append(letter.characters));
    return string.toString();
  }

  public Path2D outline() {
    Path2D outline = new Path2D.Float();
    letters.forEach(letter -> outline.append(outline(letter), false));
    return outline;
  }

  /** A box round each letter's ink and its place in the line, {@code margin} larger all round. */
  public List<Shape> boxes(double margin) {
    double ems = margin / font.size();
    List<Shape> boxes = new ArrayList<>();
    for (Letter letter : letters) {
      Glyphs.Glyph glyph = font.face().glyphs().of(letter.characters);
      Rectangle2D box =
          glyph
              .box()
              .createUnion(
                  new Rectangle2D.Double(
                      0, -Font.CAPITALS, glyph.advance() + font.tracking(), Font.CAPITALS));
      box.setRect(
          box.getX() - ems, box.getY() - ems, box.getWidth() + 2 * ems, box.getHeight() + 2 * ems);
      boxes.add(place(letter).createTransformedShape(box));
    }
    return boxes;
  }

  Shape outline(Letter letter) {
    return place(letter)
        .createTransformedShape(font.face().glyphs().of(letter.characters).outline());
  }

  private AffineTransform place(Letter letter) {
    AffineTransform place = AffineTransform.getTranslateInstance(letter.x, letter.y);
    place.rotate(letter.angle);
    place.scale(font.size(), font.size());
    return place;
  }
}
