package org.mapremix.core;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.core.grid.Grid;

/**
 * The range of every option of an order. Each method throws a {@link BadInputException} that names
 * the option. The rules stand here so that the server can apply them without loading the generator.
 */
@Internal
public final class OptionRules {
  public static final int MIN_SIDE = 16;
  public static final int USUAL_KEEP = 16;
  public static final int MAX_AMOUNT = 10;
  private static final double LEAST_LAND = 0.05;
  public static final List<String> LAYERS =
      List.of("height", "rivers", "roads", "buildings", "cover", "texture");

  // Metres.
  public static final int MIN_CELL = 1;
  private static final int MAX_CELL = 1000;
  private static final double MIN_REGION_CELL = 0.1;
  private static final int MAX_REGION_CELL = 50_000;
  private static final int MAX_SEA_LEVEL = 12_000;
  private static final int MAX_RELIEF = 10_000;

  private static final double MIN_RUGGEDNESS = 0.1;
  private static final int MAX_RUGGEDNESS = 3;
  private static final int MAX_MINUTES = 7 * 24 * 60;
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})(?:\\s*[xX×]\\s*(\\d{1,9}))?");

  /** Cells; with no {@code height}, {@code width} is the longer side. */
  public record Size(int width, OptionalInt height) {}

  private OptionRules() {}

  /** Reads "N" or "WxH". */
  public static Size size(String text) {
    Matcher sides = SIZE.matcher(text.strip());
    require(sides.matches(), "the size must be a number of cells, as 1024 or 1024x768", text);
    int width = Integer.parseInt(sides.group(1));
    OptionalInt height =
        sides.group(2) == null
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(sides.group(2)));
    side(width);
    height.ifPresent(OptionRules::side);
    return new Size(width, height);
  }

  public static void side(int cells) {
    within("the size", cells, MIN_SIDE, Grid.MAX_SIDE, " cells a side");
  }

  public static void cell(double metres) {
    within("the cell", metres, MIN_CELL, MAX_CELL, " metres");
  }

  public static void regionCell(double metres) {
    within("--cell", metres, MIN_REGION_CELL, MAX_REGION_CELL, " metres");
  }

  /** Reads metres, or "none" as minus infinity. */
  public static double regionSeaLevel(String text) {
    if (text.strip().equalsIgnoreCase("none")) {
      return Double.NEGATIVE_INFINITY;
    }
    String number = Decimals.withPoint(text);
    require(number.matches("[-+]?\\d{0,9}\\.?\\d+"), "--sea-level must be metres or none", text);
    double metres = Double.parseDouble(number);
    regionSeaLevel(metres);
    return metres;
  }

  public static void regionSeaLevel(double metres) {
    if (metres != Double.NEGATIVE_INFINITY) {
      within("--sea-level", metres, -MAX_SEA_LEVEL, MAX_SEA_LEVEL, " metres");
    }
  }

  public static void relief(double metres) {
    within("the relief", metres, 1, MAX_RELIEF, " metres");
  }

  public static void land(double share) {
    within("--land", share, LEAST_LAND, 1, "");
  }

  public static void ruggedness(double factor) {
    within("the ruggedness", factor, MIN_RUGGEDNESS, MAX_RUGGEDNESS, "");
  }

  public static void amounts(double rivers, double roads, double towns) {
    within("the amount of rivers", rivers, 0, MAX_AMOUNT, "");
    within("the amount of roads", roads, 0, MAX_AMOUNT, "");
    within("the amount of towns", towns, 0, MAX_AMOUNT, "");
  }

  public static void layer(String name) {
    require(
        LAYERS.contains(name.toLowerCase(Locale.ROOT)),
        "the layers are height, rivers, roads, buildings, cover and texture",
        name);
  }

  public static void keep(Grid region, int cells) {
    int most = Math.max(USUAL_KEEP, Math.max(region.width(), region.height()));
    within("keep", cells, 1, most, " cells for this region");
  }

  public static void minutes(double minutes) {
    require(
        minutes > 0 && minutes <= MAX_MINUTES,
        "--minutes must be above 0 and at most " + MAX_MINUTES,
        minutes);
  }

  public static void steps(int steps) {
    require(steps >= 1, "--steps must be 1 or more", steps);
  }

  public static void within(String option, Number value, Number least, Number most, String unit) {
    require(
        value.doubleValue() >= least.doubleValue() && value.doubleValue() <= most.doubleValue(),
        option + " must be from " + least + " to " + most + unit,
        value);
  }

  public static void require(boolean holds, String rule, Object given) {
    if (!holds) {
      throw new BadInputException(rule + ", not " + given);
    }
  }
}
