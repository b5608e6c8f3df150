package org.mapremix.rasterize.drawing;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.mapremix.core.Internal;

/**
 * A typeface at a size, which sets text on a line or along a curve.
 *
 * @param size of the em
 * @param tracking space added between letters, in ems
 */
@Internal
public record Font(Typeface face, double size, double tracking) {
  /** The height of capitals in ems, nearly the same in all the typefaces. */
  public static final double CAPITALS = 0.7;

  /** Ems from one line to the next. */
  public static final double LEADING = 1.1;

  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}\\p{Z}]+");

  /** The two joiners stay, since Persian and Indian scripts are spelt with them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cf}\\p{Cs}\\uFFFE\\uFFFF&&[^\\u200C\\u200D]]");

  public Font tracked(double ems) {
    return new Font(face, size, ems);
  }

  public Font times(double factor) {
    return new Font(face, size * factor, tracking);
  }

  /** One line of composed characters, all of which XML allows. */
  public static String clean(String text) {
    String printable = UNPRINTABLE.matcher(text).replaceAll("");
    return Normalizer.normalize(
        BLANKS.matcher(printable).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  public double width(String text) {
    String[] parts = parts(text);
    return starts(parts)[parts.length];
  }

  /** Level text, of which {@code anchor} lies at x on the baseline y. */
  public Text set(String text, double x, double y, Text.Anchor anchor, Color colour) {
    return set(List.of(text), x, y, anchor, colour);
  }

  /** Lines from the baseline y down. They stay one text, with a space at each break. */
  public Text set(List<String> lines, double x, double y, Text.Anchor anchor, Color colour) {
    List<Text.Letter> letters = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      String[] parts = parts(lines.get(line));
      double[] starts = starts(parts);
      double left = x - anchor.share * starts[parts.length];
      double baseline = y + line * LEADING * size;
      for (int i = 0; i < parts.length; i++) {
        letters.add(new Text.Letter(parts[i], left + starts[i], baseline, 0));
      }
      if (line + 1 < lines.size()) {
        letters.add(new Text.Letter(" ", left + starts[parts.length], baseline, 0));
      }
    }
    return new Text(this, letters, Optional.of(anchor), colour, Optional.empty());
  }

  /** Text on a baseline, which gives the point at each distance from the text's start. */
  public Text along(String text, DoubleFunction<Point2D> baseline, Color colour) {
    String[] parts = parts(text);
    double[] starts = starts(parts);
    List<Text.Letter> letters = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      double half = advance(parts[i]) / 2;
      Point2D middle = baseline.apply(starts[i] + half);
      Point2D before = baseline.apply(starts[i] + half - size / 2);
      Point2D after = baseline.apply(starts[i] + half + size / 2);
      double angle = Math.atan2(after.getY() - before.getY(), after.getX() - before.getX());
      letters.add(
          new Text.Letter(
              parts[i],
              middle.getX() - half * Math.cos(angle),
              middle.getY() - half * Math.sin(angle),
              angle));
    }
    return new Text(this, letters, Optional.empty(), colour, Optional.empty());
  }

  /** Breaks a text at spaces. A word that is wider than {@code room} gets a line of its own. */
  public List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : clean(text).split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  double advance(String part) {
    return size * face.glyphs().of(part).advance();
  }

  private String[] parts(String text) {
    return face.glyphs().split(clean(text)).toArray(String[]::new);
  }

  /** Where each part starts, and last where the text ends. */
  private double[] starts(String[] parts) {
    double[] starts = new double[parts.length + 1];
    for (int i = 0; i < parts.length; i++) {
      starts[i + 1] = starts[i] + advance(parts[i]);
      if (i + 1 < parts.length) {
        starts[i + 1] += size * (tracking + face.glyphs().kerning(parts[i], parts[i + 1]));
      }
    }
    return starts;
  }
}
