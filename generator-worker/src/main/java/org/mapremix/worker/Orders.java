package org.mapremix.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Frame;
import org.mapremix.generator.Layer;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.StyleChoice;

/** Turns orders into the generator's options, which refuse what is out of range. */
public final class Orders {
  /** Cells on the longer side of a preview. */
  public static final int PREVIEW_SIZE = 192;

  private static final int MOST_LOADED_STYLES = 16;
  private static final int LONGEST_FILE_NAME = 40;
  private static final double COARSEST_CELL = 1000;

  private final DataFolder data;
  private final Cache<StyleChoice, Style> loaded =
      Caffeine.newBuilder().maximumSize(MOST_LOADED_STYLES).build();

  public Orders(DataFolder data) {
    this.data = data;
  }

  /** A style, which then stays loaded. */
  public Style style(StyleChoice choice) {
    return loaded.get(choice, this::load);
  }

  public Recipe recipe(Choices choices) {
    Set<Layer> layers =
        choices.layers().isEmpty()
            ? EnumSet.allOf(Layer.class)
            : choices.layers().stream().map(Orders::layer).collect(Collectors.toSet());
    return new Recipe(
        style(choices.style()),
        choices.seed(),
        layers,
        new Amounts(choices.rivers(), choices.roads(), choices.towns()));
  }

  /** For a preview, the same stretch of land in fewer, larger cells. */
  public static Frame frame(MapOrder order) {
    Frame full =
        Frame.parse(
            order.size(),
            order.cell(),
            order.relief().stream().mapToDouble(Double::doubleValue).findFirst());
    double shrinking = Math.max(full.width(), full.height().orElse(0)) / (double) PREVIEW_SIZE;
    if (!order.preview() || shrinking <= 1) {
      return full;
    }
    return new Frame(
        shrink(full.width(), shrinking),
        full.height().stream().map(side -> shrink(side, shrinking)).findFirst(),
        Math.min(COARSEST_CELL, full.cell() * shrinking),
        full.relief());
  }

  /** A style's name is anyone's text; that of its file is safe everywhere. */
  static String styleFile(String name) {
    String safe =
        name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    return (safe.isEmpty()
            ? "trained"
            : safe.substring(0, Math.min(safe.length(), LONGEST_FILE_NAME)))
        + Styles.EXTENSION;
  }

  private Style load(StyleChoice choice) {
    if (choice.job().isEmpty()) {
      return Styles.builtIn(choice.name());
    }
    Path folder = data.result(Kind.TRAINING, choice.job().get());
    if (!Files.exists(folder)) {
      throw new BadInputException("the style " + choice.name() + " has been deleted");
    }
    return Style.read(folder.resolve(styleFile(choice.name())));
  }

  private static int shrink(int side, double factor) {
    return Math.max(Frame.MIN_SIDE, (int) Math.round(side / factor));
  }

  private static Layer layer(String tag) {
    return Arrays.stream(Layer.values())
        .filter(layer -> layer.tag().equalsIgnoreCase(tag))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the layers are height, rivers, roads, buildings, cover and texture, not "
                        + tag));
  }
}
