package org.mapremix.generator.altitude;

import java.util.Map;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;

/** A style's terrain networks. */
public record TerrainModel(float[] draft, float[] refiner) {
  /** The networks' names in a style. The critic is kept only so that training can go on. */
  public static final String DRAFT = "draft";

  public static final String REFINER = "refiner";
  public static final String CRITIC = "critic";

  /** How far, in coarser cells, the mean height is held to the coarser level's. */
  private static final double ANCHOR_BLUR = 1.5;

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
  Raster refine(Raster coarser, Courses courses, double cell, Dice dice) {
    int width = courses.water().width();
    int height = courses.water().height();
    Raster drafted =
        Draft.sample(draft, Base.above(coarser, width, height, cell), dice.fork("draft"));
    Raster area = Drainage.of(drafted, courses, dice.fork("routing")).area();
    Raster fine =
        Refiner.refine(
            refiner,
            new RefinerInputs(Base.softlyAbove(coarser, width, height, cell), area),
            dice.fork("refiner"));
    Raster drift =
        Filters.blur(
            coarser.combine(Resampling.shrink(fine, 2), (wanted, got) -> wanted - got),
            ANCHOR_BLUR);
    return fine.combine(Resampling.enlarge(drift, 2, width, height), Double::sum);
  }
}
