package org.mapremix.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Layer;
import org.mapremix.jobs.order.EditChoices;
import org.mapremix.jobs.order.EditOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.worker.Mapremix;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code repaint} and {@code extend} share. */
final class EditOptions {
  @Parameters(
      paramLabel = "MAP",
      description = "The folder of a map or a region. It stays as it is.")
  Path map;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The new map's folder.")
  Path out;

  @Option(
      names = "--style",
      paramLabel = "S",
      description =
          "A style's name or a .style file. Default: the map's; for a region, the nearest in relief.")
  Optional<String> style = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same change. Default: a random one.")
  long seed = RecipeOptions.randomSeed();

  @Option(
      names = "--layers",
      split = ",",
      paramLabel = "LAYER",
      description = "Which of height, rivers, roads, buildings, cover and texture to make there.")
  List<Layer> layers;

  @Option(
      names = "--relief",
      paramLabel = "M",
      description = "Height of white above black in metres. Default: the map's.")
  Optional<Double> relief = Optional.empty();

  @Option(
      names = "--ruggedness",
      paramLabel = "X",
      description = "How rough the new ground is, from 0.1 to 3. Default: the map's.")
  Optional<Double> ruggedness = Optional.empty();

  @Option(
      names = "--rivers",
      paramLabel = "X",
      description = "Scales the rivers added, from 0 (none) to 10. Default: the map's.")
  Optional<Double> rivers = Optional.empty();

  @Option(names = "--roads", paramLabel = "X", description = "The same for roads.")
  Optional<Double> roads = Optional.empty();

  @Option(names = "--towns", paramLabel = "X", description = "The same for settlements.")
  Optional<Double> towns = Optional.empty();

  @Option(
      names = "--texture",
      paramLabel = "FILE",
      description = "A pix2pix .model to colour the ground with. Default: the built-in one.")
  Optional<String> texture = Optional.empty();

  @Option(
      names = "--names",
      paramLabel = "FILE",
      description =
          "A list of names to learn the new ones from, or `none`. Default: as in the map.")
  Optional<String> names = Optional.empty();

  @Mixin ReadingOptions reading;

  @Option(names = "--force", description = "Replaces the folder if it holds anything.")
  boolean force;

  EditChoices choices() {
    return new EditChoices(
        style.map(StyleChoice::named),
        seed,
        RecipeOptions.names(layers),
        rivers,
        roads,
        towns,
        relief,
        ruggedness,
        reading.readAs(),
        reading.seaLevel,
        reading.legend,
        texture,
        names);
  }

  /** Runs the order, and says what was made. */
  void run(CommandSpec spec, EditOrder order) {
    GeoMap made;
    try (ConsoleProgress progress = new ConsoleProgress(spec.name())) {
      made = Mapremix.local().write(order, out, force, progress);
    }
    spec.commandLine().getOut().println(out + ": " + MapSummary.generated(made));
  }
}
