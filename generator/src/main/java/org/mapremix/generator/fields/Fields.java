package org.mapremix.generator.fields;

import java.util.List;
import java.util.Map;
import org.mapremix.core.feature.Road;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Likelihoods;

/** A style's trained likelihood fields. */
public final class Fields implements Likelihoods {
  private final Map<String, float[]> weights;

  public Fields(Map<String, float[]> weights) {
    this.weights = weights;
  }

  /** Watercourses; the ground's own rivers are not looked at. */
  public Raster rivers(Ground ground) {
    return field(Field.RIVERS, ground, List.of());
  }

  @Override
  public Raster settlements(Ground ground) {
    return field(Field.SETTLEMENTS, ground, List.of());
  }

  @Override
  public Raster roads(Ground ground) {
    return field(Field.ROADS, ground, List.of());
  }

  @Override
  public Raster buildings(Ground ground, List<Road> roads) {
    return field(Field.BUILDINGS, ground, roads);
  }

  private Raster field(Field field, Ground ground, List<Road> roads) {
    Raster scores =
        FieldRnn.sweep(weights.get(field.tag()), FieldLevel.pyramid(field, ground, roads))
            .get(FieldLevel.LEVELS - 1)
            .scores();
    return Resampling.resize(scores, ground.grid().width(), ground.grid().height())
        .map(FieldRnn::share);
  }
}
