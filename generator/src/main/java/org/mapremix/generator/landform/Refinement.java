package org.mapremix.generator.landform;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.landform.FlowSampler.Manner;
import org.mapremix.generator.scene.Dice;

/**
 * Gives a level its own detail, in one pass of a flow network. The level is made in blocks, each
 * with a halo. Noise is a hash of a cell's place and the network sees only so far, so a cell comes
 * out nearly the same in whichever block or window it is made.
 */
@Internal
public final class Refinement {
  /** A level's first cell must lie on a multiple of this, to agree with other windows. */
  public static final int ALIGNMENT = FlowNetwork.ALIGNMENT;

  /** Cells at a level's edge that feel it. */
  public static final int DOUBLING_HALO = 16;

  public static final int HALO = 32;

  /** A coarser level is blurred by this share of its cell, which leaves room for new shapes. */
  private static final double BLUR = 0.65;

  /** See {@link Manner}. The ground grows much rougher with a little more. */
  static final double TEMPERATURE = 1.02;

  /** It gives a zoom's first level longer gullies. Doublings would lose their grain by it. */
  private static final double BOLDNESS = 0.5;

  private static final int STEPS = 10;

  // A doubling adds little, and so needs few steps. It takes the fewest on cells of under so many
  // metres, which are the most numerous.
  private static final int DOUBLING_STEPS = 6;
  private static final int FEWEST_STEPS = 4;
  private static final double SMALL_CELL = 3;

  /**
   * A level before it has its detail. All rasters lie on its own cells.
   *
   * @param height metres, interpolated from the coarser level
   * @param sea 1 in the sea, else 0
   * @param rivers 1 on rivers that the ground is to be shaped round
   * @param ruggedness scales the detail; 1 is as the style's real land
   * @param left the column of its first cell among all cells of this size
   */
  public record Smooth(
      Raster height,
      Raster sea,
      Optional<Raster> rivers,
      Optional<Raster> ruggedness,
      double cell,
      int left,
      int top) {}

  private final Smooth level;
  private final LandformModel model;
  private final Dice dice;

  public Refinement(Smooth level, Function<Tier, LandformModel> models, Dice dice) {
    this.level = level;
    this.dice = dice;
    model = models.apply(Tier.of(level.cell));
  }

  /** For a level that was enlarged from one with cells twice as large, whose shapes it keeps. */
  public Raster doubled(Progress progress) {
    if (model.tier() != Tier.FINE) {
      return from(2, progress);
    }
    int steps = level.cell < SMALL_CELL ? FEWEST_STEPS : DOUBLING_STEPS;
    return inBlocks(Guidance.DOUBLED, DOUBLING_HALO, new Manner(steps, 0, 1), progress);
  }

  /** For a level that was enlarged by {@code ratio}, 4 at most, from cells of any origin. */
  public Raster from(double ratio, Progress progress) {
    boolean fine = model.tier() == Tier.FINE;
    return inBlocks(
        Math.max(fine ? Guidance.LEAST_FINE_BLUR : Guidance.LEAST_BLUR, BLUR * ratio),
        HALO,
        new Manner(STEPS, fine ? BOLDNESS : 0, TEMPERATURE),
        progress);
  }

  private Raster inBlocks(double blur, int halo, Manner manner, Progress progress) {
    Raster land = Raster.zeros(level.height.width(), level.height.height());
    int across = side(land.width(), halo);
    int along = side(land.height(), halo);
    int steps = manner.steps() * count(land.width(), across) * count(land.height(), along);
    AtomicInteger done = new AtomicInteger();
    Runnable afterStep = () -> progress.update("terrain", done.incrementAndGet() / (double) steps);
    for (int top = 0; top < land.height(); top += along) {
      for (int left = 0; left < land.width(); left += across) {
        int right = Math.min(land.width(), left + across);
        int bottom = Math.min(land.height(), top + along);
        int x = Math.max(0, left - halo);
        int y = Math.max(0, top - halo);
        Raster block =
            block(
                x,
                y,
                FlowNetwork.aligned(Math.min(land.width(), right + halo) - x),
                FlowNetwork.aligned(Math.min(land.height(), bottom + halo) - y),
                blur,
                manner,
                afterStep);
        for (int row = top; row < bottom; row++) {
          System.arraycopy(
              block.values(),
              (row - y) * block.width() + left - x,
              land.values(),
              row * land.width() + left,
              right - left);
        }
      }
    }
    return land;
  }

  /** That of equal blocks, without their halos. */
  private static int side(int length, int halo) {
    return FlowNetwork.aligned(
        count(length, count(length, FlowSampler.LARGEST_FINE_TILE - 2 * halo)));
  }

  private static int count(int length, int side) {
    return (length + side - 1) / side;
  }

  private Raster block(
      int left, int top, int width, int height, double blur, Manner manner, Runnable afterStep) {
    UnaryOperator<Raster> cut = raster -> raster.window(left, top, width, height);
    Raster smooth = Mirror.sloping(level.height, left, top, width, height);
    Raster sea = cut.apply(level.sea);
    if (sea.min() == 1) {
      IntStream.range(0, manner.steps()).forEach(step -> afterStep.run());
      return smooth;
    }
    Guidance guidance = Guidance.above(smooth, sea, level.cell, blur);
    Skeleton skeleton =
        new Skeleton(
            Optional.empty(),
            level.rivers.map(cut).map(marks -> Skeleton.rivers(marks, 1)),
            Optional.empty(),
            Optional.empty());
    Raster land;
    try (FlowSampler sampler = new FlowSampler(model, guidance, 1, dice, afterStep)) {
      land = sampler.sample(skeleton, level.left + left, level.top + top, manner);
    }
    return level
        .ruggedness
        .map(cut)
        .map(
            gain ->
                land.combine(guidance.heights(), (made, base) -> made - base)
                    .combine(gain, (metres, share) -> metres * share)
                    .combine(guidance.heights(), Double::sum))
        .orElse(land);
  }
}
