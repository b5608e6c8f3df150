package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.OptionRules;

/**
 * A style learned from regions.
 *
 * @param regions their folders, or in the service the ids of the jobs that built them
 * @param base the style to start from; if empty, the nearest built-in one
 */
public record StyleOrder(
    List<String> regions,
    double minutes,
    Optional<StyleChoice> base,
    Optional<String> description,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Details> details)
    implements Order {
  /**
   * The rarer options, as {@code mapremix train} has them.
   *
   * @param steps for each network, in place of the minutes
   * @param layers names of those to learn; all if empty
   * @param climate if empty, the base's
   * @param fromNothing whether the networks start at random, in place of the base's
   * @param landforms whether the landform network is tuned, rather than borrowed
   */
  public record Details(
      Optional<Integer> steps,
      List<String> layers,
      Optional<String> climate,
      long seed,
      boolean fromNothing,
      boolean landforms) {
    public static final Details USUAL =
        new Details(Optional.empty(), List.of(), Optional.empty(), 0, false, true);
  }

  /** With the usual details. */
  public StyleOrder(
      List<String> regions,
      double minutes,
      Optional<StyleChoice> base,
      Optional<String> description) {
    this(regions, minutes, base, description, Optional.empty());
  }

  @Override
  public void check() {
    Details more = details.orElse(Details.USUAL);
    OptionRules.require(!regions.isEmpty(), "a style needs a region or more", "none");
    more.steps().ifPresentOrElse(OptionRules::steps, () -> OptionRules.minutes(minutes));
    more.layers().forEach(OptionRules::layer);
  }

  @Override
  public List<String> files() {
    return Stream.concat(
            regions.stream(), base.stream().flatMap(style -> Names.ifFile(style.name())))
        .toList();
  }
}
