package org.mapremix.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.training.Budget;
import org.mapremix.generator.training.LandformTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mapremix train-landforms}: for {@code styles/recipe.sh}, and so not listed. */
@Command(
    name = "train-landforms",
    hidden = true,
    description = "Trains a flow network that the built-in styles share.",
    footer = {
      "",
      "Example:",
      "  mapremix train-landforms alpine=tyrol,pyrenees hills=jura --steps 2000 --out shared.landforms"
    })
final class TrainLandformsCommand implements Runnable {
  @Parameters(
      arity = "1..*",
      paramLabel = "STYLE=REGION,...",
      description = "A built-in style and the map folders that teach it.")
  Map<String, String> teachers;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The weights' file.")
  Path out;

  @Option(names = "--steps", required = true, paramLabel = "N", description = "Steps to train.")
  int steps;

  @Option(names = "--fine", description = "Trains the fine network, on lidar.")
  boolean fine;

  @Override
  public void run() {
    Map<String, List<GeoMap>> regions = new TreeMap<>();
    teachers.forEach(
        (style, folders) ->
            regions.put(
                style,
                Arrays.stream(folders.split(",")).map(Path::of).map(MapFolder::read).toList()));
    try (ConsoleProgress progress = new ConsoleProgress("train")) {
      LandformTrainer.train(
          fine ? Tier.FINE : Tier.LANDFORMS, regions, Budget.ofSteps(steps), out, progress);
    }
  }
}
