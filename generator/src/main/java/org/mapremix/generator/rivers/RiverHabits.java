package org.mapremix.generator.rivers;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.map.GeoMap;

/**
 * How much water a style's real regions have.
 *
 * @param density km of watercourse per km² of mapped land
 * @param lakeShare share of the mapped land that is lake
 */
public record RiverHabits(double density, double lakeShare) {
  public static RiverHabits learn(List<GeoMap> regions) {
    double metres = 0;
    double land = 0;
    double lakes = 0;
    for (GeoMap region : regions) {
      double cell = region.grid().cell();
      ByteRaster water = region.water();
      ByteRaster mapped =
          region.mapped().orElse(ByteRaster.of(water.width(), water.height(), (x, y) -> 1));
      for (int i = 0; i < water.values().length; i++) {
        land += mapped.values()[i] != 0 && water.values()[i] != Water.SEA ? cell * cell : 0;
        lakes += mapped.values()[i] != 0 && water.values()[i] == Water.LAKE ? cell * cell : 0;
      }
      for (River river : region.features().rivers()) {
        Coordinate middle = river.line().getCoordinateN(river.line().getNumPoints() / 2);
        metres +=
            mapped.clamped((int) (middle.x / cell), (int) (middle.y / cell)) != 0
                ? river.line().getLength()
                : 0;
      }
    }
    return new RiverHabits(1000 * metres / Math.max(1, land), lakes / Math.max(1, land));
  }
}
