package org.mapremix.generator.nn;

/**
 * The size of a batch of images, whose values are stored with the channel changing fastest (NHWC).
 */
public record Shape(int batch, int height, int width, int channels) {
  // The numbers of the axes after the batch's, and how many there are in all.
  static final int ROWS = 1;
  static final int COLUMNS = 2;
  static final int CHANNELS = 3;
  static final int AXES = 4;

  /** A batch of plain vectors, on which a 1 × 1 convolution is a dense layer. */
  public static Shape vectors(int count, int length) {
    return new Shape(1, 1, count, length);
  }

  public int length() {
    return batch * height * width * channels;
  }

  int along(int axis) {
    return new int[] {batch, height, width, channels}[axis];
  }

  Shape with(int axis, int length) {
    int[] sides = {batch, height, width, channels};
    sides[axis] = length;
    return new Shape(sides[0], sides[ROWS], sides[COLUMNS], sides[CHANNELS]);
  }

  Shape withChannels(int count) {
    return new Shape(batch, height, width, count);
  }

  Shape resized(int rows, int columns) {
    return new Shape(batch, rows, columns, channels);
  }
}
