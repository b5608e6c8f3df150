package org.mapremix.jobs.order;

import java.util.List;
import java.util.Optional;

/**
 * A region from real data. Files are named relative to the job's uploads.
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
    implements Order {}
