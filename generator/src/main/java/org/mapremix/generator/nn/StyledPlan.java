package org.mapremix.generator.nn;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The sizes of a StyleGAN2 generator. Its input, for each image, is a latent for each level, which
 * are all the same unless styles are mixed, and then a noise image for each level.
 *
 * @param latent length of one latent, and of the style that it is mapped to
 * @param channels of each level; the first is 4 × 4 pixels and each doubles the one before
 * @param outputs channels of the result
 * @param coarseOutputs how many of them, from the first, the levels before the last add to
 * @param truncation 1 leaves styles as they are; less draws them toward the mean style
 */
public record StyledPlan(
    int latent, List<Integer> channels, int outputs, int coarseOutputs, double truncation) {
  public int levels() {
    return channels.size();
  }

  public int inputLength() {
    return noiseStart(levels());
  }

  int side(int level) {
    return 4 << level;
  }

  int noiseStart(int level) {
    return levels() * latent + IntStream.range(0, level).map(i -> side(i) * side(i)).sum();
  }
}
