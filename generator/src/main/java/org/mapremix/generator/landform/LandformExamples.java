package org.mapremix.generator.landform;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/**
 * Draws examples from regions. Each style is drawn equally often, and cells mostly of the size at
 * which maps use paint, or a coarser level. The south-east corner of each region is held out.
 */
@Internal
public final class LandformExamples {
  /** Share of the examples that start from paint. */
  private static final double PAINTED = 0.45;

  // Metres of the usual cell for each kind of example, and the deviation of its logarithm.
  private static final double PAINT_CELL = 330;
  private static final double PAINT_SPREAD = 0.65;
  private static final double LEVEL_CELL = 100;
  private static final double LEVEL_SPREAD = 0.45;

  /** Share of each side of a region that is held out. */
  private static final double HELD_OUT = 0.15;

  /** A level with fewer cells of land than this is drawn less often. */
  private static final double AMPLE_CELLS = 40_000;

  private static final int TRIES = 200;

  /** Regions that teach one style, and that style's vector. */
  public record Teachers(List<GeoMap> regions, float[] style) {}

  /** A level with the weights of the cells that are learned from, and of those held out. */
  private record Source(RealLand land, Raster training, Raster heldOut, double cells) {
    static Source of(RealLand land) {
      Raster weight = land.weight();
      Raster heldOut =
          Raster.of(
              weight.width(),
              weight.height(),
              (x, y) ->
                  x >= (1 - HELD_OUT) * weight.width() && y >= (1 - HELD_OUT) * weight.height()
                      ? weight.get(x, y)
                      : 0);
      return new Source(
          land,
          weight.combine(heldOut, (all, held) -> all - held),
          heldOut,
          weight.mean() * weight.values().length);
    }

    double chance(boolean painted) {
      double ample = Math.sqrt(cells * Math.min(1, cells / AMPLE_CELLS));
      if (land.tier() == Tier.FINE) {
        return Math.sqrt(land.cell()) * ample;
      }
      double off =
          painted
              ? Math.log(land.cell() / PAINT_CELL) / PAINT_SPREAD
              : Math.log(land.cell() / LEVEL_CELL) / LEVEL_SPREAD;
      return Math.exp(-off * off / 2) * land.cell() * ample;
    }
  }

  private final Tier tier;
  private final List<List<Source>> styles;

  /**
   * @param finestFactor how many of a region's cells make one that is not mere interpolation
   */
  public LandformExamples(Tier tier, List<Teachers> teachers, ToIntFunction<GeoMap> finestFactor) {
    this.tier = tier;
    styles =
        teachers.stream()
            .map(
                group ->
                    group.regions().parallelStream()
                        .flatMap(
                            region ->
                                RealLand.pyramid(
                                    tier, region, finestFactor.applyAsInt(region), group.style())
                                    .stream())
                        .map(Source::of)
                        .filter(source -> source.cells() > 0)
                        .toList())
            .filter(sources -> !sources.isEmpty())
            .toList();
  }

  public Tier tier() {
    return tier;
  }

  /** Cells of land at all levels; 0 if the regions are too small to hold landforms. */
  public long size() {
    return (long) styles.stream().flatMap(List::stream).mapToDouble(Source::cells).sum();
  }

  Example draw(boolean heldOut, SplittableRandom random) {
    boolean painted = random.nextDouble() < PAINTED;
    List<Source> sources = styles.get(random.nextInt(styles.size()));
    double[] sums = sources.stream().mapToDouble(source -> source.chance(painted)).toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
    Source source = sources.get(found < 0 ? -found - 1 : found);
    Raster weight = heldOut ? source.heldOut() : source.training();
    int x = 0;
    int y = 0;
    for (int i = 0; i < TRIES && (i == 0 || weight.get(x, y) == 0); i++) {
      x = random.nextInt(weight.width());
      y = random.nextInt(weight.height());
    }
    return Example.of(
        source.land(),
        weight,
        (heldOut ? x : inward(x, weight.width())) - Example.SIDE / 2,
        (heldOut ? y : inward(y, weight.height())) - Example.SIDE / 2,
        painted,
        random);
  }

  /** Keeps a square's centre from the edge, beyond which its cells would teach nothing. */
  private static int inward(int centre, int length) {
    int rim = Math.min(length / 2, Example.SIDE / 3);
    return Math.max(rim, Math.min(length - rim, centre));
  }
}
