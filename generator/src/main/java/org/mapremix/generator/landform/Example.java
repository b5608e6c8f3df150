package org.mapremix.generator.landform;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.View;

/**
 * A square of real land, with the paint or the coarser level that might have led to it.
 *
 * @param detail what the network should make
 * @param weight of each cell in the loss
 */
record Example(Conditions conditions, Raster detail, Raster weight) {
  static final int SIDE = 176;

  /** Heights are stretched by about this share, so that small regions are not learned by heart. */
  private static final double STRETCH = 0.12;

  // Shares of the examples that are told all streams, only some rivers, the crests, some floors.
  private static final double WITH_STREAMS = 0.45;
  private static final double WITH_RIVERS = 0.25;
  private static final double WITH_CRESTS = 0.35;
  private static final double WITH_FLOORS = 0.5;

  /** Noise on a coarser level, as a share of its rise per cell, so that it cannot be unblurred. */
  private static final double COARSE_NOISE = 0.15;

  /** Ground is level where it is less steep than this share of the land round it. */
  private static final double LEVEL = 0.25;

  /**
   * The square at (left, top), flipped and turned by chance. Beyond its edges the land is mirrored.
   *
   * @param weight takes the place of the land's own
   */
  static Example of(
      RealLand land, Raster weight, int left, int top, boolean painted, SplittableRandom random) {
    View view = View.turned(0, 0, SIDE, SIDE, random.nextInt(View.TURNS));
    UnaryOperator<Raster> cut =
        raster -> view.cut(Mirror.window(raster, left, top, SIDE, SIDE), SIDE);
    double stretch = Math.exp(STRETCH * random.nextGaussian());
    Raster height =
        (land.tier() == Tier.FINE
                ? view.cut(Mirror.sloping(land.height(), left, top, SIDE, SIDE), SIDE)
                : cut.apply(land.height()))
            .map(h -> h * stretch);
    Raster sea = cut.apply(land.sea());
    Guidance guidance =
        land.tier() == Tier.FINE
            ? FineExample.guidance(height, sea, land.cell(), random)
            : painted
                ? SimulatedPaint.of(height, sea, land.cell(), random)
                : coarser(height, sea, land.cell(), random);
    Raster area = cut.apply(land.area());
    double told = random.nextDouble();
    Raster weights = view.cut(Mirror.inside(weight, left, top, SIDE, SIDE), SIDE);
    if (land.tier() == Tier.FINE) {
      Skeleton hints =
          new Skeleton(
              Optional.empty(),
              told < WITH_RIVERS ? Optional.of(someRivers(area, random)) : Optional.empty(),
              Optional.empty(),
              random.nextDouble() < WITH_FLOORS / 2
                  ? Optional.of(someFloors(height, sea, random))
                  : Optional.empty());
      return new Example(
          new Conditions(guidance, hints, land.style()), guidance.detailOf(height), weights);
    }
    boolean all = told < WITH_STREAMS;
    Skeleton skeleton =
        new Skeleton(
            all ? Optional.of(Skeleton.streams(area)) : Optional.empty(),
            all
                ? Optional.of(Skeleton.rivers(area, Skeleton.RIVER_AREA))
                : told < WITH_STREAMS + WITH_RIVERS
                    ? Optional.of(someRivers(area, random))
                    : Optional.empty(),
            random.nextDouble() < WITH_CRESTS
                ? Optional.of(
                    Skeleton.crests(
                        cut.apply(land.crestArea()),
                        Skeleton.CREST_AREA * Math.exp(random.nextDouble(-1, 1.5))))
                : Optional.empty(),
            random.nextDouble() < WITH_FLOORS
                ? Optional.of(someFloors(height, sea, random))
                : Optional.empty());
    return new Example(
        new Conditions(guidance, skeleton, land.style()), guidance.detailOf(height), weights);
  }

  private static Guidance coarser(Raster height, Raster sea, double cell, SplittableRandom random) {
    double blur =
        Guidance.LEAST_BLUR
            * Math.pow(Guidance.MOST_BLUR / Guidance.LEAST_BLUR, random.nextDouble());
    int ratio = blur < 2.4 || random.nextDouble() < 0.2 ? 2 : 4;
    Raster coarse = Resampling.shrink(height, ratio);
    Raster rise = Filters.blur(Filters.slope(coarse), 1);
    Dice dice = Dice.of(random.nextLong());
    double noise = COARSE_NOISE * random.nextDouble(0.3, 1.5);
    Raster noisy =
        Raster.of(
            coarse.width(),
            coarse.height(),
            (x, y) -> coarse.get(x, y) + noise * rise.get(x, y) * dice.normal(x, y));
    return Guidance.of(
        Filters.blur(Resampling.enlarge(noisy, ratio, SIDE, SIDE), blur),
        Resampling.enlarge(
            Resampling.shrink(sea, ratio).map(share -> share > 0.5 ? 1 : 0), ratio, SIDE, SIDE),
        cell,
        blur);
  }

  /** The larger rivers only, and a cell or so astray, as drawn ones and a coarser level's are. */
  private static Raster someRivers(Raster area, SplittableRandom random) {
    Raster rivers = Skeleton.rivers(area, Skeleton.RIVER_AREA * Math.exp(random.nextDouble(-1, 2)));
    return SimulatedPaint.wobble(SIDE, 6, random.nextDouble(1.5), random).apply(rivers);
  }

  private static Raster someFloors(Raster height, Raster sea, SplittableRandom random) {
    Raster slope = Filters.blur(Filters.slope(height), 0.8);
    Raster around = Filters.blur(slope, 12);
    Raster chance = SimulatedPaint.smoothNoise(SIDE, 32, random);
    double share = random.nextDouble(-0.5, 2);
    return Filters.blur(
        Raster.of(
            SIDE,
            SIDE,
            (x, y) ->
                slope.get(x, y) < LEVEL * around.get(x, y)
                        && sea.get(x, y) == 0
                        && chance.get(x, y) < share
                    ? 1
                    : 0),
        0.8);
  }
}
