package org.mapremix.generator.gan;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/** What the critic of colour sees: height above the square's mean, red, green and blue. */
record Tints(List<Raster> planes) implements Sight {
  /** Heights whose mean slope is 1 deviate by about this much. */
  private static final double HEIGHT_SPREAD = 6;

  /** Cells that are averaged into one for it, each way. */
  static final int SHRINKING = 2;

  /** A generator's colours, less what is too fine for the critic to have seen: mostly stripes. */
  static Raster asJudged(Raster band) {
    return Resampling.enlarge(
        Resampling.shrink(band, SHRINKING), SHRINKING, band.width(), band.height());
  }

  static Tints of(List<Raster> bands) {
    List<Raster> planes = new ArrayList<>(bands);
    double mean = bands.get(0).mean();
    planes.set(0, bands.get(0).map(height -> (height - mean) / HEIGHT_SPREAD));
    return new Tints(planes);
  }

  /** Colour must fit the land, and not the land the colour, so heights get no gradient. */
  @Override
  public List<Raster> back(List<Raster> atPlanes) {
    List<Raster> atBands = new ArrayList<>(atPlanes);
    atBands.set(0, atPlanes.get(0).map(unused -> 0));
    return atBands;
  }
}
