package org.mapremix.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.mapremix.core.CellWindow;
import org.mapremix.core.map.GeoMap;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.ZoomOrder;
import org.mapremix.worker.Mapremix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix zoom}: one window of a map in finer cells. */
@Command(
    name = "zoom",
    description = "Makes one window of a map or a region in finer cells, with new detail.",
    sortOptions = false,
    footer = {"", "Example:", "  mapremix zoom island --window 480,560,64,64 --cell 2 --out level"})
final class ZoomCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "MAP",
      description = "The folder of a map or a region. It stays as it is.")
  Path map;

  @Option(
      names = "--window",
      required = true,
      paramLabel = "COLUMN,ROW,WIDTH,HEIGHT",
      description = "In the map's cells, counted from 0 at its north-west corner.")
  String window;

  @Option(
      names = "--cell",
      required = true,
      paramLabel = "M",
      description =
          "Metres, from 1 to less than the map's. At 4 and finer it gets earthworks and trees.")
  double cell;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The new map's folder.")
  Path out;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "Windows with the same seed agree where they touch. Default: the map's; for a region, 0.")
  Optional<Long> seed = Optional.empty();

  @Option(
      names = "--style",
      paramLabel = "S",
      description =
          "A style's name or a .style file. Default: the map's; for a region, the nearest in relief.")
  Optional<String> style = Optional.empty();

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

  @Option(names = "--force", description = "Replaces the folder if it holds anything.")
  boolean force;

  @Override
  public void run() {
    ZoomOrder order =
        new ZoomOrder(
            map.toString(),
            CellWindow.parse(window),
            cell,
            style.map(StyleChoice::named),
            seed,
            texture,
            names);
    GeoMap made;
    try (ConsoleProgress progress = new ConsoleProgress(spec.name())) {
      made = Mapremix.local().write(order, out, force, progress);
    }
    spec.commandLine().getOut().println(out + ": " + MapSummary.generated(made));
  }
}
