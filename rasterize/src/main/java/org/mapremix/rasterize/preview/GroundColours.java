package org.mapremix.rasterize.preview;

import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/** The colour of each cell for a 3D view: the map's texture, else the shaded map's unlit tint. */
public final class GroundColours {
  private static final int NO_DATA = 0x000000;
  private static final int UNDER_WATER = 0x6f9fbf;

  private GroundColours() {}

  public static Colours of(GeoMap map) {
    Tints tints = new Tints(Palette.of(map.info()), Landscape.of(map));
    return Colours.of(
        map.grid().width(),
        map.grid().height(),
        (x, y) -> {
          int colour = map.texture().isPresent() ? map.texture().get().get(x, y) : NO_DATA;
          return colour != NO_DATA ? colour : tint(map, tints, x, y);
        });
  }

  private static int tint(GeoMap map, Tints tints, int x, int y) {
    if (map.water().get(x, y) != Water.LAND) {
      return UNDER_WATER;
    }
    Raster height = map.height();
    double east = height.clamped(x + 1, y) - height.clamped(x - 1, y);
    double south = height.clamped(x, y + 1) - height.clamped(x, y - 1);
    return tints.at(
        height.get(x, y),
        Math.sqrt(east * east + south * south) / (2 * map.grid().cell()),
        map.cover().isPresent() ? Cover.of(map.cover().get().get(x, y)) : Cover.NONE);
  }
}
