package org.mapremix.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mapremix.core.BadInputException;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.rasterize.MapOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix remix}: regions to new maps with the same large shapes. */
@Command(
    name = "remix",
    description = "Keeps the large shapes of regions and makes all that is finer anew.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  mapremix remix andorra --style alpine --count 3 --seed 1 --out remixes"
    })
final class RemixCommand implements Runnable {
  private static final int MAX_COUNT = 10_000;
  private static final double GENERATING_SHARE = 0.9;

  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "REGION", description = "Map folders.")
  List<Path> regions;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The map folder; for several maps, the folder of REGION-SEED folders.")
  Path out;

  @Option(
      names = "--keep",
      paramLabel = "N",
      description = "Keeps what is coarser than N cells. Default: 16.")
  int keep = MapGenerator.DEFAULT_KEEP;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Maps per region, with seeds counting up from --seed. Default: 1.")
  int count = 1;

  @Mixin RecipeOptions options;

  @Option(names = "--force", description = "Replaces map folders that hold anything.")
  boolean force;

  @Override
  public void run() {
    if (count < 1 || count > MAX_COUNT) {
      throw new BadInputException("--count must be from 1 to " + MAX_COUNT + ", not " + count);
    }
    Recipe first = options.recipe();
    checkAll(first.seed());
    for (Path folder : regions) {
      GeoMap region = MapFolder.read(folder);
      for (int i = 0; i < count; i++) {
        remix(
            folder,
            region,
            new Recipe(first.style(), first.seed() + i, first.layers(), first.amounts()));
      }
    }
  }

  /** Refuses at once what would fail half way through the batch. */
  private void checkAll(long firstSeed) {
    Set<String> names = new HashSet<>();
    for (Path region : regions) {
      MapGenerator.requireKeep(MapFolder.describe(region).grid(), keep);
      if (!names.add(nameOf(region))) {
        throw BadInputException.of(
            region, "another region has the same name, so their maps would too");
      }
      for (int i = 0; i < count; i++) {
        OutputFolder.checkSpares(target(region, firstSeed + i), regions);
        OutputFolder.check(target(region, firstSeed + i), force);
      }
    }
  }

  private void remix(Path folder, GeoMap region, Recipe recipe) {
    Path target = target(folder, recipe.seed());
    GeoMap map;
    try (ConsoleProgress progress = new ConsoleProgress("remix")) {
      map =
          MapGenerator.remix(region, keep, recipe, progress.part(0, GENERATING_SHARE))
              .withDetail("region", nameOf(folder));
      progress.update("writing", GENERATING_SHARE);
      MapOutput.write(map, target, force);
      progress.update("writing", 1);
    }
    spec.commandLine().getOut().println(target + ": " + MapSummary.of(map, recipe));
  }

  private Path target(Path region, long seed) {
    return regions.size() == 1 && count == 1 ? out : out.resolve(nameOf(region) + "-" + seed);
  }

  private static String nameOf(Path region) {
    return String.valueOf(region.toAbsolutePath().normalize().getFileName());
  }
}
