package org.mapremix.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.PlaceFile;
import org.mapremix.generator.names.NameModel;
import org.mapremix.ingest.names.NameList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mapremix train-names}: for {@code styles/recipe.sh}, and so not listed. */
@Command(
    name = "train-names",
    hidden = true,
    description = "Learns the names of a built-in style.",
    footer = {"", "Example:", "  mapremix train-names andorra catalonia.txt --out alpine.names"})
final class TrainNamesCommand implements Runnable {
  @Parameters(arity = "1..*", paramLabel = "SOURCE", description = "Regions and lists of names.")
  List<Path> sources;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The model's file.")
  Path out;

  @Option(names = "--attribution", paramLabel = "TEXT", description = "A credit for the names.")
  List<String> attribution = new ArrayList<>();

  @Override
  public void run() {
    Map<PlaceKind, List<String>> names = new EnumMap<>(PlaceKind.class);
    for (Path source : sources) {
      (Files.isDirectory(source)
              ? NameModel.byKind(PlaceFile.read(MapFolder.describe(source).grid(), source))
              : NameList.read(source))
          .forEach(
              (kind, more) -> names.computeIfAbsent(kind, key -> new ArrayList<>()).addAll(more));
    }
    NameModel.learn(names, attribution)
        .orElseThrow(() -> new BadInputException("the sources have no names"))
        .archive()
        .write(out);
  }
}
