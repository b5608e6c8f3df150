package org.mapremix.ingest.osm;

import java.nio.file.Path;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.crs.Bounds;

/**
 * What an OSM file holds. Counts are of distinct ways that have the key, with any value.
 *
 * @param bbox the box around all locations in the file; empty if it has none
 * @param declared the union of the bounds in the file's header
 */
public record OsmSummary(
    long highways,
    long waterways,
    long buildings,
    Optional<Bounds> bbox,
    Optional<Bounds> declared) {
  /** Whether the file starts like PBF, XML or Overpass JSON. */
  public static boolean recognises(Path file) {
    try {
      requireOsm(file);
      return true;
    } catch (BadInputException other) {
      return false;
    }
  }

  /** Refuses, from its start alone, a file of another kind. */
  @Internal
  public static void requireOsm(Path file) {
    OsmFile.open(file);
  }

  public static OsmSummary of(Path file) {
    Extent extent = new Extent();
    IdSet highways = new IdSet();
    IdSet waterways = new IdSet();
    IdSet buildings = new IdSet();
    OsmFile.open(file)
        .scan(
            new OsmListener() {
              @Override
              public void bounds(Bounds box) {
                extent.bounds(box);
              }

              @Override
              public void node(long id, double lon, double lat) {
                extent.node(id, lon, lat);
              }

              @Override
              public void way(OsmWay way) {
                count(way, "highway", highways);
                count(way, "waterway", waterways);
                count(way, "building", buildings);
              }
            });
    return new OsmSummary(
        highways.size(), waterways.size(), buildings.size(), extent.ofNodes(), extent.declared());
  }

  private static void count(OsmWay way, String key, IdSet ids) {
    if (way.tags().has(key)) {
      ids.add(way.id());
    }
  }
}
