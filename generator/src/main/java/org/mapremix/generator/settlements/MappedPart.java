package org.mapremix.generator.settlements;

import java.util.List;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Water;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.layout.Vec;

/** The part of a region for which its OSM extract has data. */
record MappedPart(GeoMap region) {
  /** Smaller footprints, in square metres, are taken for kiosks or mapping errors and left out. */
  private static final double SMALLEST_FOOTPRINT = 8;

  static Vec middle(Building building) {
    return Vec.of(building.footprint().getEnvelopeInternal().centre());
  }

  double extent() {
    return Math.max(region.grid().widthMetres(), region.grid().heightMetres());
  }

  boolean holds(int column, int row) {
    return region.mapped().map(mapped -> mapped.get(column, row) != 0).orElse(true);
  }

  boolean holds(Vec place) {
    int column = (int) Math.floor(place.x() / region.grid().cell());
    int row = (int) Math.floor(place.y() / region.grid().cell());
    return column >= 0
        && row >= 0
        && column < region.grid().width()
        && row < region.grid().height()
        && holds(column, row);
  }

  List<Building> buildings() {
    return region.features().buildings().stream()
        .filter(b -> b.footprint().getArea() >= SMALLEST_FOOTPRINT && holds(middle(b)))
        .toList();
  }

  double landKm2() {
    long cells = 0;
    for (int row = 0; row < region.grid().height(); row++) {
      for (int column = 0; column < region.grid().width(); column++) {
        cells += holds(column, row) && region.water().get(column, row) == Water.LAND ? 1 : 0;
      }
    }
    return cells * region.grid().cell() * region.grid().cell() / 1e6;
  }
}
