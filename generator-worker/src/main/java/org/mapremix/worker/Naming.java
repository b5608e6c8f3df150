package org.mapremix.worker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Place;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Layer;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.names.NameModel;
import org.mapremix.generator.names.NameStage;
import org.mapremix.generator.scene.Dice;
import org.mapremix.ingest.names.NameList;

/** Chooses what a map's names are invented from, and keeps that choice for its later versions. */
final class Naming {
  /** The file in a map folder that holds what was learned from the user's list. */
  static final String FILE = "own" + NameModel.EXTENSION;

  private final GeoMap old;
  private final Optional<NameModel> model;
  private final boolean own;
  private final NameStage stage;

  /** For a version of the map in {@code folder}. What is not {@code asked} is as in that map. */
  Naming(Optional<String> asked, GeoMap old, Path folder, Recipe recipe, Inputs inputs) {
    this.old = old;
    own = asked.isPresent() || Files.exists(folder.resolve(FILE));
    if (asked.isPresent()) {
      model = of(asked.get(), inputs::file);
    } else if (own) {
      model = Optional.of(NameModel.read(folder.resolve(FILE)));
    } else if (Place.NO_NAMES.equals(old.info().details().get(Recipe.NAMES))) {
      model = Optional.empty();
    } else {
      model =
          Optional.of(old)
              .filter(map -> isReal(map.info().details()))
              .flatMap(map -> NameModel.learn(List.of(map)))
              .or(recipe::names);
    }
    boolean bare =
        recipe.layers().equals(Set.of(Layer.HEIGHT)) && old.features().places().isEmpty();
    stage = new NameStage(model.filter(any -> !bare), Dice.of(recipe.seed()).fork("names"));
  }

  /** What the option {@code names} asks for: nothing, or what a list teaches. */
  static Optional<NameModel> of(String option, Function<String, Path> files) {
    if (option.equalsIgnoreCase(Place.NO_NAMES)) {
      return Optional.empty();
    }
    Path file = files.apply(option);
    return Optional.of(
        NameModel.learn(NameList.read(file), List.of())
            .orElseThrow(
                () -> BadInputException.of(file, "its names have no words to learn from")));
  }

  /** A new map, with what its recipe learned from a list. */
  static Made keeping(Made made, Recipe recipe) {
    return recipe.namesTag().isEmpty() ? made : withModel(made, recipe.names());
  }

  Made afterEdit(Made made) {
    return recorded(made, stage.afterEdit(old, made.map(), isReal(old.info().details())));
  }

  Made afterZoom(Made made) {
    return recorded(made, stage.afterZoom(old, made.map(), isReal(old.info().details())));
  }

  private Made recorded(Made made, GeoMap named) {
    return own || model.isEmpty()
        ? withModel(
            new Made(
                named.withDetail(Recipe.NAMES, model.map(NameModel::hash).orElse(Place.NO_NAMES)),
                made.files()),
            model)
        : new Made(named, made.files());
  }

  private static Made withModel(Made made, Optional<NameModel> model) {
    Map<String, byte[]> files = new TreeMap<>(made.files());
    model.ifPresent(learned -> files.put(FILE, learned.archive().bytes()));
    return new Made(made.map(), files);
  }

  /** Whether the map is a region, or a zoom of one. */
  private static boolean isReal(Map<?, ?> details) {
    return details.containsKey("sources")
        || (details.get("zoom") instanceof Map<?, ?> zoom
            && zoom.get("map") instanceof Map<?, ?> parent
            && isReal(parent));
  }
}
