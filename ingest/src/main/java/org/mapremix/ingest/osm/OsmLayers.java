package org.mapremix.ingest.osm;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;

/**
 * What an extract puts on a grid, in map metres and cut at the grid's edge.
 *
 * @param features with lakes, but without the sea; a place's elevation is NaN unless OSM gives it
 * @param coastline pieces in no order; seen on the map, land is on their left
 * @param brokenWays ways on the grid that were split because the file lacks some of their nodes
 * @param openAreas areas on the grid that were left out because their outline does not close
 * @param cutAreas areas that the edge of the extract cuts, and that were closed along it
 */
public record OsmLayers(
    Features features,
    List<Patch> cover,
    List<LineString> coastline,
    int brokenWays,
    int openAreas,
    int cutAreas) {
  /** The layers of a region that has no extract. */
  public static final OsmLayers NONE = new OsmLayers(Features.NONE, List.of(), List.of(), 0, 0);

  /** With no area closed along the edge. */
  public OsmLayers(
      Features features,
      List<Patch> cover,
      List<LineString> coastline,
      int brokenWays,
      int openAreas) {
    this(features, cover, coastline, brokenWays, openAreas, 0);
  }

  /**
   * Land cover wherever a ray crosses the lines of {@code border} an odd number of times. Patches
   * may overlap.
   */
  public record Patch(Geometry border, Cover cover) {}
}
