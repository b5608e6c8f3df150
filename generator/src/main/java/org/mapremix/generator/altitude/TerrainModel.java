package org.mapremix.generator.altitude;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mapremix.core.Aside;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.Refinement;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.scene.Dice;

/**
 * A style's terrain networks.
 *
 * @param fine takes the place of the other two on the cells of {@link Tier#FINE}
 */
public record TerrainModel(float[] draft, float[] refiner, Supplier<LandformModel> fine) {
  /** The networks' names in a style. The critic is kept only so that training can go on. */
  public static final String DRAFT = "draft";

  public static final String REFINER = "refiner";
  public static final String CRITIC = "critic";

  /** How far, in coarser cells, the mean height is held to the coarser level's. */
  private static final double ANCHOR_BLUR = 1.5;

  /** With the fine ground of hills. */
  public TerrainModel(float[] draft, float[] refiner) {
    this(draft, refiner, () -> SharedLandforms.builtIn(Tier.FINE).ofHills());
  }

  public static TerrainModel of(Map<String, float[]> weights) {
    return new TerrainModel(weights.get(DRAFT), weights.get(REFINER));
  }

  /**
   * Doubles the resolution: drafts the finer level, routes water over the draft, and has the
   * refiner shape the ground round that drainage.
   *
   * @param courses on the finer level, whose size they give
   * @param cell the finer level's, in metres
   */
  Raster refine(Raster coarser, Courses courses, double cell, Dice dice, Progress progress) {
    int width = courses.water().width();
    int height = courses.water().height();
    if (Tier.of(cell) == Tier.FINE) {
      Refinement.Smooth smooth =
          new Refinement.Smooth(
              Resampling.enlarge(coarser, 2, width, height),
              courses.water().where(kind -> kind == Water.SEA),
              Optional.empty(),
              Optional.empty(),
              cell,
              0,
              0);
      return new Refinement(smooth, tier -> fine.get(), dice.fork("fine")).doubled(progress);
    }
    Raster drafted =
        Draft.sample(
            draft, Base.above(coarser, width, height, cell), courses.water(), dice.fork("draft"));
    Aside<Base> soft = Aside.start(() -> Base.softlyAbove(coarser, width, height, cell));
    Raster area = Drainage.of(drafted, courses, dice.fork("routing")).area();
    Raster shaped =
        Refiner.refine(
            refiner, new RefinerInputs(soft.get(), area), courses.water(), dice.fork("refiner"));
    Raster drift =
        Filters.blur(
            coarser.combine(Resampling.shrink(shaped, 2), (wanted, got) -> wanted - got),
            ANCHOR_BLUR);
    return shaped.combine(Resampling.enlarge(drift, 2, width, height), Double::sum);
  }
}
