package org.mapremix.generator.landform;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/** All that the network is told about a piece of land: planes of cells, and a few numbers. */
final class Conditions {
  /** Length of a style's vector. The built-in styles are its axes. */
  static final int STYLES = 6;

  private static final int TIME_WAVES = 3;
  static final int NUMBERS = 1 + 2 * TIME_WAVES + 5 + STYLES;

  /** Cells round a place against which its prominence is measured. */
  private static final double SURROUNDINGS = 16;

  /** Cells from the sea within which the height above it matters. */
  private static final double SEASIDE = 8;

  private final int width;
  private final float[][] planes;
  private final float[] numbers;

  Conditions(Guidance guidance, Skeleton skeleton, float[] style) {
    width = guidance.width();
    boolean fine = guidance.tier() == Tier.FINE;
    float[] none = new float[width * guidance.height()];
    planes =
        Stream.concat(
                Arrays.stream(fine ? FinePlanes.of(guidance) : shapes(guidance)),
                (fine
                        ? Stream.of(skeleton.rivers(), skeleton.floors())
                        : Stream.of(
                            skeleton.streams(),
                            skeleton.rivers(),
                            skeleton.crests(),
                            skeleton.floors()))
                    .map(lines -> doubled(lines).orElse(none)))
            .toArray(float[][]::new);
    double cell = guidance.tier().nearestSeen(guidance.cell());
    numbers = new float[5 + STYLES];
    if (fine) {
      numbers[0] = (float) Math.log(cell / 4);
      numbers[1] = guidance.blur() == Guidance.DOUBLED ? 1 : -1;
      numbers[2] = (float) (1.5 * Math.log(guidance.blur() / 1.5));
    } else {
      boolean paint = guidance.blur() == Guidance.PAINT;
      numbers[0] = (float) Math.log(cell / 180);
      numbers[1] = paint ? 1 : -1;
      numbers[2] = paint ? 0 : (float) (2 * Math.log(guidance.blur() / 3));
      numbers[3] = skeleton.streams().isPresent() ? 1 : -1;
      numbers[4] = skeleton.crests().isPresent() ? 1 : -1;
    }
    for (int i = 0; i < STYLES; i++) {
      numbers[5 + i] = 2 * style[i];
    }
  }

  static int planes(Tier tier) {
    return tier == Tier.FINE ? 11 : 12;
  }

  private static float[][] shapes(Guidance guidance) {
    int width = guidance.width();
    Raster u = guidance.heights();
    Raster scale = guidance.scale();
    int height = u.height();
    Raster around = Filters.blur(u, SURROUNDINGS);
    Raster seaside = Filters.blur(guidance.sea(), SEASIDE);
    return new float[][] {
      relative(scale, (x, y) -> (u.clamped(x + 1, y) - u.clamped(x - 1, y)) / 2),
      relative(scale, (x, y) -> (u.clamped(x, y + 1) - u.clamped(x, y - 1)) / 2),
      relative(scale, (x, y) -> 3 * curvature(u, x, y)),
      relative(scale, (x, y) -> (u.get(x, y) - around.get(x, y)) / 10),
      guidance.detailOfChange(u.combine(Filters.blur(u, 6), (h, near) -> 2 * (h - near))).values(),
      scale.map(unit -> 0.7 * Math.log(15 * unit / guidance.cell())).values(),
      guidance.sea().map(share -> 2 * share).values(),
      Raster.of(
              width,
              height,
              (x, y) -> {
                double above = u.get(x, y) / (4 * scale.get(x, y));
                return Math.min(1, 5 * seaside.get(x, y))
                    * (1 - above / Math.sqrt(1 + above * above));
              })
          .values()
    };
  }

  void describe(int x, int y, float[] inputs, int at) {
    for (int k = 0; k < planes.length; k++) {
      inputs[at + k] = planes[k][y * width + x];
    }
  }

  /** {@code time} runs from 0, which is noise, to 1, which is land. */
  void describe(double time, float[] inputs, int at) {
    int next = at;
    inputs[next++] = (float) (4 * time - 2);
    for (int wave = 0; wave < TIME_WAVES; wave++) {
      inputs[next++] = (float) Math.sin(Math.PI * time * (1 << wave));
      inputs[next++] = (float) Math.cos(Math.PI * time * (1 << wave));
    }
    System.arraycopy(numbers, 0, inputs, next, numbers.length);
  }

  private static float[] relative(Raster scale, Raster.Cells metres) {
    return Raster.of(scale.width(), scale.height(), (x, y) -> metres.at(x, y) / scale.get(x, y))
        .values();
  }

  private static double curvature(Raster u, int x, int y) {
    return u.clamped(x + 1, y)
        + u.clamped(x - 1, y)
        + u.clamped(x, y + 1)
        + u.clamped(x, y - 1)
        - 4 * u.get(x, y);
  }

  /** Lines are sparse, so they are given twice the weight of the other planes. */
  private static Optional<float[]> doubled(Optional<Raster> plane) {
    return plane.map(raster -> raster.map(value -> 2 * value).values());
  }
}
