package org.mapremix.ingest.osm;

import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.crs.Bounds;

/** Gathers the box around a file's nodes, and the union of the bounds that it declares. */
final class Extent implements OsmListener {
  private final Envelope nodes = new Envelope();
  private Optional<Bounds> declared = Optional.empty();

  @Override
  public void bounds(Bounds box) {
    if (box.west() < box.east() && box.south() < box.north()) {
      declared = Optional.of(declared.map(box::union).orElse(box));
    }
  }

  @Override
  public void node(long id, double lon, double lat) {
    nodes.expandToInclude(lon, lat);
  }

  Optional<Bounds> ofNodes() {
    return nodes.isNull() ? Optional.empty() : Optional.of(Bounds.of(nodes));
  }

  Optional<Bounds> declared() {
    return declared;
  }
}
