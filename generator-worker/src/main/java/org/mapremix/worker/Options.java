package org.mapremix.worker;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mapremix.core.BadInputException;
import org.mapremix.core.OptionRules;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Frame;
import org.mapremix.generator.Layer;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.texture.Painter;
import org.mapremix.generator.training.Budget;
import org.mapremix.generator.training.TrainingOptions;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.RegionOrder;
import org.mapremix.jobs.order.StyleOrder;
import org.mapremix.rasterize.region.RegionSources;

/** Turns orders, which hold only names and numbers, into the options of the other modules. */
final class Options {
  /** Metres; a preview's cells grow no larger than a map's may. */
  private static final double COARSEST_CELL = 1000;

  private Options() {}

  static Recipe recipe(Choices choices, Style style, Function<String, ModelFile> models) {
    return new Recipe(
        style,
        choices.seed(),
        layers(choices.layers()),
        new Amounts(choices.rivers(), choices.roads(), choices.towns()),
        choices.texture().map(models).map(Painter::new));
  }

  /** For a preview, the same stretch of land in fewer, larger cells. */
  static Frame frame(MapOrder order) {
    Frame full =
        Frame.parse(
                order.size(),
                order.cell(),
                order.relief().stream().mapToDouble(Double::doubleValue).findFirst())
            .withRuggedness(order.ruggedness().orElse(1.0));
    int longer = Math.max(full.width(), full.height().orElse(0));
    double shrinking = Math.min(longer / (double) Orders.PREVIEW_SIZE, COARSEST_CELL / full.cell());
    if (!order.preview() || shrinking <= 1) {
      return full;
    }
    int side = shrink(longer, shrinking);
    return new Frame(
        shrink(full.width(), shrinking),
        full.height().stream().map(cells -> shrink(cells, shrinking)).findFirst(),
        Math.min(COARSEST_CELL, full.cell() * longer / side),
        full.relief(),
        full.ruggedness());
  }

  static RegionSources sources(RegionOrder order, Inputs inputs) {
    return new RegionSources(
        order.dems().stream().map(inputs::file).toList(),
        order.osm().map(inputs::file),
        order.imagery().map(inputs::file),
        order.bbox().map(Bounds::parse),
        order.cell(),
        order.crs().map(Crs::parse),
        order.attribution(),
        order.seaLevel().stream().mapToDouble(OptionRules::regionSeaLevel).findFirst(),
        order.fitCell());
  }

  static TrainingOptions training(StyleOrder order, Inputs inputs) {
    StyleOrder.Details details = order.details().orElse(StyleOrder.Details.USUAL);
    return new TrainingOptions(
        details.fromNothing() ? Optional.of(Style.BLANK) : order.base().map(inputs::style),
        layers(details.layers()),
        details.steps().map(Budget::ofSteps).orElseGet(() -> Budget.ofMinutes(order.minutes())),
        details.seed(),
        details.climate().map(Options::climate),
        order.description(),
        details.landforms());
  }

  static Set<Layer> layers(List<String> names) {
    names.forEach(OptionRules::layer);
    return names.isEmpty()
        ? EnumSet.allOf(Layer.class)
        : names.stream()
            .map(name -> Layer.valueOf(name.toUpperCase(Locale.ROOT)))
            .collect(Collectors.toSet());
  }

  private static Climate climate(String name) {
    try {
      return Climate.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(
          "the climates are temperate, alpine, arid and tropical, not " + name, unknown);
    }
  }

  private static int shrink(int side, double factor) {
    return Math.max(Frame.MIN_SIDE, (int) Math.round(side / factor));
  }
}
