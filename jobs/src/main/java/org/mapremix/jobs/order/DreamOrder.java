package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.OptionRules;

/**
 * Terrains that a GAN invents, to choose a sketch from.
 *
 * @param model a built-in model's name, or a file
 * @param to if present, the terrains are even steps from {@code seed} to this seed; otherwise their
 *     seeds count up from {@code seed}
 */
public record DreamOrder(
    String model,
    long seed,
    Optional<Long> to,
    int count,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Details> details)
    implements Order {
  private static final int MOST = 1000;

  /**
   * The rarer options, as {@code mapremix dream} has them.
   *
   * @param linear whether the steps to {@code to} follow a straight line rather than an arc
   * @param from seeds whose mean takes the place of {@code seed}
   * @param plus seeds whose mean is added, as that of {@code minus} is taken away
   * @param mix the seed that stylegan takes colour and roughness from
   * @param columns tiles across each terrain, as {@code rows} is down it
   * @param truncation below 1, terrains are nearer to the most usual one
   * @param style in whose colours plain heights are painted
   */
  public record Details(
      boolean linear,
      List<Long> from,
      List<Long> plus,
      List<Long> minus,
      Optional<Long> mix,
      int columns,
      int rows,
      double truncation,
      Optional<StyleChoice> style) {
    public static final Details USUAL =
        new Details(
            false, List.of(), List.of(), List.of(), Optional.empty(), 1, 1, 1, Optional.empty());
  }

  /** With the usual details. */
  public DreamOrder(String model, long seed, Optional<Long> to, int count) {
    this(model, seed, to, count, Optional.empty());
  }

  @Override
  public void check() {
    OptionRules.within("--count", count, to.isPresent() ? 2 : 1, MOST, "");
    if (!details.orElse(Details.USUAL).from().isEmpty() && to.isEmpty() && count > 1) {
      throw new BadInputException("--from gives one dream; leave out --count, or add --to");
    }
  }

  @Override
  public List<String> files() {
    return Stream.concat(
            Names.ifFile(model),
            details.flatMap(Details::style).stream().flatMap(style -> Names.ifFile(style.name())))
        .toList();
  }
}
