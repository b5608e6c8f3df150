package org.mapremix.generator;

import org.mapremix.core.OptionRules;

/** How much is added to what was drawn or kept: 0 adds nothing, 1 is the style's usual amount. */
public record Amounts(double rivers, double roads, double towns) {
  public static final double MAX = OptionRules.MAX_AMOUNT;
  public static final Amounts USUAL = new Amounts(1, 1, 1);

  public Amounts {
    OptionRules.amounts(rivers, roads, towns);
  }
}
