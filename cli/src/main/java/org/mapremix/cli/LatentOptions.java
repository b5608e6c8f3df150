package org.mapremix.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of {@code dream} that choose the GAN's inputs. */
final class LatentOptions {
  private static final int USUAL_STEPS = 7;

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

  int count() {
    return count.orElse(to.isPresent() ? USUAL_STEPS : 1);
  }
}
