package org.mapremix.cli;

import java.util.List;
import java.util.Optional;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.gan.Squares;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.training.Budget;
import org.mapremix.generator.training.ModelOptions;
import picocli.CommandLine.Option;

/** The options of {@code train} that apply with {@code --model}. */
final class ModelTraining {
  /** The values of {@code --preset}. */
  enum Preset {
    SMALL,
    PAPER
  }

  @Option(
      names = "--model",
      required = true,
      paramLabel = "M",
      description = "Trains a GAN in place of a style: dcgan, rgba, stylegan or pix2pix.")
  Model model;

  @Option(
      names = "--preset",
      paramLabel = "small|paper",
      description =
          "The built-in model's sizes, or its paper's, which need a GPU. Default: the base's, or small.")
  Optional<Preset> preset = Optional.empty();

  @Option(
      names = "--tile",
      paramLabel = "N",
      description = "Pixels on a side of a training square.")
  Optional<Integer> tile = Optional.empty();

  @Option(names = "--width", paramLabel = "N", description = "Channels of the finest layers.")
  Optional<Integer> width = Optional.empty();

  @Option(names = "--cell", paramLabel = "M", description = "Metres a pixel.")
  Optional<Double> cell = Optional.empty();

  @Option(
      names = "--instance-noise",
      paramLabel = "X",
      description = "Noise on what the critics see, fading to none halfway; try 0.1. Default: 0.")
  double instanceNoise;

  /** Unless the tile is given, a terrain GAN halves its usual one if no region holds that. */
  ModelOptions options(List<Grid> regions, Optional<ModelFile> base, Budget budget, long seed) {
    Settings usual =
        preset
            .map(choice -> choice == Preset.PAPER ? model.paper() : model.small())
            .or(() -> base.map(file -> file.info().settings()))
            .orElseGet(model::small);
    Settings settings =
        new Settings(
            tile.orElse(usual.tile()), width.orElse(usual.width()), cell.orElse(usual.cell()));
    boolean halved =
        tile.isEmpty()
            && model != Model.PIX2PIX
            && settings.tile() == model.small().tile()
            && base.stream().allMatch(file -> file.info().format() != ModelFile.FORMAT)
            && regions.stream().noneMatch(region -> Squares.fit(region, settings));
    Settings sizes =
        halved ? new Settings(settings.tile() / 2, settings.width(), settings.cell()) : settings;
    return new ModelOptions(model, sizes, base, instanceNoise, budget, seed);
  }
}
