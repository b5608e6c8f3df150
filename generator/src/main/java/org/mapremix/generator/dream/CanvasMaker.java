package org.mapremix.generator.dream;

import java.util.SplittableRandom;
import org.mapremix.core.Progress;
import org.mapremix.generator.gan.Flood;
import org.mapremix.generator.gan.Terrain;
import org.mapremix.generator.gan.TerrainGan;
import org.mapremix.generator.model.ModelFile;

/** Runs a model of format 2. Several tiles are one larger canvas, so there is nothing to join. */
record CanvasMaker(TerrainGan gan, ModelFile.Info info) implements Maker {
  /** The most pixels on a side: 42 tiles of a built-in model. */
  private static final int MAX_SIDE = 5376;

  @Override
  public float[] input(SplittableRandom random) {
    return gan.input(random);
  }

  @Override
  public float[] mixed(float[] coarse, float[] fine) {
    return Latents.mixed(coarse, fine, gan.latentLength(), gan.latents());
  }

  @Override
  public int mostTiles() {
    return MAX_SIDE / info.settings().tile();
  }

  /** Only a single tile has a coast, since the model learned none that is longer. */
  @Override
  public Terrain make(float[] input, int columns, int rows, Progress progress) {
    int tile = info.settings().tile();
    double sea = columns * rows == 1 ? gan.sea(input) : 0;
    Terrain land = gan.make(input, columns * tile, rows * tile, sea, progress);
    return new Terrain(
        sea > 0 ? Flood.over(land.height(), sea) : land.height().map(h -> h + info.floor()),
        land.colour());
  }
}
