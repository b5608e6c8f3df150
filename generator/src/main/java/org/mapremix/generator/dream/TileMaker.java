package org.mapremix.generator.dream;

import java.util.List;
import java.util.SplittableRandom;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.gan.Colouring;
import org.mapremix.generator.gan.Terrain;
import org.mapremix.generator.gan.TerrainGan;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.nn.Network;

/** Runs a model of format 1, which makes one tile at a time and no sea. */
final class TileMaker implements Maker {
  /** Pixels of blur, which take out the faint chequer that the wavelet form leaves in heights. */
  private static final double SOFTENING = 0.65;

  private final ModelFile file;
  private final GanNetworks design;
  private final Network generator;

  TileMaker(ModelFile file, double truncation) {
    TerrainGan.requireTruncation(truncation);
    this.file = file;
    design = new GanNetworks(file.info().model(), file.info().settings());
    generator = design.generator(1, truncation);
    generator.load(file.weights().get(ModelFile.GENERATOR));
  }

  @Override
  public float[] input(SplittableRandom random) {
    return design.input(random);
  }

  @Override
  public float[] mixed(float[] coarse, float[] fine) {
    return Latents.mixed(coarse, fine, GanNetworks.LATENT, design.latents());
  }

  @Override
  public int mostTiles() {
    return Mosaic.tilesWithin(Dreamer.MAX_SIDE, design.settings().tile());
  }

  @Override
  public Terrain make(float[] input, int columns, int rows, Progress progress) {
    if (columns == 1 && rows == 1) {
      List<Raster> bands = Wavelet.unpack(generator.forward(input), 0, design.settings().tile());
      return finish(bands, Filters.deviation(bands.get(0)));
    }
    try (Network critic = design.critic(1, false)) {
      critic.load(file.weights().get(ModelFile.CRITIC));
      Mosaic mosaic =
          new Composer(design, generator, critic).compose(input, columns, rows, progress);
      return finish(mosaic.blended(), mosaic.deviation());
    }
  }

  @Override
  public void close() {
    generator.close();
  }

  private Terrain finish(List<Raster> bands, double deviation) {
    double metres = new Units(file.info().relief()).metres(deviation);
    Raster ground = Filters.blur(bands.get(0), SOFTENING);
    double low = ground.min();
    return new Terrain(
        ground.map(value -> file.info().floor() + metres * (value - low)),
        design.model().coloured()
            ? bands.stream().skip(1).map(Colouring::toLevels).toList()
            : List.of());
  }
}
