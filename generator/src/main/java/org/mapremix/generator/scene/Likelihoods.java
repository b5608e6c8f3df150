package org.mapremix.generator.scene;

import java.util.List;
import org.mapremix.core.feature.Road;
import org.mapremix.core.grid.Raster;

/**
 * What the networks think likely. Each raster lies on the ground's grid and holds the expected
 * share, 0 to 1, of the land about a cell that has the feature. Roads count as strips 30 m wide.
 */
public interface Likelihoods {
  /** Buildings, judged from terrain and water alone. */
  Raster settlements(Ground ground);

  Raster roads(Ground ground);

  /** Buildings, given the roads and streets. */
  Raster buildings(Ground ground, List<Road> roads);
}
