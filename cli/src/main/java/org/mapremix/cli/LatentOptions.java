package org.mapremix.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.generator.dream.Latents;
import picocli.CommandLine.Option;

/** The options of {@code dream} that choose the GAN's inputs. */
final class LatentOptions {
  private static final int MOST = 1000;
  private static final int WIDEST_SHEET = 8;

  /** The values of {@code --path}. */
  enum Way {
    LINEAR,
    SPHERICAL
  }

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first seed. Default: a random one.")
  long seed = RecipeOptions.randomSeed();

  @Option(
      names = "--count",
      paramLabel = "N",
      description =
          "How many, with seeds counting up; at most 1000. Default: 1, or 7 steps with --to.")
  Optional<Integer> count = Optional.empty();

  @Option(names = "--to", paramLabel = "SEED", description = "Makes steps from --seed to this one.")
  Optional<Long> to = Optional.empty();

  @Option(
      names = "--path",
      paramLabel = "spherical|linear",
      description = "The way between them. Default: spherical.")
  Way path = Way.SPHERICAL;

  @Option(
      names = "--plus",
      split = ",",
      paramLabel = "SEED",
      description = "Adds the mean of these seeds' latents.")
  List<Long> plus = new ArrayList<>();

  @Option(
      names = "--minus",
      split = ",",
      paramLabel = "SEED",
      description = "Takes away the mean of these.")
  List<Long> minus = new ArrayList<>();

  @Option(
      names = "--from",
      split = ",",
      paramLabel = "SEED",
      description = "Starts from the mean of these in place of --seed.")
  List<Long> from = new ArrayList<>();

  @Option(
      names = "--mix",
      paramLabel = "SEED",
      description = "stylegan: takes colour and roughness from this seed.")
  Optional<Long> mix = Optional.empty();

  /** Inputs by the names of their files. Arithmetic shows its terms before its result. */
  Map<String, float[]> choose(Dreamer dreamer) {
    int least = to.isPresent() ? 2 : 1;
    if (count() < least || count() > MOST) {
      throw new BadInputException(
          "--count must be from " + least + " to " + MOST + ", not " + count());
    }
    if (!from.isEmpty() && to.isEmpty() && count() > 1) {
      throw new BadInputException("--from gives one dream; leave out --count, or add --to");
    }
    Map<String, float[]> inputs = new LinkedHashMap<>();
    float[] shift = new float[dreamer.latent(seed).length];
    if (!plus.isEmpty() || !minus.isEmpty()) {
      inputs.put("start", start(dreamer, 0));
    }
    if (!plus.isEmpty()) {
      inputs.put("plus", Latents.typical(mean(dreamer, plus)));
      shift = mean(dreamer, plus);
    }
    if (!minus.isEmpty()) {
      inputs.put("minus", Latents.typical(mean(dreamer, minus)));
      shift = Latents.sum(1, shift, -1, mean(dreamer, minus));
    }
    for (int i = 0; i < count(); i++) {
      float[] input =
          to.isPresent()
              ? between(start(dreamer, 0), dreamer.latent(to.get()), i / (count() - 1.0))
              : start(dreamer, i);
      if (!plus.isEmpty() || !minus.isEmpty()) {
        input = Latents.typical(Latents.sum(1, input, 1, shift));
      }
      inputs.put(
          to.isPresent() ? seed + "-" + to.get() + "-" + i : Long.toString(seed + i),
          mix.isPresent() ? dreamer.mixed(input, dreamer.latent(mix.get())) : input);
    }
    return inputs;
  }

  /** Pictures to a row of the contact sheet. */
  int columns() {
    return to.isPresent()
        ? Math.min(WIDEST_SHEET, count())
        : Math.max(4, Math.min(WIDEST_SHEET, (int) Math.ceil(Math.sqrt(count()))));
  }

  private int count() {
    return count.orElse(to.isPresent() ? 7 : 1);
  }

  private float[] start(Dreamer dreamer, int index) {
    return from.isEmpty() ? dreamer.latent(seed + index) : Latents.typical(mean(dreamer, from));
  }

  private float[] between(float[] first, float[] last, double share) {
    return path == Way.LINEAR
        ? Latents.linear(first, last, share)
        : Latents.spherical(first, last, share);
  }

  private static float[] mean(Dreamer dreamer, List<Long> seeds) {
    return Latents.mean(seeds.stream().map(dreamer::latent).toList());
  }
}
