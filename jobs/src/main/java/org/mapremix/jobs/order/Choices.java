package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.OptionRules;

/**
 * What every map is made with, from a sketch or from a region.
 *
 * @param layers names of layers, such as "height"; all if empty
 * @param rivers scales the rivers that are added, as {@code roads} and {@code towns} scale theirs
 * @param texture a pix2pix model's file; if empty, the built-in one
 * @param names a file of names to learn from, or "none"; if empty, the style's
 */
public record Choices(
    StyleChoice style,
    long seed,
    List<String> layers,
    double rivers,
    double roads,
    double towns,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> texture,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> names) {
  /** With the style's names. */
  public Choices(
      StyleChoice style,
      long seed,
      List<String> layers,
      double rivers,
      double roads,
      double towns,
      Optional<String> texture) {
    this(style, seed, layers, rivers, roads, towns, texture, Optional.empty());
  }

  /** With the built-in texture. */
  public Choices(
      StyleChoice style,
      long seed,
      List<String> layers,
      double rivers,
      double roads,
      double towns) {
    this(style, seed, layers, rivers, roads, towns, Optional.empty());
  }

  /** Every layer, in the usual amounts. {@code style} is a built-in one's name, or a file. */
  public static Choices of(String style, long seed) {
    return new Choices(StyleChoice.named(style), seed, List.of(), 1, 1, 1);
  }

  public Choices withSeed(long other) {
    return new Choices(style, other, layers, rivers, roads, towns, texture, names);
  }

  public Choices withLayers(String... tags) {
    return new Choices(style, seed, List.of(tags), rivers, roads, towns, texture, names);
  }

  /** {@code list} is a file of names to learn from, or "none". */
  public Choices withNames(String list) {
    return new Choices(style, seed, layers, rivers, roads, towns, texture, Optional.of(list));
  }

  void check() {
    layers.forEach(OptionRules::layer);
    OptionRules.amounts(rivers, roads, towns);
  }

  Stream<String> files() {
    return Stream.concat(
        Stream.concat(Stream.of(style.name()), texture.stream()).flatMap(Names::ifFile),
        Names.list(names));
  }
}
