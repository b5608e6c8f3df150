package org.mapremix.worker;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapZoom;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.nn.Backend;
import org.mapremix.jobs.order.EditChoices;
import org.mapremix.jobs.order.ZoomOrder;

/**
 * Runs an order to zoom, and records in the new map how that was done.
 *
 * <p>To later edits the new map is as a region is. It does not take over the old one's sketch,
 * whose rivers would be as wide as lakes in it, nor the heights of its black and white, between
 * which a window may span only a few greys.
 */
final class Zooming {
  /** Share of the work that reading the map takes. */
  private static final double READING = 0.1;

  private static final String RUGGEDNESS = "ruggedness";

  private Zooming() {}

  static Made run(ZoomOrder order, Inputs inputs, Progress progress) {
    progress.update("reading", 0);
    Path folder = inputs.region(order.map());
    Grid old = MapFolder.describe(folder).grid();
    Grid target = order.window().zoomed(old, order.cell(), Grid.MAX_SIDE);
    order.window().rounding(old, order.cell()).ifPresent(progress::note);
    Backend.loadInBackground();
    GeoMap map = MapFolder.read(folder);
    Recipe recipe = recipe(order, map, inputs);
    Naming naming = new Naming(order.names(), map, folder, recipe, inputs);
    GeoMap zoomed = MapZoom.zoom(map, target, recipe, progress.part(READING, 1));
    return naming.afterZoom(new Made(zoomed.withInfo(record(order, map, zoomed.info())), Map.of()));
  }

  /** It depends on the whole map and never on the window, so that all windows agree. */
  private static Recipe recipe(ZoomOrder order, GeoMap map, Inputs inputs) {
    long own = map.info().details().get("seed") instanceof Number seed ? seed.longValue() : 0;
    EditChoices choices =
        new EditChoices(
            order.style(),
            order.seed().orElse(own),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            order.texture());
    Set<Layer> layers = EditRecipe.layersOf(map);
    if (layers.contains(Layer.COVER) && !map.info().details().containsKey("layers")) {
      // A region lacks a texture for want of imagery, and not by choice.
      layers.add(Layer.TEXTURE);
    }
    return new EditRecipe(map, choices, layers, inputs).recipe();
  }

  private static MapInfo record(ZoomOrder order, GeoMap map, MapInfo made) {
    Grid grid = map.grid();
    Map<String, Object> parent = new TreeMap<>(map.info().details());
    parent.putAll(
        Map.of(
            "width", grid.width(),
            "height", grid.height(),
            "cell", grid.cell(),
            "west", grid.west(),
            "north", grid.north()));
    Map<String, Object> details = new LinkedHashMap<>(made.details());
    details.put("zoom", Map.of("window", order.window().toString(), "map", parent));
    Optional.ofNullable(parent.get(RUGGEDNESS)).ifPresent(own -> details.put(RUGGEDNESS, own));
    return new MapInfo(made.attribution(), details);
  }
}
