package org.mapremix.cli;

import java.nio.file.Path;
import java.util.List;
import org.mapremix.core.BadInputException;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.rasterize.export.ExportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix export}: a map folder to the files of an engine or another tool. */
@Command(
    name = "export",
    description = "Writes a map or a region for a game engine or another tool, with import notes.",
    sortOptions = false,
    footer = {"", "Example:", "  mapremix export island --format unreal --out island-unreal"})
final class ExportCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "MAP", description = "A map folder.")
  Path folder;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "F",
      description = "unity, unreal, godot, gltf, osm, pgm or mbtiles.")
  String name;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The new folder.")
  Path out;

  @Option(names = "--force", description = "Replaces the folder if it holds anything.")
  boolean force;

  @Override
  public void run() {
    ExportFormat format =
        ExportFormat.named(name)
            .orElseThrow(() -> new BadInputException(ExportFormat.unknown(name)));
    OutputFolder.checkSpares(out, List.of(folder));
    OutputFolder.check(out, force);
    GeoMap map = MapFolder.read(folder);
    try (ConsoleProgress progress = new ConsoleProgress("export")) {
      OutputFolder.create(out, force, draft -> format.write(map, draft, progress));
    }
    spec.commandLine()
        .getOut()
        .println(
            out + ": exported as " + format.tag() + "; README.txt there says how to import it");
  }
}
