package org.mapremix.generator.fields;

import java.util.Locale;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Layer;
import org.mapremix.generator.settlements.TownHabits;

/** The likelihood fields, each made by a pixel-RNN of its own. */
public enum Field {
  /** Watercourses, from terrain. */
  RIVERS(Layer.RIVERS),
  /** Buildings, from terrain and rivers alone: where people would settle. */
  SETTLEMENTS(Layer.BUILDINGS),
  /** Roads, from terrain and rivers. */
  ROADS(Layer.ROADS),
  /** Buildings, from terrain, rivers and roads. */
  BUILDINGS(Layer.BUILDINGS),
  /** The classes of cover of these names, from terrain, altitude, rivers and roads. */
  FOREST(Layer.COVER),
  FARMLAND(Layer.COVER),
  MEADOW(Layer.COVER),
  SCRUB(Layer.COVER),
  ROCK(Layer.COVER);

  /** Land cover is taken to be mapped where this share of a region's mapped land has any. */
  private static final double LEAST_COVER = 0.05;

  /** A region with fewer features than this in a layer is taken not to map that layer. */
  private static final int LEAST_LINES = 10;

  /**
   * Mapped land, in cells of the finest level, below which there is too little to part and learn.
   */
  private static final int LEAST_CELLS = 250;

  private final Layer layer;

  Field(Layer layer) {
    this.layer = layer;
  }

  /** The layer that the field is learned from. */
  public Layer layer() {
    return layer;
  }

  /** The class that a field of the cover layer stands for. */
  Cover cover() {
    return Cover.valueOf(name());
  }

  /** The network's name in a style. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the region's OSM extract has enough of this field's layer to learn from. */
  public boolean learnableFrom(GeoMap region) {
    Features features = region.features();
    return switch (this) {
          case RIVERS -> features.rivers().size() >= LEAST_LINES;
          case ROADS -> features.roads().size() >= LEAST_LINES;
          case SETTLEMENTS, BUILDINGS -> features.buildings().size() >= TownHabits.FEWEST_BUILDINGS;
          case FOREST, FARMLAND, MEADOW, SCRUB, ROCK ->
              region
                  .cover()
                  .filter(
                      cover ->
                          cover
                                  .where(
                                      code ->
                                          code != Cover.NONE.code() && code != Cover.WATER.code())
                                  .mean()
                              > LEAST_COVER * FieldRegion.usable(region).mean())
                  .isPresent();
        }
        && FieldRegion.usable(region).mean()
                * region.grid().widthMetres()
                * region.grid().heightMetres()
            >= LEAST_CELLS * Math.pow(Math.max(FieldLevel.FINEST_CELL, region.grid().cell()), 2);
  }
}
