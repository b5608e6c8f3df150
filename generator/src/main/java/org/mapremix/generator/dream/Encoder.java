package org.mapremix.generator.dream;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * Makes, from a real square, an input that could stand for it: its colour and relief go into the
 * latent, and the detail of each level, scaled to unit size, takes the place of that level's noise.
 * A generator that first learns to undo this begins its contest with ground of the right roughness
 * and variety, which spares it most of the steps that a start from nothing needs.
 */
final class Encoder {
  /** Numbers of the latent that describe the square: relief, brightness and redness. */
  private static final int TRAITS = 3;

  private final GanNetworks design;
  private final List<Raster> usual = new ArrayList<>();

  /** {@code squares}, in wavelet form, show how much the traits vary. */
  Encoder(GanNetworks design, float[] squares) {
    this.design = design;
    double[][] traits =
        IntStream.range(0, squares.length / design.outputLength())
            .mapToObj(i -> traits(squares, i))
            .toArray(double[][]::new);
    for (int trait = 0; trait < TRAITS; trait++) {
      int index = trait;
      usual.add(Raster.of(traits.length, 1, (x, y) -> traits[x][index]));
    }
  }

  float[] encode(float[] squares, int index, SplittableRandom random) {
    float[] input = design.input(random);
    double[] traits = traits(squares, index);
    for (int trait = 0; trait < TRAITS; trait++) {
      Raster all = usual.get(trait);
      for (int latent = 0; latent < design.latents(); latent++) {
        input[latent * GanNetworks.LATENT + trait] =
            (float) ((traits[trait] - all.mean()) / (Filters.deviation(all) + 1e-3));
      }
    }
    Raster height = means(squares, index, 0);
    for (int level = design.levels() - 1; level >= 0; level--) {
      Raster coarser = Resampling.shrink(height, 2);
      Raster detail =
          level == 0
              ? height
              : height.combine(
                  Resampling.enlarge(coarser, 2, height.width(), height.height()),
                  (fine, smooth) -> fine - smooth);
      double size = Filters.deviation(detail) + 1e-6;
      float[] noise = detail.map(value -> value / size).values();
      System.arraycopy(noise, 0, input, design.noiseStart(level), noise.length);
      height = coarser;
    }
    return input;
  }

  /** Relief, brightness and redness. */
  private double[] traits(float[] squares, int index) {
    double red = means(squares, index, 1).mean();
    double green = means(squares, index, 2).mean();
    return new double[] {Filters.slope(means(squares, index, 0)).mean(), red + green, red - green};
  }

  private Raster means(float[] squares, int index, int band) {
    return Wavelet.means(squares, index * design.outputLength(), band, design.side());
  }
}
