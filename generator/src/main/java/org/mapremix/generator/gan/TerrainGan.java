package org.mapremix.generator.gan;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.scene.Dice;

/**
 * A trained terrain GAN. Its input is a vector of normal numbers: a latent for each level, and a
 * pool from which the noise of every place is picked. So land of any extent changes smoothly with
 * the vector.
 */
@Internal
public final class TerrainGan {
  // Names of the quantiles in a model's file.
  static final String STEEPNESS = "steepness";
  static final String SEA = "sea";

  private static final int POOL = 1 << 14;

  // A large canvas is made in pieces, which bounds the memory. Their greatest side, and the rim
  // that only gives them context, in pixels of the coarsest level.
  private static final int PIECE = 24;
  private static final int HALO = 4;

  /** The logistic curve at this steepness is within 1% of the normal distribution's. */
  private static final double NORMAL_STEEPNESS = 1.702;

  private final ModelFile file;
  private final Design design;
  private final double truncation;

  /** Below a truncation of 1, land is nearer to the most usual kind. */
  public TerrainGan(ModelFile file, double truncation) {
    requireTruncation(truncation);
    this.file = file;
    this.truncation = truncation;
    file.info().model().requireTerrain();
    design = new Design(file.info().model(), file.info().settings());
    for (String name : List.of(STEEPNESS, SEA)) {
      if (file.weights().getOrDefault(name, new float[0]).length < 2) {
        throw new BadInputException("the model is damaged: it has no quantiles of " + name);
      }
    }
  }

  public static void requireTruncation(double truncation) {
    if (!(truncation >= 0 && truncation <= 2)) {
      throw new BadInputException("the truncation must be from 0 to 2, not " + truncation);
    }
  }

  public int latentLength() {
    return Design.LATENT;
  }

  /** How many latents an input begins with, coarsest first. */
  public int latents() {
    return design.model() == Model.STYLEGAN ? design.levels() : 1;
  }

  /** Normal numbers, with all of the latents the same. */
  public float[] input(SplittableRandom random) {
    float[] input = new float[latents() * Design.LATENT + POOL];
    for (int i = 0; i < input.length; i++) {
      boolean repeats = i >= Design.LATENT && i < latents() * Design.LATENT;
      input[i] = repeats ? input[i - Design.LATENT] : (float) random.nextGaussian();
    }
    return input;
  }

  /** An {@link #input} for land of the steeper half of the kinds that it learned. */
  public float[] steepInput(SplittableRandom random) {
    float[] input = input(random);
    for (int i = Traits.STEEPNESS; i < latents() * Design.LATENT; i += Design.LATENT) {
      input[i] = Math.abs(input[i]);
    }
    return input;
  }

  /** The share of sea in a tile of this input. Inputs have as much as the training squares had. */
  public double sea(float[] input) {
    return quantile(SEA, input[Traits.SEA]);
  }

  /** Land of any size, from 0 at its lowest point, shaped to be flooded up to this share of sea. */
  public Terrain make(float[] input, int width, int height, double sea, Progress progress) {
    int margin = design.stride();
    int across = aligned(width) + 2 * margin;
    int down = aligned(height) + 2 * margin;
    float[] output = run(input, sea, across, down, progress);
    List<Raster> bands =
        new ArrayList<>(
            Bands.of(output, 0, across, down, design.model().coloured() ? Design.BANDS : 1));
    bands.subList(1, bands.size()).replaceAll(Tints::asJudged);
    bands.replaceAll(band -> band.window(margin, margin, width, height));
    double low = bands.get(0).min();
    double steepness = quantile(STEEPNESS, input[Traits.STEEPNESS]);
    return new Terrain(
        bands.get(0).map(h -> steepness * (h - low)),
        bands.stream().skip(1).map(Colouring::toLevels).toList());
  }

  private float[] run(float[] input, double sea, int width, int height, Progress progress) {
    int stride = design.stride();
    int across = Math.min(width, PIECE * stride);
    int down = Math.min(height, PIECE * stride);
    int pixel = Design.FOLDED * Design.BANDS;
    float[] whole = new float[width * height * Design.BANDS];
    try (Network generator = design.generator(1, across, down, truncation)) {
      generator.load(file.weights().get(ModelFile.GENERATOR));
      for (int top : starts(height, down)) {
        for (int left : starts(width, across)) {
          FloatBuffer inputs = FloatBuffer.allocate(generator.input().length());
          design.put(new Place(input, sea, left, top), across, down, inputs);
          float[] piece = generator.forward(inputs.array());
          // Later pieces overwrite the far rims of earlier ones, and leave out their own near rims.
          int skipped = left == 0 ? 0 : HALO * stride / 2;
          for (int y = top == 0 ? 0 : HALO * stride / 2; y < down / 2; y++) {
            System.arraycopy(
                piece,
                (y * across / 2 + skipped) * pixel,
                whole,
                ((top / 2 + y) * width / 2 + left / 2 + skipped) * pixel,
                (across / 2 - skipped) * pixel);
          }
        }
        progress.update("dreaming", (top + down) / (double) height);
      }
    }
    return whole;
  }

  private int[] starts(int length, int piece) {
    int step = (PIECE - 2 * HALO) * design.stride();
    return IntStream.rangeClosed(0, (length - piece + step - 1) / step)
        .map(i -> Math.min(i * step, length - piece))
        .toArray();
  }

  private int aligned(int cells) {
    return (cells + design.stride() - 1) / design.stride() * design.stride();
  }

  private double quantile(String name, double normal) {
    float[] quantiles = file.weights().get(name);
    double share = 1 / (1 + Math.exp(-NORMAL_STEEPNESS * truncation * normal));
    return new Raster(quantiles.length, 1, quantiles).sample(share * quantiles.length, 0);
  }

  /** The generator's input for a canvas whose first cell is (left, top). */
  private final class Place implements Design.Source {
    private final float[] input;
    private final double sea;
    private final int left;
    private final int top;
    private final Dice picks = Dice.of(0).fork(design.model().tag());

    Place(float[] input, double sea, int left, int top) {
      this.input = input;
      this.sea = sea;
      this.left = left;
      this.top = top;
    }

    @Override
    public float latent(int level, int index) {
      if (index == Traits.SEA) {
        return (float) (Traits.SEA_GAIN * sea);
      }
      return design.model() == Model.STYLEGAN
          ? input[(latents() - 1 - level) * Design.LATENT + index]
          : (float) (truncation * input[index]);
    }

    @Override
    public float noise(int level, int x, int y, int plane) {
      double lot =
          picks
              .fork(level * Design.NOISES + plane)
              .uniform((left >> (level + 1)) + x, (top >> (level + 1)) + y);
      int pick = (int) (2 * POOL * lot);
      float value = input[input.length - 1 - pick / 2];
      return pick % 2 == 0 ? value : -value;
    }
  }
}
