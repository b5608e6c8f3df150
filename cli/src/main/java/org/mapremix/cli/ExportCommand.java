package org.mapremix.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.rasterize.export.ExportFormat;
import org.mapremix.rasterize.sheet.SheetOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix export}: a map folder to the files of an engine or another tool. */
@Command(
    name = "export",
    description =
        "Writes a map or a region as a sheet to print, or for a game engine or another tool.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  mapremix export island --format unreal --out island-unreal",
      "  mapremix export island --format pdf --look ink --paper A2 --out poster"
    })
final class ExportCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "MAP", description = "A map folder.")
  Path folder;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "F",
      description = "unity, unreal, godot, gltf, osm, pgm or mbtiles; or a sheet: svg, pdf or png.")
  String name;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The new folder.")
  Path out;

  @Option(names = "--force", description = "Replaces the folder if it holds anything.")
  boolean force;

  @Option(
      names = "--look",
      paramLabel = "L",
      description = "Of a sheet: topographic (default) or ink.")
  Optional<String> look = Optional.empty();

  @Option(
      names = "--paper",
      paramLabel = "P",
      description = "Of a sheet: A0 to A5, letter, legal, tabloid, or WxH in mm (default: A3).")
  Optional<String> paper = Optional.empty();

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "Of a sheet: dots per inch (default: 200).")
  Optional<Integer> dpi = Optional.empty();

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "Of a sheet (default: the name of its main island or town).")
  Optional<String> title = Optional.empty();

  @Override
  public void run() {
    ExportFormat format =
        ExportFormat.named(name)
            .orElseThrow(() -> new BadInputException(ExportFormat.unknown(name)));
    if (!format.isSheet() && Stream.of(look, paper, dpi, title).anyMatch(Optional::isPresent)) {
      throw new BadInputException(
          "--look, --paper, --dpi and --title are for svg, pdf and png, not " + format.tag());
    }
    SheetOptions options = SheetOptions.of(look, paper, dpi, title);
    format.check(options, SheetOptions.MOST_MEGAPIXELS);
    OutputFolder.checkSpares(out, List.of(folder));
    OutputFolder.check(out, force);
    GeoMap map = MapFolder.read(folder);
    try (ConsoleProgress progress = new ConsoleProgress("export")) {
      OutputFolder.create(out, force, draft -> format.write(map, draft, options, progress));
    }
    spec.commandLine()
        .getOut()
        .println(
            format.isSheet()
                ? out.resolve(format.sheetFile())
                    + ": drawn in the "
                    + options.look().tag()
                    + " look"
                : out
                    + ": exported as "
                    + format.tag()
                    + "; README.txt there says how to import it");
  }
}
