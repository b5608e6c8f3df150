package org.mapremix.jobs.order;

import java.util.Optional;

/** A new map that is made from another one, its parent, which stays as it is. */
public sealed interface VersionOrder extends Order permits EditOrder, ZoomOrder {
  /** The folder of a map or a region, or in the service the id of the job that made it. */
  String map();

  /** If empty, the map's own; for a region, the built-in one that is nearest in relief. */
  Optional<StyleChoice> style();

  /** A pix2pix model's file; if empty, the built-in one. */
  Optional<String> texture();
}
