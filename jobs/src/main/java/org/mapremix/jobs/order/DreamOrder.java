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
   * @param worlds whether to make worlds, with seas and lakes, in place of plain terrain
   * @param land the share of land in each world, 0.05 to 1; if empty, that of its kind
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
      Optional<StyleChoice> style,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean worlds,
      @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Double> land) {
    public static final Details USUAL =
        new Details(
            false, List.of(), List.of(), List.of(), Optional.empty(), 1, 1, 1, Optional.empty());

    /** For plain terrain. */
    public Details(
        boolean linear,
        List<Long> from,
        List<Long> plus,
        List<Long> minus,
        Optional<Long> mix,
        int columns,
        int rows,
        double truncation,
        Optional<StyleChoice> style) {
      this(
          linear,
          from,
          plus,
          minus,
          mix,
          columns,
          rows,
          truncation,
          style,
          false,
          Optional.empty());
    }

    /** The same, for worlds with this share of land, or with that of each one's kind. */
    public Details asWorlds(Optional<Double> share) {
      return new Details(
          linear, from, plus, minus, mix, columns, rows, truncation, style, true, share);
    }
  }

  /** With the usual details. */
  public DreamOrder(String model, long seed, Optional<Long> to, int count) {
    this(model, seed, to, count, Optional.empty());
  }

  @Override
  public void check() {
    OptionRules.within("--count", count, to.isPresent() ? 2 : 1, MOST, "");
    Details chosen = details.orElse(Details.USUAL);
    chosen.land().ifPresent(OptionRules::land);
    if (chosen.worlds()
        && (chosen.columns() != 1 || chosen.rows() != 1 || chosen.style().isPresent())) {
      throw new BadInputException(
          "worlds have one size and no texture; leave out --tiles and --style");
    }
    if (!chosen.from().isEmpty() && to.isEmpty() && count > 1) {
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
