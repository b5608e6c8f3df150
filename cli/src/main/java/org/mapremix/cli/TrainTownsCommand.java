package org.mapremix.cli;

import java.nio.file.Path;
import java.util.List;
import org.mapremix.core.map.MapFolder;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.style.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mapremix train-towns}: for {@code styles/recipe.sh}, and so not listed. */
@Command(
    name = "train-towns",
    hidden = true,
    description =
        "Measures a style's towns anew in the regions that it learned from. Its networks stay.",
    footer = {"", "Example:", "  mapremix train-towns andorra --update alpine.style"})
final class TrainTownsCommand implements Runnable {
  @Parameters(arity = "1..*", paramLabel = "REGION", description = "Map folders with buildings.")
  List<Path> regions;

  @Option(
      names = "--update",
      required = true,
      paramLabel = "NAME.style",
      description = "The style's file, which is replaced.")
  Path file;

  @Override
  public void run() {
    Style style = Style.read(file);
    TownHabits towns = TownHabits.learn(regions.stream().map(MapFolder::read).toList());
    Style.write(style.info().withTowns(towns), style.weights(), file);
  }
}
