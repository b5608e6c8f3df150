package org.mapremix.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.scene.Dice;

/** Builds small sketches. Places are shares of the side, from the north-west corner. */
public final class Painting {
  private static final int SIDE = 128;

  private final ByteRaster water = ByteRaster.zeros(SIDE, SIDE);
  private final ByteRaster towns = ByteRaster.zeros(SIDE, SIDE);
  private final ByteRaster forest = ByteRaster.zeros(SIDE, SIDE);
  private final List<LineString> rivers = new ArrayList<>();
  private final List<LineString> roads = new ArrayList<>();
  private final Raster greys;

  /** NaN is no wish. */
  public Painting(DoubleBinaryOperator grey) {
    greys = Raster.of(SIDE, SIDE, (x, y) -> grey.applyAsDouble((x + 0.5) / SIDE, (y + 0.5) / SIDE));
  }

  /** Hills, and perhaps a bay, a lake, strokes and a town, with no regard for each other. */
  public static Painting random(long seed) {
    Dice dice = Dice.of(seed);
    SplittableRandom random = dice.stream();
    Painting painting = new Painting((x, y) -> 0.4 + 0.4 * dice.smooth(3 * x, 3 * y));
    if (random.nextBoolean()) {
      painting.water(Water.SEA, 0, random.nextDouble(), 0.35);
    }
    if (random.nextBoolean()) {
      painting.water(Water.LAKE, random.nextDouble(0.55, 0.8), random.nextDouble(0.2, 0.8), 0.08);
    }
    for (int count = random.nextInt(3); count > 0; count--) {
      painting.river(random.doubles(6).toArray());
    }
    return painting
        .road(random.doubles(4).toArray())
        .town(random.nextDouble(), random.nextDouble());
  }

  public Painting water(int kind, double x, double y, double radius) {
    return disc(water, kind, x, y, radius);
  }

  public Painting town(double x, double y) {
    return disc(towns, 1, x, y, 0.05);
  }

  public Painting forest(double x, double y, double radius) {
    return disc(forest, 1, x, y, radius);
  }

  public Painting river(double... xy) {
    rivers.add(Shapes.line(Arrays.stream(xy).map(share -> share * SIDE).toArray()));
    return this;
  }

  public Painting road(double... xy) {
    roads.add(Shapes.line(Arrays.stream(xy).map(share -> share * SIDE).toArray()));
    return this;
  }

  public Sketch sketch() {
    ByteRaster none = ByteRaster.zeros(SIDE, SIDE);
    return new Sketch(Sketch.Kind.HEIGHTS, greys, none, water, rivers, roads, towns, forest);
  }

  private Painting disc(ByteRaster paint, int value, double x, double y, double radius) {
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        if (Math.hypot(column - x * SIDE, row - y * SIDE) < radius * SIDE) {
          paint.set(column, row, value);
          greys.set(column, row, Float.NaN);
        }
      }
    }
    return this;
  }
}
