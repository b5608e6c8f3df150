package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.OptionRules;
import org.mapremix.core.sketch.Hints;

/**
 * A map from a sketch.
 *
 * @param sketch a file, or a folder of layers; if empty, the terrain GAN invents one
 * @param readAs a value of {@code --read-as}, as "heights" or "pen"; if empty, a guess
 * @param size cells, as "N" or "WxH"
 * @param cell metres
 * @param relief metres from black to white; if empty the style decides
 * @param preview whether a quick, coarse look at that map is wanted in its place
 * @param ruggedness how rough the ground is; if empty 1, which is as the style's real land
 * @param seaLevel "none", or the height up to which the sketch is under water; if empty, a guess
 * @param legend the meanings of some of its colours, as "#c8a165=land,#0000ff=river"
 * @param land with no sketch, the share of land, 0.05 to 1; if empty, that of the world's kind
 */
public record MapOrder(
    Optional<String> sketch,
    Optional<String> readAs,
    String size,
    double cell,
    Optional<Double> relief,
    boolean preview,
    Choices choices,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Double> ruggedness,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> seaLevel,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> legend,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Double> land)
    implements Order {
  /** With the share of land that the sketch has. */
  public MapOrder(
      Optional<String> sketch,
      Optional<String> readAs,
      String size,
      double cell,
      Optional<Double> relief,
      boolean preview,
      Choices choices,
      Optional<Double> ruggedness,
      Optional<String> seaLevel,
      Optional<String> legend) {
    this(
        sketch,
        readAs,
        size,
        cell,
        relief,
        preview,
        choices,
        ruggedness,
        seaLevel,
        legend,
        Optional.empty());
  }

  /** With the style's own ruggedness, and the sketch's own sea and colours. */
  public MapOrder(
      Optional<String> sketch,
      Optional<String> readAs,
      String size,
      double cell,
      Optional<Double> relief,
      boolean preview,
      Choices choices) {
    this(
        sketch,
        readAs,
        size,
        cell,
        relief,
        preview,
        choices,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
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
    return new MapOrder(
        sketch,
        readAs,
        size,
        cell,
        relief,
        preview,
        choices,
        Optional.of(factor),
        seaLevel,
        legend,
        land);
  }

  /** What the order says about how to read its sketch. */
  @Internal
  public Hints hints() {
    return Hints.parse(readAs, seaLevel, legend);
  }

  @Override
  public void check() {
    Hints hints = hints();
    if (sketch.isEmpty() && (hints.seaLevel().isPresent() || !hints.legend().entries().isEmpty())) {
      throw new BadInputException(
          "sea-level and legend say how to read a sketch, and there is none");
    }
    if (sketch.isPresent() && land.isPresent()) {
      throw new BadInputException("land is for a map with no sketch; sea-level floods a sketch");
    }
    land.ifPresent(OptionRules::land);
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
