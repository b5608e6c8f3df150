package org.mapremix.generator.nn;

/**
 * The size of a batch of images, whose values are stored with the channel changing fastest (NHWC).
 */
public record Shape(int batch, int height, int width, int channels) {
  /** A batch of plain vectors, on which a 1 × 1 convolution is a dense layer. */
  public static Shape vectors(int count, int length) {
    return new Shape(1, 1, count, length);
  }

  public int length() {
    return batch * height * width * channels;
  }

  Shape withChannels(int count) {
    return new Shape(batch, height, width, count);
  }

  Shape resized(int rows, int columns) {
    return new Shape(batch, rows, columns, channels);
  }
}
