package org.mapremix.core.sketch;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Decimals;
import org.mapremix.core.Internal;

/**
 * The height up to which a sketch is under water.
 *
 * @param value NaN for no sea at all
 * @param percent whether the value is a percentage of the way from the lowest height to the highest
 */
@Internal
public record SeaLevel(double value, boolean percent) {
  public static final SeaLevel NONE = new SeaLevel(Double.NaN, false);

  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d{1,5}(?:[.,]\\d+)?|\\.\\d+))\\s*(%?)");

  /** Reads "none", a number or a percentage. */
  public static SeaLevel parse(String text) {
    String bare = text.strip().toLowerCase(Locale.ROOT);
    if (bare.equals("none")) {
      return NONE;
    }
    Matcher parts = NUMBER.matcher(bare);
    if (parts.matches()) {
      double value = Double.parseDouble(Decimals.withPoint(parts.group(1)));
      boolean percent = !parts.group(2).isEmpty();
      if (!percent || (value >= 0 && value < 100)) {
        return new SeaLevel(value, percent);
      }
    }
    throw new BadInputException(
        "sea-level must be none, a number or a percentage under 100%, not " + text);
  }

  public boolean isNone() {
    return Double.isNaN(value);
  }
}
