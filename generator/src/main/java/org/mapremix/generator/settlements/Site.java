package org.mapremix.generator.settlements;

import org.mapremix.generator.layout.Vec;

/**
 * Where a settlement is to be.
 *
 * @param buildings about how many it will have
 * @param area the square metres that it will cover
 */
public record Site(Vec place, int buildings, double area, Origin origin) {
  /** Why the site is there. */
  public enum Origin {
    /** Painted in the sketch: it gets a road at any price. */
    DRAWN,
    /** Taken from a real region. */
    KEPT,
    INVENTED,
    /** Nobody lives there; it only gives roads somewhere to go. */
    CROSSROADS
  }

  public double radius() {
    return Math.sqrt(area / Math.PI);
  }

  public Site at(Vec other) {
    return new Site(other, buildings, area, origin);
  }
}
