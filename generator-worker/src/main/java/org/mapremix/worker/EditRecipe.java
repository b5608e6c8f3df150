package org.mapremix.worker;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapEditor;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.generator.texture.Painter;
import org.mapremix.jobs.order.EditChoices;
import org.mapremix.jobs.order.StyleChoice;

/** What an edit is made with: its own choices, and the map's for those that it leaves open. */
final class EditRecipe {
  private final Map<String, Object> details;
  private final double cell;
  private final Recipe recipe;
  private final PaintScale scale;
  private final MapEditor editor;

  EditRecipe(GeoMap map, EditChoices choices, Set<Layer> layers, Inputs inputs) {
    details = map.info().details();
    cell = map.grid().cell();
    Style style = inputs.style(choices.style().orElseGet(() -> ownStyle(map)));
    Set<Layer> possible = EnumSet.of(Layer.HEIGHT);
    layers.stream()
        .filter(layer -> layer.compareTo(Layer.COVER) < 0 || style.makes(layer))
        .forEach(possible::add);
    recipe =
        new Recipe(
            style,
            choices.seed(),
            possible,
            new Amounts(
                choices.rivers().orElse(amount("rivers")),
                choices.roads().orElse(amount("roads")),
                choices.towns().orElse(amount("towns"))),
            choices.texture().map(inputs::model).map(Painter::new));
    scale = PaintScale.of(map);
    editor =
        new MapEditor(
            recipe,
            new PaintScale(scale.black(), choices.relief().orElse(scale.relief())),
            choices.ruggedness().orElse(number(details, "ruggedness")));
  }

  /** Those that the map was made with, and those that it has. */
  static Set<Layer> layersOf(GeoMap map) {
    Features features = map.features();
    Map<Layer, Boolean> has =
        Map.of(
            Layer.HEIGHT, true,
            Layer.RIVERS, !features.rivers().isEmpty(),
            Layer.ROADS, !features.roads().isEmpty(),
            Layer.BUILDINGS, !features.buildings().isEmpty(),
            Layer.COVER,
                map.cover()
                    .filter(cover -> cover.count(code -> code != Cover.NONE.code()) > 0)
                    .isPresent(),
            Layer.TEXTURE, map.texture().isPresent());
    List<?> named = map.info().details().get("layers") instanceof List<?> tags ? tags : List.of();
    Set<Layer> layers = EnumSet.allOf(Layer.class);
    layers.removeIf(layer -> !has.get(layer) && !named.contains(layer.tag()));
    return layers;
  }

  Recipe recipe() {
    return recipe;
  }

  MapEditor editor() {
    return editor;
  }

  /** The old map's own, which later edits keep. */
  PaintScale scale() {
    return scale;
  }

  List<String> credits() {
    return recipe.style().creditsWith(Tier.downTo(cell));
  }

  /** A region has none, and gets the built-in style that is nearest in relief. */
  private StyleChoice ownStyle(GeoMap map) {
    if (!(details.get("style") instanceof Map<?, ?> style)) {
      return StyleChoice.named(Styles.nearest(map));
    }
    String name = String.valueOf(style.get("name"));
    if (!Styles.BUILT_IN.contains(name)) {
      throw new BadInputException(
          "the map was made in the style "
              + name
              + ", which is not built in; give its file, or another style, with --style");
    }
    return StyleChoice.named(name);
  }

  private double amount(String kind) {
    return details.get("amounts") instanceof Map<?, ?> amounts ? number(amounts, kind) : 1;
  }

  private static double number(Map<?, ?> values, String key) {
    return values.get(key) instanceof Number number ? number.doubleValue() : 1;
  }
}
