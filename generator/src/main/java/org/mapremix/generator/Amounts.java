package org.mapremix.generator;

import org.mapremix.core.BadInputException;

/** How much is added to what was drawn or kept: 0 adds nothing, 1 is the style's usual amount. */
public record Amounts(double rivers, double roads, double towns) {
  public static final double MAX = 10;
  public static final Amounts USUAL = new Amounts(1, 1, 1);

  public Amounts {
    check("rivers", rivers);
    check("roads", roads);
    check("towns", towns);
  }

  private static void check(String name, double amount) {
    if (!(amount >= 0 && amount <= MAX)) {
      throw new BadInputException(
          "the amount of " + name + " must be from 0 to " + (int) MAX + ", not " + amount);
    }
  }
}
