package org.mapremix.generator.nn;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.concurrency.AffinityManager;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.CustomOp;
import org.nd4j.linalg.api.ops.DynamicCustomOp;
import org.nd4j.linalg.api.ops.OpContext;
import org.nd4j.linalg.factory.Nd4j;

/** Owns the native arrays and op contexts of one network, and frees them together. */
final class Arena implements AutoCloseable {
  private final List<AutoCloseable> owned = new ArrayList<>();

  private final boolean byProducts;
  private final boolean onDevice;

  Arena() {
    this(false);
  }

  /** {@code forceProducts} convolves as a processor without oneDNN must. */
  Arena(boolean forceProducts) {
    Backend.load();
    onDevice = !forceProducts && Backend.staysOnDevice();
    byProducts = forceProducts || !(onDevice || Backend.convolvesFast());
  }

  /** Whether layers must be made of ND4J's ops alone, so that no array passes through Java. */
  boolean staysOnDevice() {
    return onDevice;
  }

  boolean convolvesByProducts() {
    return byProducts;
  }

  /** Stored by columns, as matrix products want it. */
  INDArray matrix(long rows, long columns) {
    INDArray matrix = Nd4j.createUninitialized(DataType.FLOAT, new long[] {rows, columns}, 'f');
    owned.add(matrix);
    return matrix;
  }

  INDArray array(Shape shape) {
    return array(shape.batch(), shape.height(), shape.width(), shape.channels());
  }

  /**
   * An array that takes no memory until it is asked for, as those of a backward pass may never be.
   */
  Supplier<INDArray> onDemand(Shape shape) {
    INDArray[] made = new INDArray[1];
    return () -> {
      if (made[0] == null) {
        made[0] = array(shape);
      }
      return made[0];
    };
  }

  INDArray array(long... shape) {
    INDArray array = Nd4j.createUninitialized(DataType.FLOAT, shape, 'c');
    owned.add(array);
    return array;
  }

  /** A native op with fixed integer arguments. */
  Op op(String name, long... arguments) {
    OpContext context = Nd4j.getExecutioner().buildContext();
    owned.add(context);
    if (arguments.length > 0) {
      context.setIArguments(arguments);
    }
    return new Op(DynamicCustomOp.builder(name).build(), context);
  }

  /** Calling an op through a context that is kept, into given outputs, is ND4J's fast path. */
  record Op(CustomOp op, OpContext context) {
    Op from(INDArray... inputs) {
      context.setInputArrays(inputs);
      return this;
    }

    /** Runs the op and returns its first output. */
    INDArray into(INDArray... outputs) {
      context.setOutputArrays(outputs);
      Nd4j.getExecutioner().exec(op, context);
      return outputs[0];
    }
  }

  /** An array's memory, all of which the caller must then fill. */
  static FloatBuffer writing(INDArray array) {
    FloatBuffer memory = array.data().asNioFloat();
    Nd4j.getAffinityManager().tagLocation(array, AffinityManager.Location.HOST);
    return memory;
  }

  static FloatBuffer reading(INDArray array) {
    Nd4j.getAffinityManager().ensureLocation(array, AffinityManager.Location.HOST);
    return array.data().asNioFloat();
  }

  static void write(float[] values, int offset, INDArray array) {
    writing(array).put(0, values, offset, (int) array.length());
  }

  static float[] read(INDArray array) {
    float[] values = new float[(int) array.length()];
    read(array, values, 0);
    return values;
  }

  static void read(INDArray array, float[] values, int offset) {
    reading(array).get(0, values, offset, (int) array.length());
  }

  @Override
  public void close() {
    for (AutoCloseable resource : owned) {
      try {
        resource.close();
      } catch (Exception e) {
        throw new IllegalStateException("cannot free native memory", e);
      }
    }
    owned.clear();
  }
}
