package org.mapremix.generator.nn;

import org.nd4j.linalg.api.ndarray.INDArray;

/** A stretch of each image's values, as a vector. */
final class Columns implements Node {
  private final Shape input;
  private final Shape output;
  private final int from;
  private final INDArray result;
  private final INDArray inputGradient;

  Columns(Arena arena, Shape input, int from, int to) {
    this.input = input;
    this.from = from;
    output = new Shape(input.batch(), 1, 1, to - from);
    result = arena.array(output);
    inputGradient = arena.array(input);
  }

  /** The same stretch of each of {@code count} rows. */
  static float[] cut(float[] rows, int count, int from, int to) {
    float[] part = new float[count * (to - from)];
    for (int row = 0; row < count; row++) {
      System.arraycopy(
          rows, row * (rows.length / count) + from, part, row * (to - from), to - from);
    }
    return part;
  }

  /** The reverse of {@link #cut}. */
  static void paste(float[] rows, int count, int from, float[] part) {
    int length = part.length / count;
    for (int row = 0; row < count; row++) {
      System.arraycopy(part, row * length, rows, row * (rows.length / count) + from, length);
    }
  }

  @Override
  public Shape output() {
    return output;
  }

  @Override
  public INDArray forward(INDArray values) {
    Arena.write(cut(Arena.read(values), input.batch(), from, from + output.channels()), 0, result);
    return result;
  }

  @Override
  public INDArray backward(INDArray gradient) {
    float[] whole = new float[input.length()];
    paste(whole, input.batch(), from, Arena.read(gradient));
    Arena.write(whole, 0, inputGradient);
    return inputGradient;
  }
}
