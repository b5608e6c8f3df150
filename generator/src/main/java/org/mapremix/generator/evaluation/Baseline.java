package org.mapremix.generator.evaluation;

import java.util.Optional;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;

/** The classic ways to make terrain, which a trained generator has to beat. */
enum Baseline {
  PERLIN(Source.PERLIN),
  DIAMOND_SQUARE(Source.DIAMOND_SQUARE),
  ERODED(Source.ERODED);

  /** Cells; octaves halve this down to 2. */
  private static final int LONGEST_OCTAVE = 128;

  /** Rounds of erosion. */
  private static final int STORMS = 12;

  /** How far one storm lowers a cell that drains itself alone toward its receiver. */
  private static final double ERODIBILITY = 0.03;

  /** The share of a blur by one cell that creeps downhill after each storm. */
  private static final double CREEP = 0.4;

  private final Source source;

  Baseline(Source source) {
    this.source = source;
  }

  Source source() {
    return source;
  }

  /** Dry land with the given mean slope, as rise over run. */
  Terrain make(int columns, int rows, double cell, double meanSlope, Dice dice) {
    Raster shape =
        switch (this) {
          case PERLIN -> perlin(columns, rows, dice);
          case DIAMOND_SQUARE -> diamondSquare(columns, rows, dice);
          case ERODED -> eroded(perlin(columns, rows, dice), dice);
        };
    double scale = meanSlope * cell / Filters.slope(shape).mean();
    float lowest = shape.min();
    return Terrain.of(shape.map(h -> 1 + (h - lowest) * scale), cell, Optional.empty());
  }

  /**
   * Each octave has half the length and half the height of the last, and lies at its own offset.
   */
  private static Raster perlin(int columns, int rows, Dice dice) {
    Raster sum = Raster.zeros(columns, rows);
    int longest = Math.min(LONGEST_OCTAVE, Integer.highestOneBit(Math.max(columns, rows)));
    for (int length = longest; length >= 2; length /= 2) {
      sum = sum.combine(octave(columns, rows, length, dice.fork(length)), Double::sum);
    }
    return sum;
  }

  private static Raster octave(int columns, int rows, int length, Dice dice) {
    Raster angles =
        Raster.of(
            columns / length + 3, rows / length + 3, (x, y) -> 2 * Math.PI * dice.uniform(x, y));
    Raster east = angles.map(Math::cos);
    Raster south = angles.map(Math::sin);
    double shiftX = dice.uniform(-1, 0);
    double shiftY = dice.uniform(0, -1);
    return Raster.of(
        columns,
        rows,
        (x, y) ->
            length
                * gradientNoise(
                    east, south, shiftX + x / (double) length, shiftY + y / (double) length));
  }

  private static double gradientNoise(Raster east, Raster south, double x, double y) {
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) x + corner % 2;
      int row = (int) y + corner / 2;
      double ramp = east.get(column, row) * (x - column) + south.get(column, row) * (y - row);
      sum += ramp * fade(1 - Math.abs(x - column)) * fade(1 - Math.abs(y - row));
    }
    return sum;
  }

  private static double fade(double t) {
    return t * t * t * (t * (6 * t - 15) + 10);
  }

  /** The displacement halves with the step. */
  private static Raster diamondSquare(int columns, int rows, Dice dice) {
    int span = 2 * Integer.highestOneBit(Math.max(2, Math.max(columns, rows)) - 1);
    Raster field = Raster.of(span + 1, span + 1, (x, y) -> span * (dice.uniform(x, y) - 0.5));
    for (int half = span / 2; half >= 1; half /= 2) {
      for (int y = half; y < span; y += 2 * half) {
        for (int x = half; x < span; x += 2 * half) {
          displace(field, x, y, half, half, dice);
        }
      }
      for (int y = 0; y <= span; y += half) {
        for (int x = (y + half) % (2 * half); x <= span; x += 2 * half) {
          displace(field, x, y, half, 0, dice);
        }
      }
    }
    return field.window(0, 0, columns, rows);
  }

  /** Sets a cell near the mean of the one at an offset and of those a quarter turn on from it. */
  private static void displace(Raster field, int x, int y, int east, int south, Dice dice) {
    int[][] offsets = {{east, south}, {-south, east}, {-east, -south}, {south, -east}};
    double sum = 0;
    int count = 0;
    for (int[] offset : offsets) {
      int column = x + offset[0];
      int row = y + offset[1];
      if (Math.min(column, row) >= 0 && Math.max(column, row) < field.width()) {
        sum += field.get(column, row);
        count++;
      }
    }
    field.set(x, y, (float) (sum / count + east * (dice.uniform(x, y) - 0.5)));
  }

  /** Streams cut by the root of the area that they drain, dams are breached, and slopes creep. */
  private static Raster eroded(Raster noise, Dice dice) {
    Courses dry = Courses.of(ByteRaster.zeros(noise.width(), noise.height()));
    Raster ground = noise.copy();
    for (int storm = 0; storm < STORMS; storm++) {
      Drainage drainage = Drainage.of(ground, dry, dice.fork("storm").fork(storm));
      float[] level = ground.values();
      for (int cell : drainage.order()) {
        double power = ERODIBILITY * Math.sqrt(drainage.area().values()[cell]);
        level[cell] =
            (float) ((level[cell] + power * level[drainage.receiver()[cell]]) / (1 + power));
      }
      Raster cut = drainage.breached(ground);
      ground = cut.combine(Filters.blur(cut, 1), (h, soft) -> h + CREEP * (soft - h));
    }
    return ground;
  }
}
