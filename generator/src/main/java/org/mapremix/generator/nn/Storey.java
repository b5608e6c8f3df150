package org.mapremix.generator.nn;

import org.mapremix.core.Internal;

/**
 * One level of a generator that grows by doubling.
 *
 * @param start where the level's image begins among the values of one input
 * @param input that image's shape
 */
@Internal
public record Storey(int start, Shape input, int channels, int convolutions) {
  public int end() {
    return start + input.length() / input.batch();
  }
}
