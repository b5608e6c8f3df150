package org.mapremix.generator.nn;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import org.bytedeco.openblas.global.openblas_nolapack;

/**
 * The direction of a Muon step: a kernel's momentum, seen as a matrix, with all its singular values
 * brought near 1 by Newton-Schulz iteration. Rare directions then learn as fast as common ones.
 */
final class Muon {
  private static final int ITERATIONS = 5;

  // The odd quintic that is applied to the singular values, from its first power to its fifth.
  private static final float LINEAR = 3.4445f;
  private static final float CUBIC = -4.775f;
  private static final float QUINTIC = 2.0315f;

  private Muon() {}

  /**
   * {@code matrix} is stored by rows, and has no fewer rows than columns. The iteration runs on its
   * Gram matrix, which is small, and the product of the steps is applied once.
   */
  static float[] orthogonalised(float[] matrix, int rows, int columns) {
    float[] gram = product(matrix, true, matrix, columns, rows, columns);
    double trace = 1e-30;
    for (int i = 0; i < columns; i++) {
      trace += gram[i * columns + i];
    }
    float shrink = (float) (1 / trace);
    for (int i = 0; i < gram.length; i++) {
      gram[i] *= shrink;
    }
    float[] whole = new float[gram.length];
    addToDiagonal(whole, columns, (float) Math.sqrt(shrink));
    for (int iteration = 1; iteration <= ITERATIONS; iteration++) {
      float[] step = square(gram, gram, columns);
      for (int i = 0; i < step.length; i++) {
        step[i] = QUINTIC * step[i] + CUBIC * gram[i];
      }
      addToDiagonal(step, columns, LINEAR);
      whole = square(whole, step, columns);
      if (iteration < ITERATIONS) {
        gram = square(step, square(gram, step, columns), columns);
      }
    }
    return product(matrix, false, whole, rows, columns, columns);
  }

  private static void addToDiagonal(float[] matrix, int side, float value) {
    for (int i = 0; i < side; i++) {
      matrix[i * side + i] += value;
    }
  }

  private static float[] square(float[] left, float[] right, int side) {
    return product(left, false, right, side, side, side);
  }

  private static float[] product(
      float[] left, boolean transposed, float[] right, int rows, int inner, int columns) {
    float[] result = new float[rows * columns];
    openblas_nolapack.cblas_sgemm(
        CblasRowMajor,
        transposed ? CblasTrans : CblasNoTrans,
        CblasNoTrans,
        rows,
        columns,
        inner,
        1,
        left,
        transposed ? rows : inner,
        right,
        columns,
        0,
        result,
        columns);
    return result;
  }
}
