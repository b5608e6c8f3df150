package org.mapremix.generator.nn;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * Scales and shifts each channel by amounts that are set for each image (FiLM), and then rectifies
 * smoothly: z · (1 + z / √(z² + 3)) / 2, which is close to SiLU. It works on a row at a time in
 * loops that Java makes vector code of, since ND4J's broadcasts cost as much as a convolution.
 */
final class Modulation implements Node, Modulated {
  static final float SOFTNESS = 3;

  private final Shape shape;
  private final int rowLength;
  private final INDArray result;
  private final Supplier<INDArray> inputGradient;

  /** For each image, its channels' factors and shifts, repeated along a row. */
  private final float[][] factors;

  private final float[][] shifts;

  /** For each image, the gradient at its scales and then at its shifts. */
  private final float[][] atAmounts;

  private INDArray lastInput;

  Modulation(Arena arena, Shape shape) {
    this.shape = shape;
    rowLength = shape.width() * shape.channels();
    result = arena.array(shape);
    inputGradient = arena.onDemand(shape);
    factors = new float[shape.batch()][rowLength];
    shifts = new float[shape.batch()][rowLength];
    atAmounts = new float[shape.batch()][];
  }

  @Override
  public Shape output() {
    return shape;
  }

  @Override
  public List<Modulated> modulations() {
    return List.of(this);
  }

  @Override
  public int amounts() {
    return 2 * shape.channels();
  }

  @Override
  public void set(int image, float[] amounts, int offset) {
    int channels = shape.channels();
    for (int c = 0; c < channels; c++) {
      factors[image][c] = 1 + amounts[offset + c];
      shifts[image][c] = amounts[offset + channels + c];
    }
    for (int at = channels; at < rowLength; at += channels) {
      System.arraycopy(factors[image], 0, factors[image], at, channels);
      System.arraycopy(shifts[image], 0, shifts[image], at, channels);
    }
  }

  @Override
  public void readGradient(int image, float[] gradient, int offset) {
    System.arraycopy(atAmounts[image], 0, gradient, offset, amounts());
  }

  @Override
  public INDArray forward(INDArray input) {
    lastInput = input;
    FloatBuffer from = Arena.reading(input);
    FloatBuffer to = Arena.writing(result);
    int rows = shape.batch() * shape.height();
    int bands = Runtime.getRuntime().availableProcessors();
    IntStream.range(0, bands)
        .parallel()
        .forEach(
            band -> {
              float[] values = new float[rowLength];
              float[] root = new float[rowLength];
              for (int row = band * rows / bands; row < (band + 1) * rows / bands; row++) {
                from.get(row * rowLength, values);
                scale(values, row / shape.height(), values);
                inverseRoot(values, root);
                rectify(values, root);
                to.put(row * rowLength, values);
              }
            });
    return result;
  }

  @Override
  public INDArray backward(INDArray gradient) {
    FloatBuffer inputs = Arena.reading(lastInput);
    FloatBuffer slopes = Arena.reading(gradient);
    FloatBuffer to = Arena.writing(inputGradient.get());
    IntStream.range(0, shape.batch())
        .parallel()
        .forEach(image -> backward(image, inputs, slopes, to));
    return inputGradient.get();
  }

  private void backward(int image, FloatBuffer inputs, FloatBuffer slopes, FloatBuffer to) {
    float[] values = new float[rowLength];
    float[] scaled = new float[rowLength];
    float[] root = new float[rowLength];
    float[] slope = new float[rowLength];
    float[] atFactors = new float[rowLength];
    float[] atShifts = new float[rowLength];
    for (int row = image * shape.height(); row < (image + 1) * shape.height(); row++) {
      inputs.get(row * rowLength, values);
      slopes.get(row * rowLength, slope);
      scale(values, image, scaled);
      inverseRoot(scaled, root);
      multiply(scaled, root);
      throughRectifier(slope, scaled);
      accumulate(slope, values, atFactors, atShifts);
      multiply(slope, factors[image]);
      to.put(row * rowLength, slope);
    }
    int channels = shape.channels();
    float[] sums = new float[amounts()];
    for (int at = 0; at < rowLength; at += channels) {
      for (int c = 0; c < channels; c++) {
        sums[c] += atFactors[at + c];
        sums[channels + c] += atShifts[at + c];
      }
    }
    atAmounts[image] = sums;
  }

  private void scale(float[] values, int image, float[] scaled) {
    float[] factor = factors[image];
    float[] shift = shifts[image];
    for (int i = 0; i < values.length; i++) {
      scaled[i] = values[i] * factor[i] + shift[i];
    }
  }

  private static void inverseRoot(float[] z, float[] root) {
    for (int i = 0; i < z.length; i++) {
      root[i] = 1 / (float) Math.sqrt(z[i] * z[i] + SOFTNESS);
    }
  }

  private static void rectify(float[] z, float[] root) {
    for (int i = 0; i < z.length; i++) {
      z[i] = 0.5f * z[i] * (1 + z[i] * root[i]);
    }
  }

  /** {@code gate} is z / √(z² + 3), in terms of which the rectifier's slope is a cubic. */
  private static void throughRectifier(float[] slope, float[] gate) {
    for (int i = 0; i < slope.length; i++) {
      slope[i] *= 0.5f + gate[i] * (1 - 0.5f * gate[i] * gate[i]);
    }
  }

  private static void accumulate(float[] slope, float[] values, float[] products, float[] sums) {
    for (int i = 0; i < slope.length; i++) {
      products[i] += slope[i] * values[i];
    }
    for (int i = 0; i < slope.length; i++) {
      sums[i] += slope[i];
    }
  }

  private static void multiply(float[] values, float[] by) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= by[i];
    }
  }
}
