package org.mapremix.generator;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Place;
import org.mapremix.generator.names.NameModel;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.surface.TextureStage;
import org.mapremix.generator.texture.Painter;

/**
 * What every map is made with, from a sketch or from a region.
 *
 * @param layers those that the map gets; it has heights in any case
 * @param painter if empty, the built-in pix2pix
 * @param names what places are named from; if empty, they get no names
 */
public record Recipe(
    Style style,
    long seed,
    Set<Layer> layers,
    Amounts amounts,
    Optional<Painter> painter,
    Optional<NameModel> names) {
  /** The key in {@code map.json} of {@link #namesTag}. */
  @Internal public static final String NAMES = "names";

  public Recipe {
    EnumSet<Layer> all = EnumSet.of(Layer.HEIGHT);
    all.addAll(layers);
    if (all.contains(Layer.TEXTURE)) {
      all.add(Layer.COVER);
    }
    layers = Collections.unmodifiableSet(all);
    style.require(Collections.max(all));
  }

  /** With the style's names. */
  public Recipe(
      Style style, long seed, Set<Layer> layers, Amounts amounts, Optional<Painter> painter) {
    this(style, seed, layers, amounts, painter, Optional.of(style.names()));
  }

  public Recipe(Style style, long seed, Set<Layer> layers, Amounts amounts) {
    this(style, seed, layers, amounts, Optional.empty());
  }

  /** Every layer, in the usual amounts. */
  public static Recipe of(Style style, long seed) {
    return new Recipe(style, seed, EnumSet.allOf(Layer.class), Amounts.USUAL);
  }

  @Internal
  public Recipe withNames(Optional<NameModel> others) {
    return new Recipe(style, seed, layers, amounts, painter, others);
  }

  /** "none", or the hash of what a list taught; empty for the style's names. */
  @Internal
  public Optional<String> namesTag() {
    return names.equals(Optional.of(style.names()))
        ? Optional.empty()
        : names.map(NameModel::hash).or(() -> Optional.of(Place.NO_NAMES));
  }

  /** The recipe as {@code map.json} records it. */
  Map<String, Object> details() {
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("generator", MapGenerator.VERSION);
    details.put("seed", seed);
    details.put("style", new TreeMap<>(Map.of("name", style.info().name(), "hash", style.hash())));
    details.put("palette", style.info().climate().tag());
    details.put("layers", layers.stream().map(Layer::tag).toList());
    details.put(
        "amounts",
        new TreeMap<>(
            Map.of(
                "rivers", amounts.rivers(), "roads", amounts.roads(), "towns", amounts.towns())));
    painter.ifPresent(own -> details.put("texture", own.model().hash()));
    namesTag().ifPresent(tag -> details.put(NAMES, tag));
    return details;
  }

  TextureStage textureStage() {
    return new TextureStage(
        painter.orElseGet(Painter::builtIn), style.info().climate(), dice("texture"));
  }

  Recipe withSeed(long other) {
    return new Recipe(style, other, layers, amounts, painter);
  }

  /** The random numbers of one stage. */
  Dice dice(String stage) {
    return Dice.of(seed).fork(stage);
  }
}
