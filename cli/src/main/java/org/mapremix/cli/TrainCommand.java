package org.mapremix.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.map.MapFolder;
import org.mapremix.generator.Layer;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.style.Styles;
import org.mapremix.generator.training.Budget;
import org.mapremix.generator.training.ModelOptions;
import org.mapremix.generator.training.ModelTrainer;
import org.mapremix.generator.training.StyleTrainer;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.StyleOrder;
import org.mapremix.worker.Mapremix;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix train}: regions to a style. */
@Command(
    name = "train",
    description = {
      "Learns a style, or with --model a GAN, from regions.",
      "An interrupted run goes on from its checkpoint when the command is repeated."
    },
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  mapremix train andorra --out pyrenees.style --minutes 5",
      "  mapremix train alps pyrenees --model stylegan --out peaks.model --minutes 30"
    })
final class TrainCommand implements Runnable {
  private static final String FROM_NOTHING = "none";

  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "REGION",
      description = "Map folders, as `region` makes them.")
  List<Path> regions;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "NAME.style",
      description = "The style's file, or a GAN's NAME.model.")
  Path out;

  @Option(names = "--minutes", paramLabel = "N", description = "How long to train. Default: 5.")
  double minutes = 5;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Steps for each network, in place of --minutes.")
  Optional<Integer> steps = Optional.empty();

  @Option(
      names = "--base",
      paramLabel = "STYLE",
      description =
          "The style to start from and to borrow from, or `none`. Default: lowland, hills or alpine, whichever is nearest in relief. With --model: a model to go on from; default none.")
  Optional<String> base = Optional.empty();

  @Option(
      names = "--layers",
      split = ",",
      paramLabel = "LAYER",
      description =
          "What to learn, of height, rivers, roads, buildings, cover and texture. Default: all.")
  List<Layer> layers;

  @Option(
      names = "--no-landforms",
      description = "Leaves the landform and fine networks as they are, which saves up to 6 MB.")
  boolean noLandforms;

  @Option(
      names = "--climate",
      paramLabel = "C",
      description = "temperate, alpine, arid or tropical. Default: the base's.")
  Optional<Climate> climate = Optional.empty();

  @Option(
      names = "--description",
      paramLabel = "TEXT",
      description = "A line for `styles` to show.")
  Optional<String> description = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds the order of examples. Default: 0.")
  long seed;

  @Option(names = "--force", description = "Replaces the style if it exists.")
  boolean force;

  @ArgGroup(exclusive = false, heading = "%nGANs:%n")
  ModelTraining gan;

  @Override
  public void run() {
    if (gan == null) {
      trainStyle();
    } else {
      trainModel(steps.map(Budget::ofSteps).orElseGet(() -> Budget.ofMinutes(minutes)));
    }
  }

  private void trainModel(Budget budget) {
    if (layers != null || noLandforms || climate.isPresent() || description.isPresent()) {
      throw new BadInputException(
          "--layers, --no-landforms, --climate and --description are for styles, not for --model");
    }
    ModelOptions options =
        gan.options(
            regions.stream().map(region -> MapFolder.describe(region).grid()).toList(),
            base.filter(name -> !name.equals(FROM_NOTHING)).map(ModelFile::find),
            budget,
            seed);
    checkOut();
    try (ConsoleProgress progress = new ConsoleProgress("train")) {
      progress.update("reading", 0);
      ModelTrainer.train(regions.stream().map(MapFolder::read).toList(), options, out, progress);
    }
    spec.commandLine()
        .getOut()
        .println(out + ": samples and loss curves are in " + ModelTrainer.sheets(out));
  }

  private void trainStyle() {
    StyleOrder order =
        new StyleOrder(
            regions.stream().map(Path::toString).toList(),
            minutes,
            base.filter(name -> !name.equals(FROM_NOTHING)).map(StyleChoice::named),
            description,
            Optional.of(
                new StyleOrder.Details(
                    steps,
                    RecipeOptions.names(layers),
                    climate.map(Climate::tag),
                    seed,
                    base.equals(Optional.of(FROM_NOTHING)),
                    !noLandforms)));
    order.check();
    checkOut();
    try (ConsoleProgress progress = new ConsoleProgress("train")) {
      Mapremix.local().train(order, out, progress);
    }
    spec.commandLine()
        .getOut()
        .println(out + ": samples and loss curves are in " + StyleTrainer.picture(out));
  }

  private void checkOut() {
    if (Files.isDirectory(out)) {
      throw BadInputException.of(
          out, "is a folder; a style is one file, such as NAME" + Styles.EXTENSION);
    }
    if (Files.exists(out) && !force) {
      throw BadInputException.of(out, "already exists; add --force to replace it");
    }
    Path folder = out.toAbsolutePath().getParent();
    if (!(folder.toFile().mkdirs() || Files.isDirectory(folder)) || !Files.isWritable(folder)) {
      throw BadInputException.of(folder, "cannot be written to");
    }
  }
}
