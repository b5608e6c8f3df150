package org.mapremix.generator.training;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.mapremix.generator.Layer;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.style.Style;

/**
 * @param base where the weights start, and what supplies all that the regions cannot teach; if
 *     empty, the built-in style whose relief is nearest to the regions'
 * @param layers those to learn; the rest are the base's
 * @param climate if empty, the base's
 * @param landforms whether the landform network is tuned along with the other networks of height,
 *     rather than borrowed
 */
public record TrainingOptions(
    Optional<Style> base,
    Set<Layer> layers,
    Budget budget,
    long seed,
    Optional<Climate> climate,
    Optional<String> description,
    boolean landforms) {
  /** With the landform network tuned too. */
  public TrainingOptions(
      Optional<Style> base,
      Set<Layer> layers,
      Budget budget,
      long seed,
      Optional<Climate> climate,
      Optional<String> description) {
    this(base, layers, budget, seed, climate, description, true);
  }

  /** Every layer, from the nearest built-in style. */
  public static TrainingOptions within(Budget budget) {
    return new TrainingOptions(
        Optional.empty(),
        EnumSet.allOf(Layer.class),
        budget,
        0,
        Optional.empty(),
        Optional.empty());
  }
}
