package org.mapremix.worker;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.jobs.order.StyleChoice;

/** Names are those of built-in styles and models, or else paths from a folder. */
final class LocalInputs implements Inputs {
  private static final List<String> MODELS = Arrays.stream(Model.values()).map(Model::tag).toList();

  private final Path folder;
  private final Map<String, Style> builtIn = new ConcurrentHashMap<>();

  LocalInputs(Path folder) {
    this.folder = folder;
  }

  @Override
  public Path file(String name) {
    return folder.resolve(name);
  }

  @Override
  public Path region(String name) {
    return file(name);
  }

  @Override
  public Style style(StyleChoice choice) {
    String name = choice.name().toLowerCase(Locale.ROOT);
    return Styles.BUILT_IN.contains(name)
        ? builtIn.computeIfAbsent(name, Styles::builtIn)
        : Styles.find(file(choice.name()).toString());
  }

  @Override
  public ModelFile model(String name) {
    return ModelFile.find(
        MODELS.contains(name.toLowerCase(Locale.ROOT)) ? name : file(name).toString());
  }
}
