package org.mapremix.core.map;

import java.util.List;
import java.util.Map;

/**
 * Where a map came from.
 *
 * @param attribution credits for the data behind it
 * @param details all that is needed to make it again, as JSON values; they are top-level keys of
 *     {@code map.json}
 */
public record MapInfo(List<String> attribution, Map<String, Object> details) {
  /** Key of a region's source DEM's cell size in metres: anything finer is interpolated. */
  public static final String DEM_CELL = "demCell";

  /** Key of the pixel size on the ground, in metres, of the imagery in a region's texture. */
  public static final String IMAGERY_CELL = "imageryCell";
}
