package org.mapremix.generator.dream;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.nn.StyledPlan;

/** The networks of a terrain GAN. All work on squares in {@link Wavelet} form. */
record GanNetworks(Model model, Settings settings) {
  // Numbers in a latent, and pixels a side of the coarsest level. Trained models hold only for
  // these.
  static final int LATENT = 64;
  private static final int SMALLEST = 4;

  /** A noise image is scaled by this over its side, so that finer levels get fainter noise. */
  private static final double NOISE_GAIN = 2.0;

  GanNetworks {
    model.requireTerrain();
    if (Integer.bitCount(settings.tile()) != 1) {
      throw new BadInputException(
          "the tile of " + model.tag() + " must be a power of two, not " + settings.tile());
    }
  }

  /** The side of a square in wavelet form. */
  int side() {
    return settings.tile() / 2;
  }

  int levels() {
    return Integer.numberOfTrailingZeros(side() / SMALLEST) + 1;
  }

  /**
   * How many latents an input begins with: StyleGAN has one for each level. Noise images follow.
   */
  int latents() {
    return model == Model.STYLEGAN ? levels() : 1;
  }

  int inputLength() {
    return noiseStart(levels());
  }

  int outputLength() {
    return side() * side() * Wavelet.CHANNELS;
  }

  /** Where a level's noise image begins in an input. */
  int noiseStart(int level) {
    return latents() * LATENT + SMALLEST * SMALLEST * ((1 << (2 * level)) - 1) / 3;
  }

  /** Normal numbers, with all of the latents the same. */
  float[] input(SplittableRandom random) {
    float[] input = new float[inputLength()];
    for (int i = 0; i < input.length; i++) {
      input[i] =
          i >= LATENT && i < latents() * LATENT ? input[i - LATENT] : (float) random.nextGaussian();
    }
    return input;
  }

  /** StyleGAN truncates its styles; the others shrink the latent itself. */
  Network generator(int batch, double truncation) {
    Shape input = new Shape(batch, 1, 1, inputLength());
    if (model == Model.STYLEGAN) {
      return new Network(Blueprint.INPUT.styled(styled(truncation)), input);
    }
    return new Network(grown(levels() - 1, truncation).conv(3, Wavelet.CHANNELS), input);
  }

  /**
   * A DCGAN's layers up to a level. Each level also takes a noise image: without them so small a
   * generator cannot roughen its ground, and loses to the critic at once.
   */
  private Blueprint grown(int level, double truncation) {
    int size = SMALLEST << level;
    int before = channels(Math.max(SMALLEST, size / 2));
    Blueprint coarser =
        level == 0
            ? Blueprint.INPUT
                .columns(0, LATENT)
                .gain(c -> truncation)
                .dense(size * size * before)
                .leaky()
                .square(size)
            : grown(level - 1, truncation).doubled();
    Blueprint noise =
        Blueprint.INPUT
            .columns(noiseStart(level), noiseStart(level + 1))
            .gain(c -> NOISE_GAIN / size)
            .square(size)
            .dense(before);
    Blueprint layers = Blueprint.INPUT.sum(coarser, noise).conv(3, channels(size)).leaky();
    return size < side()
        ? layers.residual(Blueprint.INPUT.conv(3, channels(size)).leaky())
        : layers;
  }

  /**
   * Scores overlapping patches of about half the square. One that sees colour has a thinner first
   * layer, or it would win by colour alone.
   */
  Network critic(int batch, boolean coloured) {
    Blueprint layers = Blueprint.INPUT;
    int thinning = coloured ? 2 : 1;
    layers = layers.conv(3, channels(side()) / thinning).leaky();
    for (int size = side() / 2; size >= SMALLEST; size /= 2) {
      layers = layers.conv(4, 2, channels(size)).leaky();
    }
    return new Network(layers.dense(1), new Shape(batch, side(), side(), Wavelet.CHANNELS));
  }

  private StyledPlan styled(double truncation) {
    List<Integer> channels =
        IntStream.range(0, levels()).mapToObj(level -> channels(SMALLEST << level)).toList();
    return new StyledPlan(LATENT, channels, Wavelet.CHANNELS, Wavelet.BANDS, truncation);
  }

  /** The width for the two finest levels, and then half of it more at each halving. */
  private int channels(int size) {
    return settings.width() * Math.max(2, 1 + Integer.numberOfTrailingZeros(side() / size)) / 2;
  }
}
