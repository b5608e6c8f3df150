package org.mapremix.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Frame;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.worker.Mapremix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix generate}: a sketch to a map. */
@Command(
    name = "generate",
    description = "Turns a sketch into a map with terrain, rivers, roads, buildings and texture.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  mapremix generate examples/island.png --style island --seed 7 --out island"
    })
final class GenerateCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SKETCH",
      description =
          "An image, a folder of layer images, or an elevation model. Default: an invented world.")
  Optional<Path> sketchFile = Optional.empty();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The map folder.")
  Path out;

  @Option(
      names = "--size",
      paramLabel = "N|WxH",
      description = "Cells on the longer side, or on both. Default: 1024.")
  String size = String.valueOf(Frame.DEFAULT_SIZE);

  @Option(names = "--cell", paramLabel = "M", description = "Cell size in metres. Default: 30.")
  double cell = Frame.DEFAULT_CELL;

  @Option(
      names = "--relief",
      paramLabel = "M",
      description =
          "Height of white above black in metres. Default: the style's, for a map this wide.")
  Optional<Double> relief = Optional.empty();

  @Option(
      names = "--ruggedness",
      paramLabel = "X",
      description = "How rough the ground is, from 0.1 to 3. Default: 1, as the style's real land.")
  Optional<Double> ruggedness = Optional.empty();

  @Option(
      names = "--land",
      paramLabel = "X",
      description =
          "With no sketch, the share of land, from 0.05 to 1. Default: as suits the world.")
  Optional<Double> land = Optional.empty();

  @Mixin ReadingOptions reading;

  @Mixin RecipeOptions options;

  @Option(names = "--force", description = "Replaces the folder if it holds anything.")
  boolean force;

  @Override
  public void run() {
    MapOrder order =
        new MapOrder(
            sketchFile.map(Path::toString),
            reading.readAs(),
            size,
            cell,
            relief,
            false,
            options.choices(),
            ruggedness,
            reading.seaLevel,
            reading.legend,
            land);
    GeoMap map;
    try (ConsoleProgress progress = new ConsoleProgress("generate")) {
      map = Mapremix.local().write(order, out, force, progress);
    }
    spec.commandLine().getOut().println(out + ": " + MapSummary.generated(map));
  }
}
