package org.mapremix.generator.scene;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;

/**
 * A thin plate in tension. It bends over the loose cells of a raster as little as the others allow,
 * and so meets them with their heights and their slopes. The cost follows the loose cells.
 */
@Internal
public final class Plate {
  private final int width;

  /** Whether each cell lies on the raster's edge. */
  private final boolean[] outer;

  private final int count;
  private final float tension;
  private final int[] loose;

  /** The loose cells and those beside them. */
  private final int[] bending;

  /** Beyond about {@code stiffness} cells, the plate sags like a membrane. */
  public Plate(int width, int height, IntPredicate isLoose, double stiffness) {
    this.width = width;
    count = width * height;
    tension = (float) (1 / (stiffness * stiffness));
    loose = IntStream.range(0, count).filter(isLoose).toArray();
    outer = new boolean[count];
    for (int cell = 0; cell < count; cell++) {
      outer[cell] =
          west(cell) == cell || east(cell) == cell || north(cell) == cell || south(cell) == cell;
    }
    boolean[] near = new boolean[count];
    for (int cell : loose) {
      for (int other : new int[] {cell, west(cell), east(cell), north(cell), south(cell)}) {
        near[other] = true;
      }
    }
    bending = IntStream.range(0, count).filter(cell -> near[cell]).toArray();
  }

  /**
   * The plate's shape, by conjugate gradients.
   *
   * @param guess holds the fixed values, and a rough shape between them
   * @param steps smooth out a crease over about a third of their root, in cells
   */
  public Raster relaxed(Raster guess, int steps) {
    Raster result = guess.copy();
    float[] shape = result.values();
    float[] bend = new float[count];
    float[] push = new float[loose.length];
    float[] force = new float[loose.length];
    float[] step = new float[count];
    strain(shape, bend, force);
    double left = 0;
    for (int i = 0; i < loose.length; i++) {
      step[loose[i]] = force[i];
      left += force[i] * force[i];
    }
    for (int pass = 0; pass < steps && left > 1e-12; pass++) {
      strain(step, bend, push);
      double work = 0;
      for (int i = 0; i < loose.length; i++) {
        work += step[loose[i]] * push[i];
      }
      float stride = work > 0 ? (float) (left / work) : 0;
      double before = left;
      left = 0;
      for (int i = 0; i < loose.length; i++) {
        shape[loose[i]] -= stride * step[loose[i]];
        force[i] -= stride * push[i];
        left += force[i] * force[i];
      }
      float kept = (float) (left / before);
      for (int i = 0; i < loose.length; i++) {
        step[loose[i]] = force[i] + kept * step[loose[i]];
      }
    }
    return result;
  }

  /** Sets the {@code force} that holds each loose cell in this shape. */
  private void strain(float[] shape, float[] bend, float[] force) {
    for (int cell : bending) {
      bend[cell] = bulge(shape, cell);
    }
    for (int i = 0; i < loose.length; i++) {
      force[i] = bulge(bend, loose[i]) + tension * bend[loose[i]];
    }
  }

  /** The negated Laplacian. */
  private float bulge(float[] values, int cell) {
    float round =
        outer[cell]
            ? values[west(cell)] + values[east(cell)] + values[north(cell)] + values[south(cell)]
            : values[cell - 1] + values[cell + 1] + values[cell - width] + values[cell + width];
    return 4 * values[cell] - round;
  }

  private int west(int cell) {
    return cell % width == 0 ? cell : cell - 1;
  }

  private int east(int cell) {
    return cell % width == width - 1 ? cell : cell + 1;
  }

  private int north(int cell) {
    return cell < width ? cell : cell - width;
  }

  private int south(int cell) {
    return cell + width >= count ? cell : cell + width;
  }
}
