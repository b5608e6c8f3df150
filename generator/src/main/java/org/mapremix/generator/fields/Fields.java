package org.mapremix.generator.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mapremix.core.Aside;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Road;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.Layer;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Likelihoods;

/** A style's trained likelihood fields. */
public final class Fields implements Likelihoods {
  private final Map<String, float[]> weights;
  private final Function<Ground, List<FieldLevel.Terrain>> surveys;

  public Fields(Map<String, float[]> weights) {
    this(weights, ground -> FieldLevel.survey(ground, true));
  }

  private Fields(Map<String, float[]> weights, Function<Ground, List<FieldLevel.Terrain>> surveys) {
    this.weights = weights;
    this.surveys = surveys;
  }

  /**
   * The same fields for this ground, which is surveyed only once. They also serve it after
   * earthworks, which are too small to show on their cells.
   */
  @Internal
  public Fields on(Ground ground) {
    Aside<List<FieldLevel.Terrain>> survey = Aside.start(() -> surveys.apply(ground));
    return new Fields(weights, same -> survey.get());
  }

  /** Watercourses; the ground's own rivers are not looked at. */
  public Raster rivers(Ground ground) {
    return field(Field.RIVERS, ground, FieldLevel.pyramid(Field.RIVERS, ground, List.of()));
  }

  @Override
  public Raster settlements(Ground ground) {
    return field(Field.SETTLEMENTS, ground, pyramid(Field.SETTLEMENTS, ground, List.of()));
  }

  @Override
  public Raster roads(Ground ground) {
    return field(Field.ROADS, ground, pyramid(Field.ROADS, ground, List.of()));
  }

  @Override
  public Raster buildings(Ground ground, List<Road> roads) {
    return field(Field.BUILDINGS, ground, pyramid(Field.BUILDINGS, ground, roads));
  }

  /** The likely share of each class of cover, on cells of 90 m or the ground's own if larger. */
  public Map<Cover, Raster> cover(Ground ground, List<Road> roads) {
    List<FieldLevel> pyramid = pyramid(Field.FOREST, ground, roads);
    return Arrays.stream(Field.values())
        .filter(field -> field.layer() == Layer.COVER)
        .toList()
        .parallelStream()
        .collect(
            Collectors.toMap(Field::cover, field -> scores(field, pyramid).map(FieldRnn::share)));
  }

  private List<FieldLevel> pyramid(Field field, Ground ground, List<Road> roads) {
    return FieldLevel.pyramid(field, surveys.apply(ground), ground.grid(), roads);
  }

  private Raster field(Field field, Ground ground, List<FieldLevel> pyramid) {
    return Resampling.resize(scores(field, pyramid), ground.grid().width(), ground.grid().height())
        .map(FieldRnn::share);
  }

  private Raster scores(Field field, List<FieldLevel> pyramid) {
    return FieldRnn.sweep(weights.get(field.tag()), pyramid).get(FieldLevel.LEVELS - 1).scores();
  }
}
