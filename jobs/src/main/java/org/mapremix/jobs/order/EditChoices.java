package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.OptionRules;
import org.mapremix.core.sketch.Hints;

/**
 * What the new part of a map is made with. Whatever is empty is as in the rest of that map.
 *
 * @param layers names of the layers to make anew, such as "buildings"
 * @param rivers scales the rivers that are added, as {@code roads} and {@code towns} scale theirs
 * @param relief metres from black to white in the sketch
 * @param ruggedness how rough the new ground is
 * @param readAs with {@code seaLevel} and {@code legend}, as in a {@link MapOrder}
 * @param texture a pix2pix model's file
 * @param names a file of names to learn the new ones from, or "none"
 */
public record EditChoices(
    Optional<StyleChoice> style,
    long seed,
    List<String> layers,
    Optional<Double> rivers,
    Optional<Double> roads,
    Optional<Double> towns,
    Optional<Double> relief,
    Optional<Double> ruggedness,
    Optional<String> readAs,
    Optional<String> seaLevel,
    Optional<String> legend,
    Optional<String> texture,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> names) {
  /** With names as in the map. */
  public EditChoices(
      Optional<StyleChoice> style,
      long seed,
      List<String> layers,
      Optional<Double> rivers,
      Optional<Double> roads,
      Optional<Double> towns,
      Optional<Double> relief,
      Optional<Double> ruggedness,
      Optional<String> readAs,
      Optional<String> seaLevel,
      Optional<String> legend,
      Optional<String> texture) {
    this(
        style,
        seed,
        layers,
        rivers,
        roads,
        towns,
        relief,
        ruggedness,
        readAs,
        seaLevel,
        legend,
        texture,
        Optional.empty());
  }

  /** All as in the map, but for the seed. */
  public static EditChoices of(long seed) {
    return new EditChoices(
        Optional.empty(),
        seed,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  public EditChoices withStyle(StyleChoice other) {
    return with(Optional.of(other), layers, names);
  }

  public EditChoices withLayers(String... tags) {
    return with(style, List.of(tags), names);
  }

  public EditChoices withNames(String list) {
    return with(style, layers, Optional.of(list));
  }

  private EditChoices with(Optional<StyleChoice> choice, List<String> tags, Optional<String> list) {
    return new EditChoices(
        choice,
        seed,
        tags,
        rivers,
        roads,
        towns,
        relief,
        ruggedness,
        readAs,
        seaLevel,
        legend,
        texture,
        list);
  }

  /** What these choices say about how to read a sketch. */
  @Internal
  public Hints hints() {
    return Hints.parse(readAs, seaLevel, legend);
  }

  void check() {
    hints();
    layers.forEach(OptionRules::layer);
    OptionRules.amounts(rivers.orElse(1.0), roads.orElse(1.0), towns.orElse(1.0));
    relief.ifPresent(OptionRules::relief);
    ruggedness.ifPresent(OptionRules::ruggedness);
  }

  Stream<String> files() {
    return Stream.concat(
        Stream.concat(style.map(StyleChoice::name).stream(), texture.stream())
            .flatMap(Names::ifFile),
        Names.list(names));
  }
}
