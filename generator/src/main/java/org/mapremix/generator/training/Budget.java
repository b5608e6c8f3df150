package org.mapremix.generator.training;

import org.mapremix.core.BadInputException;

/**
 * How long to train: by the clock, or for a number of steps, which gives the same work on any
 * machine.
 *
 * @param minutes used when {@code steps} is 0
 * @param steps for each network
 */
public record Budget(double minutes, int steps) {
  private static final double MAX_MINUTES = 7 * 24 * 60;

  public static Budget ofMinutes(double minutes) {
    if (!(minutes > 0 && minutes <= MAX_MINUTES)) {
      throw new BadInputException(
          "--minutes must be above 0 and at most " + (int) MAX_MINUTES + ", not " + minutes);
    }
    return new Budget(minutes, 0);
  }

  public static Budget ofSteps(int steps) {
    if (steps < 1) {
      throw new BadInputException("--steps must be 1 or more, not " + steps);
    }
    return new Budget(0, steps);
  }
}
