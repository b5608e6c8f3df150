package org.mapremix.generator.gan;

import java.util.List;
import org.mapremix.core.grid.Raster;

/** What a critic sees of one square: planes that were computed from its bands. */
interface Sight {
  List<Raster> planes();

  /** Turns gradients at the planes into those at the first bands. */
  List<Raster> back(List<Raster> atPlanes);
}
