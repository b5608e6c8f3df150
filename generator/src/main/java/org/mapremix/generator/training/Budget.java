package org.mapremix.generator.training;

import org.mapremix.core.OptionRules;

/**
 * How long to train: by the clock, or for a number of steps, which gives the same work on any
 * machine.
 *
 * @param minutes used when {@code steps} is 0
 * @param steps for each network
 */
public record Budget(double minutes, int steps) {
  public static Budget ofMinutes(double minutes) {
    OptionRules.minutes(minutes);
    return new Budget(minutes, 0);
  }

  public static Budget ofSteps(int steps) {
    OptionRules.steps(steps);
    return new Budget(0, steps);
  }
}
