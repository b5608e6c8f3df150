package org.mapremix.generator.gan;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * A generator's input in training: a real square's latent, and noise that carries some of that
 * square's own detail, each octave at its level. A generator that first learns to find land in such
 * noise goes on finding it when none is left there, and needs far fewer steps than from nothing.
 */
final class Carrier implements Design.Source {
  private final float[] latent;
  private final float carried;
  private final float fresh;
  private final List<Raster> octaves = new ArrayList<>();
  private final SplittableRandom random;

  /** {@code carried} is the correlation of the noise with the detail, 0 to 1. */
  Carrier(Square square, int levels, double carried, SplittableRandom random) {
    latent = square.latent();
    this.carried = (float) carried;
    fresh = (float) Math.sqrt(1 - carried * carried);
    this.random = random;
    Raster height = Resampling.shrink(square.bands().get(0), 2);
    for (int level = 0; carried > 0 && level < levels; level++) {
      Raster detail = height.combine(Filters.blur(height, 1), (own, round) -> own - round);
      double size = Filters.deviation(detail) + 1e-6;
      octaves.add(detail.map(value -> value / size));
      height = Resampling.shrink(height, 2);
    }
  }

  @Override
  public float latent(int level, int index) {
    return latent[index];
  }

  @Override
  public float noise(int level, int x, int y, int plane) {
    float normal = (float) random.nextGaussian();
    return plane > 0 || octaves.isEmpty()
        ? normal
        : carried * octaves.get(level).get(x, y) + fresh * normal;
  }
}
