package org.mapremix.generator.gan;

import static org.mapremix.generator.nn.Blueprint.INPUT;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.nn.Storey;

/**
 * The networks of a terrain GAN. They are convolutions throughout, so a generator makes a canvas of
 * any size, and no place on it differs from another.
 *
 * <p>A generator's input is an image for each level, coarsest first, whose pixels hold the latent
 * and then noise. Its output has half the canvas's side, with 2 × 2 cells folded into each pixel.
 */
record Design(Model model, Settings settings) {
  static final int LATENT = Traits.COUNT;
  static final int NOISES = 4;

  /** Height, red, green and blue. */
  static final int BANDS = 4;

  static final int FOLDED = 4;

  /** Pixels a side of a training square's coarsest level. */
  private static final int SMALLEST = 4;

  /** Tiles of half the usual size keep this stride, and so can go on from a built-in model. */
  private static final int USUAL_STRIDE = 32;

  // From the finest level on: channels as multiples of the width, and pairs of convolutions. Any
  // further levels are like the last.
  private static final int[] WIDTHS = {1, 2, 3, 2};
  private static final int[] PAIRS = {1, 2, 2, 1};

  /** What a generator's input holds. Level 0 is the finest. */
  interface Source {
    float latent(int level, int index);

    float noise(int level, int x, int y, int plane);
  }

  Design {
    if (Integer.bitCount(settings.tile()) != 1) {
      throw new BadInputException(
          "the tile of " + model.tag() + " must be a power of two, not " + settings.tile());
    }
  }

  int levels() {
    return Integer.numberOfTrailingZeros(stride());
  }

  /** Cells a side of one pixel of the coarsest level. A canvas's sides are multiples of it. */
  int stride() {
    return Math.max(Math.min(settings.tile() / 2, USUAL_STRIDE), settings.tile() / SMALLEST);
  }

  /** StyleGAN truncates its styles; the others leave it to the caller to shrink the latent. */
  Network generator(int batch, int width, int height, double truncation) {
    List<Storey> storeys = new ArrayList<>();
    int start = 0;
    for (int level = levels() - 1; level >= 0; level--) {
      int rank = Math.min(level, WIDTHS.length - 1);
      Shape shape = new Shape(batch, height >> (level + 1), width >> (level + 1), LATENT + NOISES);
      storeys.add(new Storey(start, shape, WIDTHS[rank] * settings.width(), 2 * PAIRS[rank]));
      start += shape.length() / batch;
    }
    Blueprint layers =
        model == Model.STYLEGAN
            ? INPUT.styled(storeys, LATENT, FOLDED * BANDS, truncation)
            : grown(storeys).relu().wrapped(INPUT.convFromZero(3, FOLDED * BANDS));
    return new Network(layers, new Shape(batch, 1, 1, start));
  }

  /** A DCGAN's layers: each level doubles the one before, adds its input, and convolves. */
  private static Blueprint grown(List<Storey> storeys) {
    Storey top = storeys.get(storeys.size() - 1);
    int channels = top.channels();
    Blueprint layers =
        INPUT
            .columns(top.start(), top.end())
            .image(top.input().height(), top.input().width())
            .dense(channels);
    if (storeys.size() > 1) {
      layers =
          INPUT.sum(
              grown(storeys.subList(0, storeys.size() - 1)).dense(channels).doubled(), layers);
    }
    for (int pair = 0; pair < top.convolutions() / 2; pair++) {
      layers =
          layers.residual(
              INPUT
                  .relu()
                  .wrapped(INPUT.conv(3, channels))
                  .relu()
                  .wrapped(INPUT.convFromZero(3, channels)));
    }
    return layers;
  }

  void put(Source source, int width, int height, FloatBuffer inputs) {
    float[] pixel = new float[LATENT + NOISES];
    for (int level = levels() - 1; level >= 0; level--) {
      for (int i = 0; i < LATENT; i++) {
        pixel[i] = source.latent(level, i);
      }
      for (int y = 0; y < height >> (level + 1); y++) {
        for (int x = 0; x < width >> (level + 1); x++) {
          for (int plane = 0; plane < NOISES; plane++) {
            pixel[LATENT + plane] = source.noise(level, x, y, plane);
          }
          inputs.put(pixel);
        }
      }
    }
  }

  /** Scores overlapping patches of about 34 cells, in squares of folded planes. */
  Network critic(int batch, int side, int planes) {
    int width = settings.width();
    return new Network(
        INPUT
            .conv(3, 5 * width / 4)
            .leaky()
            .conv(4, 2, 2 * width)
            .leaky()
            .conv(3, 2 * width)
            .leaky()
            .conv(4, 2, 3 * width)
            .leaky()
            .dense(1),
        new Shape(batch, side / 2, side / 2, FOLDED * planes));
  }
}
