package org.mapremix.jobs.order;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.OptionRules;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;

/**
 * A region from real data.
 *
 * @param bbox "west,south,east,north" in degrees
 * @param cell metres
 * @param crs the EPSG code, as "EPSG:2154", of elevation files that name none
 * @param seaLevel metres, or "none"; when empty, the sea is found from the data
 * @param fitCell whether a small area of a fine DEM gets a cell near the DEM's own instead
 */
public record RegionOrder(
    List<String> dems,
    Optional<String> osm,
    Optional<String> imagery,
    Optional<String> bbox,
    double cell,
    Optional<String> crs,
    List<String> attribution,
    Optional<String> seaLevel,
    boolean fitCell)
    implements Order {
  /** With exactly this cell, and the sea found from the data. */
  public RegionOrder(
      List<String> dems,
      Optional<String> osm,
      Optional<String> imagery,
      Optional<String> bbox,
      double cell,
      Optional<String> crs,
      List<String> attribution) {
    this(dems, osm, imagery, bbox, cell, crs, attribution, Optional.empty(), false);
  }

  @Override
  public void check() {
    OptionRules.regionCell(cell);
    bbox.ifPresent(Bounds::parse);
    seaLevel.ifPresent(OptionRules::regionSeaLevel);
    crs.ifPresent(Crs::parse);
  }

  @Override
  public List<String> files() {
    return Stream.of(dems.stream(), osm.stream(), imagery.stream()).flatMap(some -> some).toList();
  }
}
