package org.mapremix.generator;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.sketch.Sketch;

/**
 * The size and scale of a map made from a sketch.
 *
 * @param width cells; with no {@code height}, those of the longer side
 * @param height cells; if empty the sketch's aspect decides
 * @param cell metres
 * @param relief metres from black to white; if empty the style decides
 */
public record Frame(int width, OptionalInt height, double cell, OptionalDouble relief) {
  public static final int DEFAULT_SIZE = 1024;
  public static final double DEFAULT_CELL = 30;
  public static final int MIN_SIDE = 16;

  private static final int MIN_CELL = 1;
  private static final int MAX_CELL = 1000;
  private static final int MAX_RELIEF = 10_000;
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})(?:\\s*[xX×]\\s*(\\d{1,9}))?");

  public Frame {
    for (int side : new int[] {width, height.orElse(width)}) {
      if (side < MIN_SIDE || side > Grid.MAX_SIDE) {
        throw new BadInputException(
            "the size must be from "
                + MIN_SIDE
                + " to "
                + Grid.MAX_SIDE
                + " cells a side, not "
                + side);
      }
    }
    if (!(cell >= MIN_CELL && cell <= MAX_CELL)) {
      throw new BadInputException(
          "the cell must be from " + MIN_CELL + " to " + MAX_CELL + " metres, not " + cell);
    }
    if (!(relief.orElse(1) >= 1 && relief.orElse(1) <= MAX_RELIEF)) {
      throw new BadInputException(
          "the relief must be from 1 to " + MAX_RELIEF + " metres, not " + relief.getAsDouble());
    }
  }

  /** {@code side} cells of the default size on the longer side. */
  public static Frame of(int side) {
    return new Frame(side, OptionalInt.empty(), DEFAULT_CELL, OptionalDouble.empty());
  }

  /** {@code size} is "N" or "WxH". */
  public static Frame parse(String size, double cell, OptionalDouble relief) {
    Matcher sides = SIZE.matcher(size.strip());
    if (!sides.matches()) {
      throw new BadInputException(
          "the size must be a number of cells, as 1024 or 1024x768, not " + size);
    }
    OptionalInt height =
        sides.group(2) == null
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(sides.group(2)));
    return new Frame(Integer.parseInt(sides.group(1)), height, cell, relief);
  }

  Grid gridFor(Sketch sketch) {
    if (height.isPresent()) {
      return Grid.invented(width, height.getAsInt(), cell);
    }
    double scale = width / (double) Math.max(sketch.width(), sketch.height());
    return Grid.invented(
        Math.max(MIN_SIDE, (int) Math.round(sketch.width() * scale)),
        Math.max(MIN_SIDE, (int) Math.round(sketch.height() * scale)),
        cell);
  }
}
