package org.mapremix.generator.cover;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;

/**
 * Draws each place's class of cover from the fields' likelihoods, with luck that changes slowly
 * over the land, so that classes come in patches.
 */
final class CoverSampler {
  private static final List<Cover> CLASSES =
      List.of(Cover.FOREST, Cover.FARMLAND, Cover.MEADOW, Cover.SCRUB, Cover.ROCK, Cover.SAND);

  /** Metres; the sizes of the patches, and of the bays in their edges. */
  private static final double PATCH = 1100;

  private static final double BAY = 330;

  /** People plough the ground near their houses, up to this rise over run. */
  private static final double STEEPEST_FIELD = 0.25;

  /** Below 1, evens the odds: the fields are too sure on ground unlike their regions'. */
  private static final double TEMPER = 0.62;

  /** The fields take a map's border for a valley floor, within this many of their cells. */
  private static final int RIM = 4;

  private final Grid grid;
  private final Raster[] scores = new Raster[CLASSES.size()];

  /**
   * @param fields the share of the land that OSM would map as each class, on one coarse raster
   * @param settled on that raster: 1 among houses, falling to 0 some hundreds of metres out
   * @param steepness on that raster: rise over run
   */
  CoverSampler(
      Grid grid,
      Map<Cover, Raster> fields,
      Raster settled,
      Raster steepness,
      Climate climate,
      Dice dice) {
    this.grid = grid;
    Arrays.setAll(scores, i -> Raster.zeros(settled.width(), settled.height()));
    double cell = grid.widthMetres() / settled.width();
    Dice[] lucks = CLASSES.stream().map(cover -> dice.fork(cover.code())).toArray(Dice[]::new);
    Raster.forRows(
        settled.width(),
        settled.height(),
        y -> {
          for (int x = 0; x < settled.width(); x++) {
            double[] shares =
                shares(
                    fields,
                    inner(x, settled.width()),
                    inner(y, settled.height()),
                    climate,
                    settled.get(x, y),
                    Math.max(0, 1 - steepness.get(x, y) / STEEPEST_FIELD));
            for (int i = 0; i < shares.length; i++) {
              double luck =
                  1.5 * lucks[i].smooth(x * cell / PATCH, y * cell / PATCH)
                      + 1.2 * lucks[i].smooth(99 + y * cell / BAY, x * cell / BAY);
              scores[i].set(x, y, (float) (TEMPER * Math.log(shares[i] + 1e-7) + luck));
            }
          }
        });
  }

  /** At a point in map metres. */
  Cover at(double x, double y) {
    double column = x / grid.widthMetres() * scores[0].width();
    double row = y / grid.heightMetres() * scores[0].height();
    int winner = 0;
    float best = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < scores.length; i++) {
      float score = scores[i].sample(column, row);
      if (score > best) {
        best = score;
        winner = i;
      }
    }
    return CLASSES.get(winner);
  }

  /**
   * In the order of {@link #CLASSES}. The climate says what the land is that OSM leaves unmapped.
   */
  private static double[] shares(
      Map<Cover, Raster> fields, int x, int y, Climate climate, double settled, double gentle) {
    double forest = fields.get(Cover.FOREST).get(x, y);
    double farmland = fields.get(Cover.FARMLAND).get(x, y);
    double meadow = fields.get(Cover.MEADOW).get(x, y);
    double scrub = fields.get(Cover.SCRUB).get(x, y);
    double rock = fields.get(Cover.ROCK).get(x, y);
    double unmapped = Math.max(0.02, 1 - forest - farmland - meadow - scrub - rock);
    double gardens = 2 * settled * gentle;
    double ploughed = gentle * farmland / (farmland + meadow / 2 + 1e-6);
    return switch (climate) {
      case ARID ->
          new double[] {
            0, gardens / 2, 0, scrub + forest / 3, rock + unmapped * (1 - gentle) / 2, unmapped
          };
      case TROPICAL ->
          new double[] {
            forest + 0.6 * unmapped,
            farmland + gardens,
            meadow + 0.25 * unmapped * gentle,
            scrub + 0.2 * unmapped,
            rock,
            0
          };
      case TEMPERATE, ALPINE ->
          new double[] {
            forest,
            farmland + gardens + unmapped * ploughed,
            meadow + settled + unmapped * (1 - ploughed),
            scrub,
            rock,
            0
          };
    };
  }

  /** Mirrors the rim inward. */
  private static int inner(int position, int length) {
    int rim = Math.min(RIM, length / 4);
    return position < rim
        ? 2 * rim - position
        : Math.min(position, 2 * (length - 1 - rim) - position);
  }
}
