package org.mapremix.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.mapremix.generator.Layer;
import org.mapremix.generator.style.Styles;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.StyleChoice;
import picocli.CommandLine.Option;

/** The options that {@code generate} and {@code remix} share. */
final class RecipeOptions {
  private static final int RANDOM_SEEDS = 1_000_000;

  @Option(
      names = "--style",
      paramLabel = "S",
      description = "A style's name (see `styles`) or a .style file. Default: hills.")
  String style = Styles.DEFAULT;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same map. Default: a random one.")
  long seed = randomSeed();

  @Option(
      names = "--layers",
      split = ",",
      paramLabel = "LAYER",
      description = "Some of height, rivers, roads, buildings, cover and texture. Default: all.")
  List<Layer> layers;

  @Option(
      names = "--rivers",
      paramLabel = "X",
      description = "Scales the rivers added, from 0 (none) to 10. Default: 1.")
  double rivers = 1;

  @Option(names = "--roads", paramLabel = "X", description = "The same for roads.")
  double roads = 1;

  @Option(names = "--towns", paramLabel = "X", description = "The same for settlements.")
  double towns = 1;

  @Option(
      names = "--texture",
      paramLabel = "FILE",
      description = "A pix2pix .model to colour the ground with. Default: the built-in one.")
  Optional<String> texture = Optional.empty();

  @Option(
      names = "--names",
      paramLabel = "FILE",
      description = "A list of names to learn the map's from, or `none`. Default: the style's.")
  Optional<String> names = Optional.empty();

  static long randomSeed() {
    return ThreadLocalRandom.current().nextInt(RANDOM_SEEDS);
  }

  static List<String> names(List<Layer> layers) {
    return layers == null ? List.of() : layers.stream().map(Layer::tag).toList();
  }

  Choices choices() {
    return new Choices(
        StyleChoice.named(style), seed, names(layers), rivers, roads, towns, texture, names);
  }
}
