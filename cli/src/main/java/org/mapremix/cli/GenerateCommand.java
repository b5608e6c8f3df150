package org.mapremix.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Frame;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.SketchOrigin;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.generator.nn.Backend;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.rasterize.MapOutput;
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
  private static final double GENERATING_SHARE = 0.9;

  /** The values of {@code --read-as}. */
  enum Reading {
    HEIGHTS,
    DRAWING
  }

  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SKETCH",
      description =
          "An image, a folder of layer images, or an elevation model. Default: the terrain GAN invents one.")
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
      names = "--read-as",
      paramLabel = "heights|drawing",
      description =
          "Whether greys are heights or the image is a drawing on paper. Default: a guess.")
  Optional<Reading> readAs = Optional.empty();

  @Mixin RecipeOptions options;

  @Option(names = "--force", description = "Replaces the folder if it holds anything.")
  boolean force;

  @Override
  public void run() {
    Frame frame =
        Frame.parse(size, cell, relief.stream().mapToDouble(Double::doubleValue).findFirst());
    OutputFolder.checkSpares(out, sketchFile.stream().toList());
    OutputFolder.check(out, force);
    Backend.loadInBackground();
    Recipe recipe = options.recipe();
    GeoMap map;
    try (ConsoleProgress progress = new ConsoleProgress("generate")) {
      Sketch sketch =
          sketchFile
              .map(
                  file ->
                      SketchReader.read(
                          file,
                          readAs.map(reading -> Sketch.Kind.valueOf(reading.name())),
                          progress.part(0, 0)))
              .orElseGet(() -> Dreamer.sketch(recipe.seed()));
      map =
          SketchOrigin.record(
              MapGenerator.generate(sketch, frame, recipe, progress.part(0, GENERATING_SHARE)),
              sketchFile,
              sketch);
      progress.update("writing", GENERATING_SHARE);
      MapOutput.write(map, out, force);
      progress.update("writing", 1);
    }
    spec.commandLine().getOut().println(out + ": " + MapSummary.of(map, recipe));
  }
}
