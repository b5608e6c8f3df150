package org.mapremix.core;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads a number that a user typed, with a decimal point or a decimal comma. */
@Internal
public final class Decimals {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+");

  /** Thousands in English, and three decimals in most other languages. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private Decimals() {}

  /**
   * The same number with a point; text that has no comma is left as it is.
   *
   * @throws BadInputException saying what to write, if a comma can be read in more than one way
   */
  public static String withPoint(String text) {
    String bare = text.strip();
    String pointed = bare.replace(',', '.');
    if (AMBIGUOUS.matcher(bare).matches()) {
      throw new BadInputException(
          "'"
              + bare
              + "' can be read in two ways: write "
              + bare.replace(",", "")
              + " or "
              + new BigDecimal(pointed).stripTrailingZeros().toPlainString());
    }
    if (bare.contains(",") && !DECIMAL_COMMA.matcher(bare).matches()) {
      throw new BadInputException(
          "'"
              + bare
              + "' is not a number: write it like 1500.5, with a decimal point and no commas");
    }
    return pointed;
  }
}
