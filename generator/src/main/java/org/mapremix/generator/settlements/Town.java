package org.mapremix.generator.settlements;

import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Vec;

/**
 * The ground that a settlement of any size covers.
 *
 * @param corner the north-west corner of {@code shape}
 * @param shape on cells of {@link #CELL} metres: 0 outside, rising to 1 at the centre
 */
public record Town(Site site, Vec corner, Raster shape) {
  static final double CELL = 25;

  /** From 0 outside and at the rim to 1 at the centre. */
  public double centrality(Vec place) {
    return shape.sample((place.x() - corner.x()) / CELL, (place.y() - corner.y()) / CELL);
  }

  public boolean covers(Vec place) {
    return centrality(place) > 0.02;
  }

  /** From 0 at a farm or at any rim to 1 at the centre of a large town. */
  public double urbanity(Vec place) {
    double rank = Math.min(1, Math.log(1 + site.buildings() / 3.0) / Math.log(300));
    return rank * Math.min(1, 0.1 + 1.15 * centrality(place));
  }

  /** The middle of a square that holds all of the town. */
  public Vec middle() {
    return corner.plus(new Vec(shape.width(), shape.height()), CELL / 2);
  }

  /** Half the side of the square about {@link #middle}. */
  public double reach() {
    return Math.max(shape.width(), shape.height()) * CELL / 2;
  }
}
