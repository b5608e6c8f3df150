package org.mapremix.generator.nn;

import java.nio.FloatBuffer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * The forward pass of a convolution of stride 1 as matrix products, with no patches laid out. In a
 * padded image, the pixels that one row of the kernel reads lie together in memory. So the image
 * itself is the matrix for every {@code size}-th output, and shifts of it are those for the rest.
 */
final class ShiftedProducts {
  /** Values in a band of padded lines, which should stay in the processor's cache. */
  private static final int BAND_VALUES = 1 << 19;

  private final Shape input;
  private final int outputs;
  private final int size;

  /** Pixels in a padded line, lines in a padded image, and lines of output in a band. */
  private final int pitch;

  private final int lines;
  private final int band;

  private final INDArray padded;
  private final INDArray answers;

  ShiftedProducts(Arena arena, Shape input, int size, int outputs) {
    this.input = input;
    this.size = size;
    this.outputs = outputs;
    pitch = input.width() + size - 1;
    lines = input.height() + size - 1;
    band =
        Math.min(
            input.batch() * lines, Math.max(2 * size, BAND_VALUES / (pitch * input.channels())));
    padded = arena.array((long) (band + size) * pitch * input.channels());
    Arena.write(new float[(int) padded.length()], 0, padded);
    answers = arena.array((long) band * pitch * outputs);
  }

  void forward(INDArray values, INDArray kernel, INDArray bias, INDArray result) {
    float[] biases = Arena.read(bias);
    float[] start = new float[pitch * outputs];
    for (int x = 0; x < pitch; x++) {
      System.arraycopy(biases, 0, start, x * outputs, outputs);
    }
    FloatBuffer sums = answers.data().asNioFloat();
    FloatBuffer made = result.data().asNioFloat();
    int length = input.width() * outputs;
    for (int first = 0; first < input.batch() * lines; first += band) {
      int count = Math.min(band, input.batch() * lines - first);
      pad(values.data().asNioFloat(), first, count + size - 1);
      for (int i = 0; i < count; i++) {
        sums.put(i * start.length, start);
      }
      multiply(kernel, count * pitch);
      for (int i = 0; i < count; i++) {
        int row = row(first + i, 0);
        if (row >= 0) {
          made.put(row * length, sums, i * start.length, length);
        }
      }
    }
  }

  private void pad(FloatBuffer images, int first, int count) {
    FloatBuffer target = padded.data().asNioFloat();
    int rim = (size - 1) / 2;
    int length = input.width() * input.channels();
    float[] zeros = new float[length];
    for (int i = 0; i < count; i++) {
      int row = row(first + i, rim);
      int at = (i * pitch + rim) * input.channels();
      if (row >= 0) {
        target.put(at, images, row * length, length);
      } else {
        target.put(at, zeros);
      }
    }
  }

  /** The batch's row on a padded line, with {@code rim} lines above each image; -1 on padding. */
  private int row(int line, int rim) {
    int image = line / lines;
    int y = line % lines - rim;
    return image < input.batch() && y >= 0 && y < input.height() ? image * input.height() + y : -1;
  }

  /** ND4J's own product cannot write to every {@code size}-th row, so this calls its BLAS. */
  private void multiply(INDArray kernel, int pixels) {
    int run = size * input.channels();
    for (int shift = 0; shift < size; shift++) {
      for (int y = 0; y < size; y++) {
        openblas_nolapack.cblas_sgemm(
            openblas_nolapack.CblasRowMajor,
            openblas_nolapack.CblasNoTrans,
            openblas_nolapack.CblasNoTrans,
            (pixels - shift + size - 1) / size,
            outputs,
            run,
            1,
            at(padded, (y * pitch + shift) * input.channels()),
            run,
            at(kernel, y * run * outputs),
            outputs,
            1,
            at(answers, shift * outputs),
            size * outputs);
      }
    }
  }

  private static FloatPointer at(INDArray array, int index) {
    return new FloatPointer(array.data().addressPointer()).position(index);
  }
}
