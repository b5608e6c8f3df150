package org.mapremix.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.generator.MapGenerator;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.worker.Mapremix;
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

  private final Mapremix mapremix = Mapremix.local();
  private int made;
  private int kept;
  private int failed;
  private boolean crashed;

  @Override
  public Integer call() throws IOException {
    if (count < 1 || count > MAX_COUNT) {
      throw new BadInputException("--count must be from 1 to " + MAX_COUNT + ", not " + count);
    }
    Choices choices = options.choices();
    if (regions.size() > 1 || count > 1) {
      return batch(choices);
    }
    remix(order(regions.get(0), choices), out, UnaryOperator.identity());
    return ExitCode.OK;
  }

  private int batch(Choices choices) throws IOException {
    RemixBatch earlier = new RemixBatch(mapremix.recipe(choices), keep);
    Set<String> names = distinctNames();
    long firstSeed =
        seedIsGiven() ? choices.seed() : earlier.drawnSeed(out, names).orElse(choices.seed());
    for (Path folder : regions) {
      try {
        remixAll(folder, choices.withSeed(firstSeed), earlier);
      } catch (RuntimeException | OutOfMemoryError e) {
        report(folder, e, count);
      }
    }
    spec.commandLine()
        .getOut()
        .println(made + " maps made, " + kept + " already there, " + failed + " failed");
    return crashed ? ExitCode.SOFTWARE : failed > 0 ? ExitCode.USAGE : ExitCode.OK;
  }

  private void remixAll(Path folder, Choices first, RemixBatch earlier) {
    Grid grid = MapFolder.describe(folder).grid();
    order(folder, first).checkAgainst(grid);
    for (int i = 0; i < count; i++) {
      long seed = first.seed() + i;
      Path target = out.resolve(nameOf(folder) + "-" + seed);
      if (!force && earlier.isMade(target, grid, seed)) {
        kept++;
        continue;
      }
      try {
        OutputFolder.checkSpares(target, regions);
        remix(
            order(folder, first.withSeed(seed)),
            target,
            map -> seedIsGiven() ? map : map.withDetail(RemixBatch.FIRST_SEED, first.seed()));
        made++;
      } catch (RuntimeException | OutOfMemoryError e) {
        report(target, e, 1);
      }
    }
  }

  private RemixOrder order(Path region, Choices choices) {
    return new RemixOrder(region.toString(), nameOf(region), keep, choices);
  }

  private void remix(RemixOrder order, Path target, UnaryOperator<GeoMap> change) {
    GeoMap map;
    try (ConsoleProgress progress = new ConsoleProgress("remix")) {
      map = mapremix.write(order, change, target, force, progress);
    }
    spec.commandLine().getOut().println(target + ": " + MapSummary.generated(map));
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

  private boolean seedIsGiven() {
    return spec.commandLine().getParseResult().hasMatchedOption("--seed");
  }

  private static String nameOf(Path region) {
    return String.valueOf(region.toAbsolutePath().normalize().getFileName());
  }
}
