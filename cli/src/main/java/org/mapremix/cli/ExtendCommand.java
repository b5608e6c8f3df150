package org.mapremix.cli;

import java.util.Optional;
import org.mapremix.jobs.order.ExtendOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mapremix extend}: new land beyond a map's edges. */
@Command(
    name = "extend",
    description = "Adds new land on any sides of a map or a region.",
    sortOptions = false,
    footer = {"", "Example:", "  mapremix extend island --east 256 --south 128 --out larger"})
final class ExtendCommand implements Runnable {
  @Spec CommandSpec spec;

  @Option(names = "--north", paramLabel = "N", description = "Cells to add in the north.")
  int north;

  @Option(names = "--east", paramLabel = "N", description = "Cells to add in the east.")
  int east;

  @Option(names = "--south", paramLabel = "N", description = "Cells to add in the south.")
  int south;

  @Option(names = "--west", paramLabel = "N", description = "Cells to add in the west.")
  int west;

  @Option(
      names = "--sketch",
      paramLabel = "FILE",
      description =
          "A sketch of the old land and the new. Default: new land in the manner of the old.")
  Optional<String> sketch = Optional.empty();

  @Mixin EditOptions options;

  @Override
  public void run() {
    options.run(
        spec,
        new ExtendOrder(
            options.map.toString(), north, east, south, west, sketch, options.choices()));
  }
}
