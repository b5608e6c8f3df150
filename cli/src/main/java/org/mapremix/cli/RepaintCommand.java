package org.mapremix.cli;

import java.util.Optional;
import org.mapremix.jobs.order.RepaintOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mapremix repaint}: one part of a map, made anew. */
@Command(
    name = "repaint",
    description = "Makes one part of a map or a region anew, and keeps the rest.",
    sortOptions = false,
    footer = {"", "Example:", "  mapremix repaint island --mask north.png --seed 8 --out island-2"})
final class RepaintCommand implements Runnable {
  @Spec CommandSpec spec;

  @Option(
      names = "--mask",
      paramLabel = "FILE",
      description =
          "A picture of the map's shape, white on the part. Default: what the paint changes.")
  Optional<String> mask = Optional.empty();

  @Option(names = "--sketch", paramLabel = "FILE", description = "The map's sketch, with changes.")
  Optional<String> sketch = Optional.empty();

  @Option(
      names = "--strokes",
      paramLabel = "FILE",
      description = "New paint alone, on a transparent picture of the map's shape.")
  Optional<String> strokes = Optional.empty();

  @Mixin EditOptions options;

  @Override
  public void run() {
    options.run(
        spec, new RepaintOrder(options.map.toString(), mask, sketch, strokes, options.choices()));
  }
}
