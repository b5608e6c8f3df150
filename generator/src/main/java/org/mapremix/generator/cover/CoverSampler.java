package org.mapremix.generator.cover;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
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

  // The widths in metres of the patches and of the bays in their edges, and the most that the noise
  // of each adds to a class's score. With less, the likeliest class would win everywhere.
  private static final double PATCH = 1100;
  private static final double PATCH_WEIGHT = 1.5;
  private static final double BAY = 330;
  private static final double BAY_WEIGHT = 1.2;

  /** At game scale patches are this many times narrower, so that a level has several. */
  private static final int FINE_PATCHES = 2;

  // The share of a level's land that is forest at least, as probed every so many metres. To reach
  // it, this much is added to forest's score, at most so many times.
  private static final double LEAST_FOREST = 0.2;
  private static final double PROBE = 30;
  private static final double FAVOUR = 0.15;
  private static final int MOST_FAVOURS = 20;

  /** People plough the ground near their houses, up to this rise over run. */
  private static final double STEEPEST_FIELD = 0.25;

  /**
   * The power to which shares are raised. Below 1 it evens the odds, since the fields are too sure
   * on ground unlike their regions'.
   */
  private static final double TEMPER = 0.62;

  /** The fields take a map's border for a valley floor, within this many of their cells. */
  private static final int RIM = 4;

  /** Added to each share, so that a class with none has a finite score that never wins. */
  private static final double LEAST_SHARE = 1e-7;

  /**
   * The least share of the land that is left to the climate, so that some class always has a share.
   */
  private static final double LEAST_UNMAPPED = 0.02;

  /** The share added to farmland on level ground among houses. Above 1, it outweighs any field. */
  private static final int GARDENS = 2;

  /**
   * Unmapped gentle land is parted between farmland and meadow as the fields are, but with meadow's
   * share divided by this.
   */
  private static final int MEADOW_DIVISOR = 2;

  // In arid land these divide the share of gardens, that of forest, which becomes scrub, and that
  // of steep unmapped land, which becomes rock.
  private static final int ARID_GARDEN_DIVISOR = 2;
  private static final int ARID_FOREST_DIVISOR = 3;
  private static final int ARID_ROCK_DIVISOR = 2;

  // What each class gets of the unmapped share in the tropics; meadow only on gentle ground.
  private static final double TROPICAL_FOREST = 0.6;
  private static final double TROPICAL_MEADOW = 0.25;
  private static final double TROPICAL_SCRUB = 0.2;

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
    double cell = grid.widthMetres() / settled.width() * (grid.isGameScale() ? FINE_PATCHES : 1);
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
                  PATCH_WEIGHT * lucks[i].smooth(x * cell / PATCH, y * cell / PATCH)
                      + BAY_WEIGHT * lucks[i].smooth(99 + y * cell / BAY, x * cell / BAY);
              scores[i].set(x, y, (float) (TEMPER * Math.log(shares[i] + LEAST_SHARE) + luck));
            }
          }
        });
  }

  /** Favours each class where it comes up to the join with the old land. */
  void carryOn(OldCover old, Dice dice) {
    for (int i = 0; i < scores.length; i++) {
      scores[i] = old.favoured(CLASSES.get(i), scores[i], grid, dice);
    }
  }

  /** Favours forest until it has some of the land, as a small map may well lack it by chance. */
  void keepSomeForest(ByteRaster water) {
    for (int step = 0; step < MOST_FAVOURS && forestShare(water) < LEAST_FOREST; step++) {
      scores[0] = scores[0].map(score -> score + FAVOUR);
    }
  }

  private double forestShare(ByteRaster water) {
    int stride = (int) Math.ceil(PROBE / grid.cell());
    int land = 0;
    int forest = 0;
    for (int y = 0; y < water.height(); y += stride) {
      for (int x = 0; x < water.width(); x += stride) {
        if (water.get(x, y) == Water.LAND) {
          land++;
          forest += at(x * grid.cell(), y * grid.cell()) == Cover.FOREST ? 1 : 0;
        }
      }
    }
    return forest / (double) Math.max(1, land);
  }

  /** At a point in map metres. */
  Cover at(double x, double y) {
    return at(x, y, cover -> 0);
  }

  /** The same where each class gains so much. */
  Cover at(double x, double y, ToDoubleFunction<Cover> gain) {
    double column = x / grid.widthMetres() * scores[0].width();
    double row = y / grid.heightMetres() * scores[0].height();
    int winner = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < scores.length; i++) {
      double score = scores[i].sample(column, row) + gain.applyAsDouble(CLASSES.get(i));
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
    double unmapped = Math.max(LEAST_UNMAPPED, 1 - forest - farmland - meadow - scrub - rock);
    double gardens = GARDENS * settled * gentle;
    double ploughed = gentle * farmland / (farmland + meadow / MEADOW_DIVISOR + 1e-6);
    return switch (climate) {
      case ARID ->
          new double[] {
            0,
            gardens / ARID_GARDEN_DIVISOR,
            0,
            scrub + forest / ARID_FOREST_DIVISOR,
            rock + unmapped * (1 - gentle) / ARID_ROCK_DIVISOR,
            unmapped
          };
      case TROPICAL ->
          new double[] {
            forest + TROPICAL_FOREST * unmapped,
            farmland + gardens,
            meadow + TROPICAL_MEADOW * unmapped * gentle,
            scrub + TROPICAL_SCRUB * unmapped,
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
