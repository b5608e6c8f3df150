package org.mapremix.jobs.order;

import java.util.List;

/**
 * What every map is made with, from a sketch or from a region.
 *
 * @param layers names of layers, such as "height"; all if empty
 * @param rivers scales the rivers that are added, as {@code roads} and {@code towns} scale theirs
 */
public record Choices(
    StyleChoice style, long seed, List<String> layers, double rivers, double roads, double towns) {
  public Choices withSeed(long other) {
    return new Choices(style, other, layers, rivers, roads, towns);
  }
}
