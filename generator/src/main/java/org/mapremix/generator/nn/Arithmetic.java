package org.mapremix.generator.nn;

import java.util.stream.IntStream;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.impl.transforms.floating.RSqrt;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Arithmetic on images that stay on the device. An axis of length 1 is repeated to fit the other
 * operand. Each method returns its last argument, which it fills and which may be its first.
 */
final class Arithmetic {
  private final Arena arena;
  private final Arena.Op add;
  private final Arena.Op multiply;

  Arithmetic(Arena arena) {
    this.arena = arena;
    add = arena.op("add");
    multiply = arena.op("multiply");
  }

  /** For a second operand. ND4J would copy a Java number to the device at each use. */
  INDArray number(double value) {
    INDArray array = arena.array(1);
    Arena.write(new float[] {(float) value}, 0, array);
    return array;
  }

  INDArray constant(Shape shape, float[] values) {
    INDArray array = arena.array(shape);
    Arena.write(values, 0, array);
    return array;
  }

  INDArray add(INDArray one, INDArray other, INDArray result) {
    return add.from(one, other).into(result);
  }

  INDArray multiply(INDArray one, INDArray other, INDArray result) {
    return multiply.from(one, other).into(result);
  }

  static INDArray inverseRoot(INDArray values, INDArray result) {
    Nd4j.exec(new RSqrt(values, result));
    return result;
  }

  /** The op that sums over the axes along which {@code from} is longer than {@code to}. */
  Arena.Op summing(Shape from, Shape to) {
    long[] axes =
        IntStream.range(0, Shape.AXES)
            .filter(axis -> from.along(axis) != to.along(axis))
            .asLongStream()
            .toArray();
    if (axes.length == 0) {
      // With no axes named, ND4J would sum over all.
      return arena.op("identity");
    }
    Arena.Op sum = arena.op("reduce_sum", axes);
    boolean keepAxes = true;
    sum.context().setBArguments(keepAxes);
    return sum;
  }
}
