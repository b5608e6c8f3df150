package org.mapremix.generator.nn;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Convolution as matrix products, for processors that have no oneDNN, where ND4J's own op is some
 * 50 times slower. The patches under a few hundred pixels at a time become the columns of a matrix.
 */
final class MatrixConvolution implements Products {
  /** Values in the matrix of patches, which should stay in the processor's cache. */
  private static final int PATCH_VALUES = 1 << 17;

  private final Shape input;
  private final Shape output;
  private final int size;
  private final int stride;
  private final int patchLength;
  private final int pixels;
  private final int chunk;
  private final INDArray kernel;
  private final INDArray patches;
  private final INDArray answers;
  private final float[] patchValues;

  /** A quicker forward pass; null unless the stride is 1. */
  private final ShiftedProducts shifted;

  /** Is given a run of values that a patch shares with the image. */
  private interface Run {
    void accept(int inImage, int inPatches, int length);
  }

  MatrixConvolution(Arena arena, Shape input, Shape output, int size, int stride) {
    this.input = input;
    this.output = output;
    this.size = size;
    this.stride = stride;
    patchLength = size * size * input.channels();
    pixels = output.length() / output.channels();
    chunk = Math.min(pixels, Math.max(64, PATCH_VALUES / patchLength));
    kernel = arena.matrix(output.channels(), patchLength);
    patches = arena.matrix(patchLength, chunk);
    answers = arena.matrix(output.channels(), chunk);
    patchValues = new float[patchLength * chunk];
    shifted = stride == 1 ? new ShiftedProducts(arena, input, size, output.channels()) : null;
  }

  @Override
  public void forward(INDArray values, INDArray weights, INDArray bias, INDArray result) {
    if (shifted != null) {
      shifted.forward(values, weights, bias, result);
      return;
    }
    float[] images = Arena.read(values);
    FloatBuffer made = result.data().asNioFloat();
    Arena.write(Arena.read(weights), 0, kernel);
    float[] biases = Arena.read(bias);
    float[] start = new float[chunk * biases.length];
    for (int pixel = 0; pixel < chunk; pixel++) {
      System.arraycopy(biases, 0, start, pixel * biases.length, biases.length);
    }
    for (int first = 0; first < pixels; first += chunk) {
      gather(images, first);
      Arena.write(start, 0, answers);
      Nd4j.gemm(kernel, patches, answers, false, false, 1, 1);
      made.put(first * biases.length, answers.data().asNioFloat(), 0, count(first) * biases.length);
    }
  }

  @Override
  public void backward(
      INDArray values,
      INDArray weights,
      INDArray gradient,
      INDArray atInput,
      INDArray atKernel,
      INDArray atBias) {
    Arena.write(Arena.read(weights), 0, kernel);
    float[] images = Arena.read(values);
    float[] slopes = Arena.read(gradient);
    float[] atImages = new float[input.length()];
    float[] atBiases = new float[output.channels()];
    try (Arena scratch = new Arena()) {
      INDArray sum = scratch.matrix(output.channels(), patchLength);
      Arena.write(new float[(int) sum.length()], 0, sum);
      for (int first = 0; first < pixels; first += chunk) {
        gather(images, first);
        Arena.write(
            Arrays.copyOfRange(slopes, first * atBiases.length, (first + chunk) * atBiases.length),
            0,
            answers);
        Nd4j.gemm(answers, patches, sum, false, true, 1, 1);
        Nd4j.gemm(kernel, answers, patches, true, false, 1, 0);
        Arena.read(patches, patchValues, 0);
        forRuns(
            first,
            (inImage, inPatches, length) -> {
              for (int i = 0; i < length; i++) {
                atImages[inImage + i] += patchValues[inPatches + i];
              }
            });
      }
      Arena.write(Arena.read(sum), 0, atKernel);
    }
    for (int i = 0; i < slopes.length; i++) {
      atBiases[i % atBiases.length] += slopes[i];
    }
    Arena.write(atImages, 0, atInput);
    Arena.write(atBiases, 0, atBias);
  }

  private void gather(float[] images, int first) {
    Arrays.fill(patchValues, 0);
    forRuns(
        first,
        (inImage, inPatches, length) ->
            System.arraycopy(images, inImage, patchValues, inPatches, length));
    Arena.write(patchValues, 0, patches);
  }

  private int count(int first) {
    return Math.min(chunk, pixels - first);
  }

  private void forRuns(int first, Run run) {
    int padTop = Math.max(0, (output.height() - 1) * stride + size - input.height()) / 2;
    int padLeft = Math.max(0, (output.width() - 1) * stride + size - input.width()) / 2;
    for (int i = 0; i < count(first); i++) {
      int line = (first + i) / output.width();
      int image = line / output.height();
      int top = line % output.height() * stride - padTop;
      int left = (first + i) % output.width() * stride - padLeft;
      int from = Math.max(0, left);
      int length = (Math.min(input.width(), left + size) - from) * input.channels();
      for (int y = Math.max(0, top); y < Math.min(input.height(), top + size); y++) {
        run.accept(
            ((image * input.height() + y) * input.width() + from) * input.channels(),
            i * patchLength + ((y - top) * size + from - left) * input.channels(),
            length);
      }
    }
  }
}
