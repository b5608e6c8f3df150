package org.mapremix.generator.settlements;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Plot;
import org.mapremix.generator.layout.Vec;

/**
 * The ground that a settlement of any size covers.
 *
 * @param corner the north-west corner of {@code shape}
 * @param shape on cells of {@link #CELL} metres: 0 outside, rising to 1 at the centre
 * @param lots the land that is set aside, some of which may lie outside the shape
 */
public record Town(Site site, Vec corner, Raster shape, List<Lot> lots) {
  /** Metres a side of the cells of a town's shape, whatever those of the map are. */
  static final double CELL = 25;

  /** The centrality at which a town ends. It is below that of the rim's cells, which thus count. */
  private static final double OUTSIDE = 0.02;

  // Urbanity grows with the logarithm of a settlement's size, counted in farms of this many
  // buildings, and is full at about this many farms.
  private static final double FARM_BUILDINGS = 3.0;
  private static final int CITY_FARMS = 300;

  // The share of a town's urbanity that its rim has, and what a centrality of 1 adds. They sum to
  // over 1, so that the fully urban core has some width.
  private static final double RIM_URBANITY = 0.1;
  private static final double URBANITY_PER_CENTRALITY = 1.15;

  /** The old centre's share of the radius. */
  private static final double CORE = 0.23;

  public Town(Site site, Vec corner, Raster shape) {
    this(site, corner, shape, List.of());
  }

  Town with(List<Lot> others) {
    return new Town(site, corner, shape, Stream.concat(lots.stream(), others.stream()).toList());
  }

  /** Metres from the site within which the houses of a town stand wall to wall. */
  @Internal
  public double coreRadius() {
    return CORE * site.radius();
  }

  /** Whether a place lies in the old centre, which reaches farther where the town grew first. */
  @Internal
  public boolean isOld(Vec place) {
    return place.distance(site.place()) < 2 * coreRadius() * Math.pow(centrality(place), 2);
  }

  /** The first lot of a use. */
  @Internal
  public Optional<Plot> lot(Lot.Use use) {
    return lots.stream().filter(lot -> lot.use() == use).map(Lot::plot).findFirst();
  }

  /** The lot that a place lies more than {@code margin} metres inside. */
  @Internal
  public Optional<Lot> lotAt(Vec place, double margin) {
    for (Lot lot : lots) {
      if (lot.plot().holds(place, margin)) {
        return Optional.of(lot);
      }
    }
    return Optional.empty();
  }

  /** From 0 outside and at the rim to 1 at the centre. */
  public double centrality(Vec place) {
    return shape.sample((place.x() - corner.x()) / CELL, (place.y() - corner.y()) / CELL);
  }

  public boolean covers(Vec place) {
    return centrality(place) > OUTSIDE;
  }

  /** From near 0 at a farm or at any rim to 1 at the centre of a large town. */
  public double urbanity(Vec place) {
    double rank =
        Math.min(1, Math.log(1 + site.buildings() / FARM_BUILDINGS) / Math.log(CITY_FARMS));
    return rank * Math.min(1, RIM_URBANITY + URBANITY_PER_CENTRALITY * centrality(place));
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
