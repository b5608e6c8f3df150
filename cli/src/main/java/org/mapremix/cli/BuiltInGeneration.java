package org.mapremix.cli;

import java.util.List;
import java.util.stream.Stream;
import org.mapremix.api.Generation;
import org.mapremix.generator.Frame;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.generator.style.StyleInfo;
import org.mapremix.generator.style.Styles;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.worker.Orders;

/** Tells the API what the generator offers. */
final class BuiltInGeneration implements Generation {
  private final Orders orders;
  private final List<BuiltInStyle> styles;

  BuiltInGeneration(Orders orders) {
    this.orders = orders;
    styles = Styles.BUILT_IN.stream().map(this::describe).toList();
  }

  private BuiltInStyle describe(String name) {
    StyleInfo info = orders.style(StyleChoice.named(name)).info();
    return new BuiltInStyle(name, info.description(), info.attribution());
  }

  @Override
  public List<BuiltInStyle> styles() {
    return styles;
  }

  @Override
  public List<String> dreamModels() {
    return Stream.concat(Stream.of(Dreamer.DEFAULT), Dreamer.MODELS.stream())
        .distinct()
        .map(model -> model.tag())
        .toList();
  }

  @Override
  public Defaults defaults() {
    return new Defaults(
        Styles.DEFAULT, Frame.DEFAULT_SIZE, Frame.DEFAULT_CELL, MapGenerator.DEFAULT_KEEP);
  }
}
