package org.mapremix.generator.nn;

/** A layer whose channels are scaled and shifted by amounts that are set for each image. */
interface Modulated {
  /** Amounts for one image: a scale for each channel, to which 1 is added, and then a shift. */
  int amounts();

  void set(int image, float[] amounts, int offset);

  /** The gradient at an image's amounts, from the last backward pass. */
  void readGradient(int image, float[] gradient, int offset);
}
