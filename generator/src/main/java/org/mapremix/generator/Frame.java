package org.mapremix.generator;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.mapremix.core.OptionRules;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.sketch.Sketch;

/**
 * The size and scale of a map made from a sketch.
 *
 * @param width cells; with no {@code height}, those of the longer side
 * @param height cells; if empty the sketch's aspect decides
 * @param cell metres
 * @param relief metres from black to white; if empty the style decides
 * @param ruggedness how rough the ground is: 1 is as the style's real land, 2 about twice as steep
 */
public record Frame(
    int width, OptionalInt height, double cell, OptionalDouble relief, double ruggedness) {
  public static final int DEFAULT_SIZE = 1024;
  public static final double DEFAULT_CELL = 30;
  public static final int MIN_SIDE = OptionRules.MIN_SIDE;

  public Frame {
    OptionRules.side(width);
    height.ifPresent(OptionRules::side);
    OptionRules.cell(cell);
    relief.ifPresent(OptionRules::relief);
    OptionRules.ruggedness(ruggedness);
  }

  /** With the style's own ruggedness. */
  public Frame(int width, OptionalInt height, double cell, OptionalDouble relief) {
    this(width, height, cell, relief, 1);
  }

  public Frame withRuggedness(double other) {
    return new Frame(width, height, cell, relief, other);
  }

  /** {@code side} cells of the default size on the longer side. */
  public static Frame of(int side) {
    return new Frame(side, OptionalInt.empty(), DEFAULT_CELL, OptionalDouble.empty());
  }

  /** {@code size} is "N" or "WxH". */
  public static Frame parse(String size, double cell, OptionalDouble relief) {
    OptionRules.Size sides = OptionRules.size(size);
    return new Frame(sides.width(), sides.height(), cell, relief);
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
