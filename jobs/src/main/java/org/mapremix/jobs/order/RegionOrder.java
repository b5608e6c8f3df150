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
 */
public record RegionOrder(
    List<String> dems,
    Optional<String> osm,
    Optional<String> imagery,
    Optional<String> bbox,
    double cell,
    Optional<String> crs,
    List<String> attribution)
    implements Order {
  @Override
  public void check() {
    OptionRules.regionCell(cell);
    bbox.ifPresent(Bounds::parse);
    crs.ifPresent(Crs::parse);
  }

  @Override
  public List<String> files() {
    return Stream.of(dems.stream(), osm.stream(), imagery.stream()).flatMap(some -> some).toList();
  }
}
