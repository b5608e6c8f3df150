package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.OptionRules;

/**
 * A map from a sketch.
 *
 * @param sketch a file, or a folder of layers; if empty, the terrain GAN invents one
 * @param readAs "heights" or "drawing"; if empty, a guess
 * @param size cells, as "N" or "WxH"
 * @param cell metres
 * @param relief metres from black to white; if empty the style decides
 * @param preview whether a quick, coarse look at that map is wanted in its place
 * @param ruggedness how rough the ground is; if empty 1, which is as the style's real land
 */
public record MapOrder(
    Optional<String> sketch,
    Optional<String> readAs,
    String size,
    double cell,
    Optional<Double> relief,
    boolean preview,
    Choices choices,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Double> ruggedness)
    implements Order {
  /** With the style's own ruggedness. */
  public MapOrder(
      Optional<String> sketch,
      Optional<String> readAs,
      String size,
      double cell,
      Optional<Double> relief,
      boolean preview,
      Choices choices) {
    this(sketch, readAs, size, cell, relief, preview, choices, Optional.empty());
  }

  /** With {@code size} cells of {@code cell} metres on the longer side, and the rest as usual. */
  public static MapOrder of(String sketch, int size, double cell, Choices choices) {
    return new MapOrder(
        Optional.of(sketch),
        Optional.empty(),
        Integer.toString(size),
        cell,
        Optional.empty(),
        false,
        choices);
  }

  public MapOrder withRuggedness(double factor) {
    return new MapOrder(sketch, readAs, size, cell, relief, preview, choices, Optional.of(factor));
  }

  @Override
  public void check() {
    readAs.ifPresent(
        reading ->
            OptionRules.require(
                List.of("heights", "drawing").contains(reading.toLowerCase(Locale.ROOT)),
                "read-as must be heights or drawing",
                reading));
    OptionRules.size(size);
    OptionRules.cell(cell);
    relief.ifPresent(OptionRules::relief);
    ruggedness.ifPresent(OptionRules::ruggedness);
    choices.check();
  }

  @Override
  public List<String> files() {
    return Stream.concat(sketch.stream(), choices.files()).toList();
  }
}
