package org.mapremix.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.MapFolder;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Layer;
import org.mapremix.generator.Recipe;

/** Recognises the maps that an earlier run of the same {@code remix} batch has made. */
final class RemixBatch {
  /** The key in {@code map.json} of the batch's first seed, where that was drawn at random. */
  static final String FIRST_SEED = "firstSeed";

  private final Map<String, Object> options;
  private final Optional<String> names;

  RemixBatch(Recipe recipe, int keep) {
    names = recipe.namesTag();
    Amounts amounts = recipe.amounts();
    options =
        Map.of(
            "style", Map.of("name", recipe.style().info().name(), "hash", recipe.style().hash()),
            "layers", recipe.layers().stream().map(Layer::tag).toList(),
            "amounts",
                Map.of(
                    "rivers", amounts.rivers(), "roads", amounts.roads(), "towns", amounts.towns()),
            "keep", keep);
  }

  /** Whether the folder holds a map made with these options and this seed, on this grid. */
  boolean isMade(Path folder, Grid region, long seed) {
    return madeAlike(folder)
        .filter(map -> map.grid().equals(region))
        .flatMap(map -> number(map, "seed"))
        .equals(Optional.of(seed));
  }

  /** The seed that an earlier run drew for a batch of any of these regions in {@code out}. */
  Optional<Long> drawnSeed(Path out, Set<String> regions) throws IOException {
    if (!Files.isDirectory(out)) {
      return Optional.empty();
    }
    try (Stream<Path> folders = Files.list(out)) {
      return folders
          .sorted()
          .flatMap(folder -> madeAlike(folder).stream())
          .filter(map -> regions.contains(String.valueOf(map.info().details().get("region"))))
          .flatMap(map -> number(map, FIRST_SEED).stream())
          .findFirst();
    }
  }

  private Optional<MapFolder.Description> madeAlike(Path folder) {
    try {
      return Optional.of(MapFolder.describe(folder))
          .filter(map -> map.info().details().entrySet().containsAll(options.entrySet()))
          .filter(map -> names.equals(Optional.ofNullable(map.info().details().get(Recipe.NAMES))));
    } catch (BadInputException notAMap) {
      return Optional.empty();
    }
  }

  private static Optional<Long> number(MapFolder.Description map, String key) {
    return map.info().details().get(key) instanceof Number value
        ? Optional.of(value.longValue())
        : Optional.empty();
  }
}
