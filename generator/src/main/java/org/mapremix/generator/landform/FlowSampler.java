package org.mapremix.generator.landform;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

/**
 * Follows the network's flow from noise to land, on one level of any size. Each step is taken over
 * the whole level, in overlapping tiles, so neighbouring tiles never drift apart.
 */
final class FlowSampler implements AutoCloseable {
  /** Cells on a tile's side at most, and those at its edge that only give it context. */
  private static final int LARGEST_TILE = 416;

  static final int LARGEST_FINE_TILE = 560;

  private static final int HALO = 32;

  /** The land is mended until this time; the steps after it heal the marks. */
  private static final double LAST_MENDING = 0.8;

  /**
   * @param steps of the Adams-Bashforth method
   * @param boldness how far to steer away from the {@link LandformModel#novice}; 0 is not at all
   * @param temperature the noise's deviation; a little over 1 makes up for the fine detail that so
   *     few steps lose
   */
  record Manner(int steps, double boldness, double temperature) {}

  /** The first cell of each tile along one axis, and the tiles' length. */
  private record Axis(int[] starts, int side, int length) {
    static Axis of(int length, int largest) {
      int inner = largest - 2 * HALO;
      int count = Math.max(1, (length - 2 * HALO + inner - 1) / inner);
      int side = FlowNetwork.aligned((length + 2 * HALO * (count - 1) + count - 1) / count);
      int[] starts = new int[count];
      for (int i = 0; i < count; i++) {
        starts[i] = Math.min(i * (side - 2 * HALO), length - side);
      }
      return new Axis(starts, side, length);
    }

    /** The first cell that takes its answer from this tile. */
    int from(int tile) {
      return tile == 0 ? 0 : tile == starts.length ? length : starts[tile - 1] + side - HALO;
    }
  }

  private final Guidance guidance;
  private final Guidance stretched;
  private final LandformModel model;
  private final Axis columns;
  private final Axis rows;
  private final FlowNetwork network;
  private final Dice dice;
  private final Runnable afterStep;
  private Optional<FlowNetwork> novice = Optional.empty();
  private int samples;

  /**
   * @param guidance with sides that are {@link FlowNetwork#aligned}
   * @param ruggedness scales the land's departure from the guidance
   * @param afterStep may stop the work by throwing
   */
  FlowSampler(
      LandformModel model, Guidance guidance, double ruggedness, Dice dice, Runnable afterStep) {
    this.guidance = guidance;
    this.model = model;
    this.dice = dice;
    this.afterStep = afterStep;
    stretched = guidance.stretched(ruggedness);
    int largest = model.tier() == Tier.FINE ? LARGEST_FINE_TILE : LARGEST_TILE;
    columns = Axis.of(guidance.width(), largest);
    rows = Axis.of(guidance.height(), largest);
    network = FlowNetwork.of(model, columns.side, rows.side);
  }

  /**
   * Heights in metres. Each call starts from other noise, which is a hash of the cell's place.
   *
   * @param mending given the network's guess at the finished land, says how many metres to add to
   *     each cell; the flow is steered by as much
   */
  Raster sample(Skeleton skeleton, UnaryOperator<Raster> mending, Manner manner) {
    return sample(skeleton, Optional.of(mending), 0, 0, manner);
  }

  /** With no mending, for a level whose first cell lies at (left, top) among all such cells. */
  Raster sample(Skeleton skeleton, int left, int top, Manner manner) {
    return sample(skeleton, Optional.empty(), left, top, manner);
  }

  private Raster sample(
      Skeleton skeleton,
      Optional<UnaryOperator<Raster>> mending,
      int left,
      int top,
      Manner manner) {
    Conditions conditions = new Conditions(guidance, skeleton, model.style());
    Dice noise = dice.fork(samples++);
    Raster mixture =
        Raster.of(
            guidance.width(),
            guidance.height(),
            (x, y) -> manner.temperature() * noise.normal(left + x, top + y));
    Raster before = null;
    int steps = manner.steps();
    for (int step = 0; step < steps; step++) {
      double time = step / (double) steps;
      Raster velocity = velocity(network, mixture, conditions, time);
      if (manner.boldness() > 0) {
        velocity =
            extrapolated(
                velocity, velocity(novice(), mixture, conditions, time), manner.boldness());
      }
      Raster heading = before == null ? velocity : extrapolated(velocity, before, 0.5);
      if (mending.isPresent() && time <= LAST_MENDING) {
        Raster guess = stretched.landOf(mixture.combine(velocity, (x, v) -> x + (1 - time) * v));
        heading =
            heading.combine(
                stretched.detailOfChange(mending.get().apply(guess)),
                (v, more) -> v + more / (1 - time));
      }
      mixture = mixture.combine(heading, (x, v) -> x + v / steps);
      before = velocity;
      afterStep.run();
    }
    return stretched.landOf(mixture);
  }

  private FlowNetwork novice() {
    if (novice.isEmpty()) {
      novice = Optional.of(FlowNetwork.of(model.novice(), columns.side, rows.side));
    }
    return novice.get();
  }

  private static Raster extrapolated(Raster now, Raster before, double share) {
    return now.combine(before, (v, earlier) -> v + share * (v - earlier));
  }

  private Raster velocity(FlowNetwork by, Raster mixture, Conditions conditions, double time) {
    Raster velocity = Raster.zeros(mixture.width(), mixture.height());
    for (int row = 0; row < rows.starts.length; row++) {
      for (int column = 0; column < columns.starts.length; column++) {
        int left = columns.starts[column];
        int top = rows.starts[row];
        by.put(0, mixture.window(left, top, columns.side, rows.side), conditions, left, top, time);
        float[] answers = by.run();
        for (int y = rows.from(row); y < rows.from(row + 1); y++) {
          for (int x = columns.from(column); x < columns.from(column + 1); x++) {
            float answer = answers[by.index(0, x - left, y - top)];
            velocity.set(x, y, (float) FlowNetwork.velocity(answer, mixture.get(x, y), time));
          }
        }
      }
    }
    return velocity;
  }

  @Override
  public void close() {
    network.close();
    novice.ifPresent(FlowNetwork::close);
  }
}
