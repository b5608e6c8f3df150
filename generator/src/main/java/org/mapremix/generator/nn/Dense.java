package org.mapremix.generator.nn;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.bytedeco.openblas.global.openblas_nolapack;

/** A dense layer for a few dozen cells at a time on one thread, by BLAS's matrix product. */
final class Dense {
  private final int inputs;
  private final int outputs;
  private final FloatBuffer kernel;

  /** Repeated for each cell. */
  private final float[] biases;

  /** Takes a flat layer that begins {@code at}: each input's weights, and last the biases. */
  Dense(int inputs, int outputs, int mostCells, float[] weights, int at) {
    this.inputs = inputs;
    this.outputs = outputs;
    kernel = matrix(inputs, outputs).put(0, weights, at, inputs * outputs);
    biases = new float[mostCells * outputs];
    for (int cell = 0; cell < mostCells; cell++) {
      System.arraycopy(weights, at + inputs * outputs, biases, cell * outputs, outputs);
    }
  }

  /** Outside the heap, where BLAS reads it without a copy. */
  static FloatBuffer matrix(int rows, int columns) {
    return ByteBuffer.allocateDirect(rows * columns * Float.BYTES)
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }

  /**
   * Writes the outputs of so many cells, one after another.
   *
   * @param spare overwritten
   */
  void apply(FloatBuffer values, int cells, FloatBuffer spare, float[] sums) {
    openblas_nolapack.cblas_sgemm(
        CblasRowMajor,
        CblasNoTrans,
        CblasNoTrans,
        cells,
        outputs,
        inputs,
        1,
        values,
        inputs,
        kernel,
        outputs,
        0,
        spare,
        outputs);
    int length = cells * outputs;
    spare.get(0, sums, 0, length);
    float[] bias = biases;
    for (int i = 0; i < length; i++) {
      sums[i] += bias[i];
    }
  }
}
