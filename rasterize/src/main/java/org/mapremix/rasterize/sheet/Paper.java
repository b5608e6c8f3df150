package org.mapremix.rasterize.sheet;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.OptionRules;
import org.mapremix.rasterize.drawing.Drawing;

/**
 * The size of a sheet, in millimetres.
 *
 * @param turns whether it may be turned on its side to suit the map
 */
@Internal
public record Paper(double width, double height, boolean turns) {
  public static final Paper A3 = new Paper(297, 420, true);

  private static final int LEAST_SIDE = 100;
  private static final int MOST_SIDE = 2000;
  private static final int MOST_ASPECT = 3;
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?[x×] ?(\\d{1,9}(?:\\.\\d{1,9})?) ?(mm|cm|in)?");

  public Paper {
    OptionRules.within("the paper's width", width, LEAST_SIDE, MOST_SIDE, " mm");
    OptionRules.within("the paper's height", height, LEAST_SIDE, MOST_SIDE, " mm");
    if (Math.max(width, height) > MOST_ASPECT * Math.min(width, height)) {
      throw new BadInputException(
          "the paper may be at most " + MOST_ASPECT + " times as long as it is wide");
    }
  }

  /** Reads a name such as "A4" or "letter", or a size such as "500x700" or "18x24in". */
  public static Paper named(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "a0" -> new Paper(841, 1189, true);
      case "a1" -> new Paper(594, 841, true);
      case "a2" -> new Paper(420, 594, true);
      case "a3" -> A3;
      case "a4" -> new Paper(210, 297, true);
      case "a5" -> new Paper(148, 210, true);
      case "letter" -> new Paper(215.9, 279.4, true);
      case "legal" -> new Paper(215.9, 355.6, true);
      case "tabloid" -> new Paper(279.4, 431.8, true);
      default -> measured(name);
    };
  }

  private static Paper measured(String text) {
    Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      throw new BadInputException(
          "the paper must be A0 to A5, letter, legal, tabloid, or a size such as 500x700 (in mm),"
              + " 50x70cm or 18x24in, not "
              + text);
    }
    double unit =
        "in".equals(size.group(3)) ? Drawing.MM_PER_INCH : "cm".equals(size.group(3)) ? 10 : 1;
    return new Paper(
        unit * Double.parseDouble(size.group(1)), unit * Double.parseDouble(size.group(2)), false);
  }

  /**
   * Millimetres in the unit that pens and letters are measured in: 1 on A3. Larger paper shows more
   * and is read from further away, so the unit grows, but more slowly than the paper.
   */
  double unit() {
    double side = Math.sqrt(width * height / (A3.width * A3.height));
    return Math.min(Math.pow(side, 0.45), Math.min(width, height) / 200);
  }
}
