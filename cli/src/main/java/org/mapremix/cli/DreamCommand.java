package org.mapremix.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.jobs.order.DreamOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.worker.Mapremix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mapremix dream}: terrain from a GAN, with no sketch. */
@Command(
    name = "dream",
    description = "Invents terrain with a GAN. Each heightmap is a valid sketch for `generate`.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  mapremix dream --model stylegan --seed 1 --count 16 --out dreams",
      "  mapremix dream --worlds --count 9 --out worlds",
      "  mapremix dream --model rgba --tiles 4x4 --out wide",
      "  mapremix dream --seed 3 --to 8 --count 7 --out between",
      "  mapremix dream --seed 5 --plus 1,4,9 --minus 2,3,7 --out moved"
    })
final class DreamCommand implements Runnable {
  private static final Pattern TILES = Pattern.compile("(\\d{1,6})\\s*[xX×]\\s*(\\d{1,6})");

  @Spec CommandSpec spec;

  @Option(
      names = "--model",
      paramLabel = "M",
      description = "dcgan, rgba, stylegan or a .model file. Default: dcgan.")
  String model = Dreamer.DEFAULT.tag();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the pictures.")
  Path out;

  @Mixin LatentOptions latents;

  @Option(
      names = "--worlds",
      description =
          "Makes worlds as `generate` does with no sketch: islands, coasts, ranges, basins, lakes.")
  boolean worlds;

  @Option(
      names = "--land",
      paramLabel = "X",
      description = "Makes worlds with this share of land, from 0.05 to 1. Default: as suits each.")
  Optional<Double> land = Optional.empty();

  @Option(
      names = "--tiles",
      paramLabel = "CxR",
      description = "Composes each dream of so many columns and rows of tiles. Default: 1x1.")
  String tiles = "1x1";

  @Option(
      names = "--truncation",
      paramLabel = "X",
      description = "Below 1, keeps nearer to the most usual terrain. Default: 1.")
  double truncation = 1;

  @Option(
      names = "--style",
      paramLabel = "S",
      description = "The style in whose colours pix2pix paints dcgan's heights. Default: alpine.")
  Optional<String> style = Optional.empty();

  @Option(names = "--force", description = "Replaces the folder if it holds anything.")
  boolean force;

  @Override
  public void run() {
    Matcher grid = TILES.matcher(tiles.strip());
    if (!grid.matches()) {
      throw new BadInputException("--tiles must be columns by rows, as 4x3, not " + tiles);
    }
    DreamOrder.Details details =
        new DreamOrder.Details(
            latents.path == LatentOptions.Way.LINEAR,
            latents.from,
            latents.plus,
            latents.minus,
            latents.mix,
            Integer.parseInt(grid.group(1)),
            Integer.parseInt(grid.group(2)),
            truncation,
            style.map(StyleChoice::named));
    DreamOrder order =
        new DreamOrder(
            model,
            latents.seed,
            latents.to,
            latents.count(),
            Optional.of(worlds || land.isPresent() ? details.asWorlds(land) : details));
    int made;
    try (ConsoleProgress progress = new ConsoleProgress("dream")) {
      made = Mapremix.local().dream(order, out, force, progress);
    }
    String name = ModelFile.find(model).info().model().tag();
    spec.commandLine()
        .getOut()
        .println(
            out + ": " + made + " from " + name + ", seed " + order.seed() + "; see sheet.png");
  }
}
