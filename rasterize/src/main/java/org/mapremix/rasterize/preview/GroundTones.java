package org.mapremix.rasterize.preview;

import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.map.GeoMap;

/** The tints and the light of a map's ground, which its preview and its sheets share. */
@Internal
public final class GroundTones {
  private final Landscape land;
  private final Tints tints;
  private final Shading shading;

  public GroundTones(GeoMap map) {
    land = Landscape.of(map);
    tints = new Tints(Palette.of(map.info()), land);
    shading = new Shading(land);
  }

  /** The rise over run that a seventh of the land exceeds. */
  public double steep() {
    return land.steep();
  }

  /** Of bare, unlit ground, as 0xRRGGBB; {@code slope} is rise over run. */
  public int tint(double metres, double slope) {
    return tints.at(metres, slope, Cover.NONE);
  }

  /** 0 on level ground, and down to about -1 in shadow. The slopes are rise over run. */
  public double light(double east, double south, double prominence) {
    return shading.light(east, south, prominence);
  }
}
