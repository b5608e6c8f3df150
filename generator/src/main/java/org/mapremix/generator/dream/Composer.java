package org.mapremix.generator.dream;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.generator.nn.Adversary;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.scene.Dice;

/**
 * Jordan's composition: tile by tile, finds an input whose picture agrees with the tiles to the
 * west and north where they overlap (the contextual loss) and that the critic finds real (the
 * perceptual loss). Bands are compared apart from their means, which the {@link Mosaic} evens out.
 */
record Composer(GanNetworks design, Network generator, Network critic) {
  // Random inputs tried for a tile, and steps of descent from the best. Time grows with both.
  private static final int CANDIDATES = 12;
  private static final int STEPS = 40;

  // The first step's size as a share of the input's length, and the weights of the old and the new
  // gradient in its momentum.
  private static final double RATE = 0.08;
  private static final double GRADIENT_KEPT = 0.7;
  private static final double GRADIENT_NEW = 0.3;

  /** The weight of the critic's loss beside the contextual one. */
  private static final double PERCEPTUAL_WEIGHT = 0.05;

  /** How much a difference of mean colour counts. One of mean height counts for nothing. */
  private static final double MEAN_COLOUR_WEIGHT = 0.7;

  private record Loss(double value, float[] gradient) {}

  Mosaic compose(float[] first, int columns, int rows, Progress progress) {
    SplittableRandom random = Dice.of(Arrays.hashCode(first)).stream();
    Mosaic mosaic = new Mosaic(design.settings().tile(), columns, rows);
    float[][] above = new float[columns][];
    float[] start = generator.forward(first);
    double steepness = steepness(start);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        above[column] =
            row + column == 0
                ? start
                : fitted(
                    Optional.ofNullable(column == 0 ? null : above[column - 1]),
                    Optional.ofNullable(above[column]),
                    steepness,
                    random);
        mosaic.add(column, row, Wavelet.unpack(above[column], 0, design.settings().tile()));
        progress.update("composing", (row * columns + column + 1.0) / (rows * columns));
      }
    }
    return mosaic;
  }

  /** The best of some random inputs, improved by gradient descent at a fixed length. */
  private float[] fitted(
      Optional<float[]> west, Optional<float[]> north, double steepness, SplittableRandom random) {
    float[] input =
        Stream.generate(() -> design.input(random))
            .limit(CANDIDATES)
            .map(
                candidate ->
                    Map.entry(
                        candidate,
                        contextual(asSteep(generator.forward(candidate), steepness), west, north)
                            .value))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    float[] pull = new float[input.length];
    for (int step = 0; step < STEPS; step++) {
      float[] made = generator.forward(input);
      CriticView forms = new CriticView(made, design.side());
      critic.backward(Adversary.toward(critic.forward(forms.view()), 1, PERCEPTUAL_WEIGHT));
      generator.backward(
          Latents.sum(
              1,
              contextual(asSteep(made, steepness), west, north).gradient,
              1,
              forms.back(critic.inputGradient())));
      pull =
          Latents.sum(
              GRADIENT_KEPT, pull, GRADIENT_NEW, Latents.typical(generator.inputGradient()));
      input = Latents.typical(Latents.sum(1, input, -RATE * (1 - step / (double) STEPS), pull));
    }
    return asSteep(generator.forward(input), steepness);
  }

  /**
   * Every tile is made as steep as the first, or the search would settle for plains, which fit
   * anything.
   */
  private float[] asSteep(float[] made, double steepness) {
    float gain = (float) (steepness / steepness(made));
    float[] scaled = made.clone();
    for (int i = 0; i < scaled.length; i += Wavelet.BANDS) {
      scaled[i] *= gain;
    }
    return scaled;
  }

  private double steepness(float[] made) {
    return Filters.slope(Wavelet.means(made, 0, 0, design.side())).mean() + 1e-6;
  }

  private Loss contextual(float[] made, Optional<float[]> west, Optional<float[]> north) {
    float[] gradient = new float[made.length];
    int side = design.side();
    double value =
        west.map(other -> compare(made, other, 1, side, gradient)).orElse(0.0)
            + north.map(other -> compare(made, other, side, 1, gradient)).orElse(0.0);
    return new Loss(value, gradient);
  }

  /** {@code across} and {@code along} are the steps between pixels across and along the overlap. */
  private double compare(float[] made, float[] other, int across, int along, float[] gradient) {
    int side = design.side();
    int overlap = Mosaic.overlap(side);
    int shift = (side - overlap) * across * Wavelet.CHANNELS;
    double sum = 0;
    for (int band = 0; band < (design.model().coloured() ? Wavelet.BANDS : 1); band++) {
      int channel = band;
      int[] cells =
          IntStream.range(0, overlap * side)
              .map(i -> (i % overlap * across + i / overlap * along) * Wavelet.CHANNELS + channel)
              .toArray();
      double forgiven =
          (band == 0 ? 1 : 1 - MEAN_COLOUR_WEIGHT)
              * Arrays.stream(cells)
                  .mapToDouble(at -> made[at] - other[at + shift])
                  .average()
                  .orElseThrow();
      for (int at : cells) {
        double difference = made[at] - other[at + shift] - forgiven;
        sum += difference * difference / cells.length;
        gradient[at] += (float) (2 * difference / cells.length);
      }
    }
    return sum;
  }
}
