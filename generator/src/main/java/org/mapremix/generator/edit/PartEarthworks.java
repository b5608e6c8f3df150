package org.mapremix.generator.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.earthworks.Earthworks;
import org.mapremix.generator.scene.Groups;
import org.mapremix.generator.scene.Infill;
import org.mapremix.rasterize.region.MapAssembler;

/** Shapes a part's ground for its features, and leaves the old land, which is shaped already. */
@Internal
public final class PartEarthworks {
  /** Cells over which the shaping sets in. */
  private static final double FADE = 6;

  /** Metres round new features in which ground that otherwise stays is shaped. */
  private static final double SLOPES = 30;

  private PartEarthworks() {}

  /**
   * @param made the window, whose rivers and roads begin with those that are kept
   * @param newGround whether all the part's ground is new
   */
  public static GeoMap of(Cutout cutout, GeoMap made, boolean newGround) {
    Grid grid = made.grid();
    Raster room = cutout.surroundings().room();
    if (!newGround) {
      room =
          Blend.roundChanges(cutout, made)
              .combine(room, (near, free) -> Math.min(free, near + SLOPES / grid.cell()));
    }
    Raster share = room.map(cells -> Infill.ramp(cells / FADE));
    Features features = made.features();
    Earthworks shaped = Earthworks.of(grid, made.height(), made.water(), features);
    ByteRaster water =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (x, y) -> (share.get(x, y) > 0.5 ? shaped.water() : made.water()).get(x, y));
    Raster height =
        Raster.of(
            grid.width(),
            grid.height(),
            (x, y) -> {
              boolean wet =
                  made.water().get(x, y) != Water.LAND || shaped.water().get(x, y) != Water.LAND;
              double own = !wet ? share.get(x, y) : share.get(x, y) > 0.5 ? 1 : 0;
              return (1 - own) * made.height().get(x, y) + own * shaped.height().get(x, y);
            });
    List<River> rivers = afterKept(cutout.rivers().kept(), shaped.features().rivers());
    keepAboveOutlets(
        rivers.subList(cutout.rivers().kept().size(), rivers.size()), cutout, made, height);
    return MapAssembler.assemble(
        grid,
        made.info(),
        height,
        water,
        features
            .withRivers(rivers)
            .withRoads(afterKept(cutout.roads().kept(), shaped.features().roads())));
  }

  /** An old bed has been dug once. A new one that leads to it must not be dug below it. */
  private static void keepAboveOutlets(
      List<River> rivers, Cutout cutout, GeoMap made, Raster height) {
    double cell = made.grid().cell();
    Map<Coordinate, Integer> systems = Groups.byPoint(rivers.stream().map(River::line).toList());
    Set<Coordinate> old = new HashSet<>();
    cutout.rivers().kept().forEach(river -> old.addAll(List.of(river.line().getCoordinates())));
    Map<Integer, Float> floors = new HashMap<>();
    for (River river : rivers) {
      Coordinate end = river.line().getEndPoint().getCoordinate();
      if (old.contains(end)) {
        floors.merge(systems.get(end), made.height().sample(end.x / cell, end.y / cell), Math::min);
      }
    }
    for (River river : rivers) {
      Float floor = floors.get(systems.get(river.line().getCoordinateN(0)));
      if (floor == null) {
        continue;
      }
      int reach = (int) Math.ceil(river.width() / cell) + 1;
      for (Coordinate point : Densifier.densify(river.line(), cell * reach / 2).getCoordinates()) {
        int column = (int) (point.x / cell);
        int row = (int) (point.y / cell);
        for (int y = Math.max(0, row - reach); y <= row + reach && y < height.height(); y++) {
          for (int x = Math.max(0, column - reach);
              x <= column + reach && x < height.width();
              x++) {
            height.set(x, y, Math.max(height.get(x, y), Math.min(floor, made.height().get(x, y))));
          }
        }
      }
    }
  }

  /** The kept lines as they were, and then the new ones, whose corners are rounded. */
  private static <T> List<T> afterKept(List<T> kept, List<T> rounded) {
    return Stream.concat(kept.stream(), rounded.stream().skip(kept.size())).toList();
  }
}
