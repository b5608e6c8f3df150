package org.mapremix.generator.dream;

import java.util.SplittableRandom;
import org.mapremix.core.Progress;
import org.mapremix.generator.gan.Terrain;

/** The generator of a terrain GAN, in either format of model. */
interface Maker extends AutoCloseable {
  /** An input of normal numbers. */
  float[] input(SplittableRandom random);

  /** {@code coarse}, with the latents of {@code fine} for all levels but the coarsest. */
  float[] mixed(float[] coarse, float[] fine);

  /** The most tiles on a side. */
  int mostTiles();

  /** Has no colour if the model makes none. */
  Terrain make(float[] input, int columns, int rows, Progress progress);

  @Override
  default void close() {}
}
