package org.mapremix.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.rasterize.MapOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix remix}: regions to new maps with the same large shapes. */
@Command(
    name = "remix",
    description = {
      "Keeps the large shapes of regions and makes all that is finer anew.",
      "In a batch one failure does not stop the rest, and repeating the command makes only the maps that are missing."
    },
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  mapremix remix andorra --style alpine --count 3 --seed 1 --out remixes"
    })
final class RemixCommand implements Callable<Integer> {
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

  private int made;
  private int kept;
  private int failed;
  private boolean crashed;

  @Override
  public Integer call() throws IOException {
    if (count < 1 || count > MAX_COUNT) {
      throw new BadInputException("--count must be from 1 to " + MAX_COUNT + ", not " + count);
    }
    Recipe recipe = options.recipe();
    if (regions.size() > 1 || count > 1) {
      return batch(recipe);
    }
    MapGenerator.requireKeep(MapFolder.describe(regions.get(0)).grid(), keep);
    checkTarget(out);
    remix(MapFolder.read(regions.get(0)), recipe, out, Map.of("region", nameOf(regions.get(0))));
    return ExitCode.OK;
  }

  private int batch(Recipe recipe) throws IOException {
    RemixBatch earlier = new RemixBatch(recipe, keep);
    Set<String> names = distinctNames();
    long firstSeed =
        seedIsGiven() ? recipe.seed() : earlier.drawnSeed(out, names).orElse(recipe.seed());
    for (Path folder : regions) {
      try {
        remixAll(folder, withSeed(recipe, firstSeed), earlier);
      } catch (RuntimeException | OutOfMemoryError e) {
        report(folder, e, count);
      }
    }
    spec.commandLine()
        .getOut()
        .println(made + " maps made, " + kept + " already there, " + failed + " failed");
    return crashed ? ExitCode.SOFTWARE : failed > 0 ? ExitCode.USAGE : ExitCode.OK;
  }

  private void remixAll(Path folder, Recipe first, RemixBatch earlier) {
    Grid grid = MapFolder.describe(folder).grid();
    MapGenerator.requireKeep(grid, keep);
    List<Long> missing =
        LongStream.range(0, count)
            .map(i -> first.seed() + i)
            .filter(seed -> force || !earlier.isMade(target(folder, seed), grid, seed))
            .boxed()
            .toList();
    GeoMap region = missing.isEmpty() ? null : MapFolder.read(folder);
    kept += count - missing.size();
    Map<String, Object> details =
        seedIsGiven()
            ? Map.of("region", nameOf(folder))
            : Map.of("region", nameOf(folder), RemixBatch.FIRST_SEED, first.seed());
    for (long seed : missing) {
      try {
        checkTarget(target(folder, seed));
        remix(region, withSeed(first, seed), target(folder, seed), details);
        made++;
      } catch (RuntimeException | OutOfMemoryError e) {
        report(target(folder, seed), e, 1);
      }
    }
  }

  private void remix(GeoMap region, Recipe recipe, Path target, Map<String, Object> details) {
    GeoMap map;
    try (ConsoleProgress progress = new ConsoleProgress("remix")) {
      map = MapGenerator.remix(region, keep, recipe, progress.part(0, GENERATING_SHARE));
      for (Map.Entry<String, Object> detail : details.entrySet()) {
        map = map.withDetail(detail.getKey(), detail.getValue());
      }
      progress.update("writing", GENERATING_SHARE);
      MapOutput.write(map, target, force);
      progress.update("writing", 1);
    }
    spec.commandLine().getOut().println(target + ": " + MapSummary.of(map, recipe));
  }

  private void report(Path subject, Throwable failure, int maps) {
    boolean badInput = failure instanceof BadInputException;
    spec.commandLine()
        .getErr()
        .println("mapremix: " + (badInput ? failure.getMessage() : subject + ": " + failure));
    failed += maps;
    crashed |= !badInput;
  }

  private Set<String> distinctNames() {
    Set<String> names = new HashSet<>();
    for (Path region : regions) {
      if (!names.add(nameOf(region))) {
        throw BadInputException.of(
            region, "another region has the same name, so their maps would too");
      }
    }
    return names;
  }

  private void checkTarget(Path target) {
    OutputFolder.checkSpares(target, regions);
    OutputFolder.check(target, force);
  }

  private boolean seedIsGiven() {
    return spec.commandLine().getParseResult().hasMatchedOption("--seed");
  }

  private Path target(Path region, long seed) {
    return out.resolve(nameOf(region) + "-" + seed);
  }

  private static Recipe withSeed(Recipe recipe, long seed) {
    return new Recipe(recipe.style(), seed, recipe.layers(), recipe.amounts());
  }

  private static String nameOf(Path region) {
    return String.valueOf(region.toAbsolutePath().normalize().getFileName());
  }
}
