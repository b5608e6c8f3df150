package org.mapremix.generator.buildings;

import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;

/**
 * A patch of land, a few blocks wide, whose buildings have something in common.
 *
 * @param use a number from 0 to 1 that decides what it is used for
 * @param size from 0 to 1: how large its houses are
 * @param room from 0 to 1: how far they stand from the street and from each other
 */
record Neighbourhood(Vec middle, double use, double size, double room) {
  /** The mean width of a neighbourhood in metres: a few blocks. */
  private static final double WIDTH = 230;

  /** Quarters are the cells of a Voronoi diagram, with one random point in each square. */
  static Neighbourhood at(Vec place, Dice dice) {
    Neighbourhood nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 4; k++) {
      int column = (int) Math.floor(place.x() / WIDTH - 0.5) + k % 2;
      int row = (int) Math.floor(place.y() / WIDTH - 0.5) + k / 2;
      Dice own = dice.fork(((long) column << 32) + row);
      Vec middle = new Vec(column + own.uniform(0, 0), row + own.uniform(0, 1)).times(WIDTH);
      if (middle.distance(place) < least) {
        least = middle.distance(place);
        nearest =
            new Neighbourhood(middle, own.uniform(1, 0), own.uniform(2, 0), own.uniform(3, 0));
      }
    }
    return nearest;
  }
}
