package org.mapremix.rasterize.export.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/** Leads a path from each door to its road, where that is near and nothing is in the way. */
final class Footpaths {
  // In metres.
  private static final double WIDTH = 1.2;
  private static final double LONGEST = 28;

  /** A path runs straight out of the door for this many cells, which are partly the house's. */
  private static final double PORCH = 0.75;

  private static final double STEEPEST = 0.35;
  private static final int HALF = 128;

  private final GeoMap map;
  private final Grid grid;
  private final BitSet trunks = new BitSet();

  private Footpaths(GeoMap map) {
    this.map = map;
    grid = map.grid();
    map.features().trees().forEach(tree -> trunks.set(cell(new Coordinate(tree.x(), tree.y()))));
  }

  static List<Geometry> of(GeoMap map) {
    Footpaths paths = new Footpaths(map);
    HousePlanner planner = new HousePlanner(map, Heights.of(map));
    List<Geometry> outlines = new ArrayList<>();
    for (Building building : map.features().buildings()) {
      for (House house : planner.plan(building).stream().toList()) {
        Coordinate door = house.door();
        Coordinate porch =
            Vector2D.create(house.front().p0, house.front().p1)
                .normalize()
                .rotateByQuarterCircle(1)
                .multiply(Math.max(WIDTH, PORCH * map.grid().cell()))
                .translate(door);
        planner
            .nearestRoad(porch)
            .filter(road -> paths.isClear(Shapes.line(List.of(porch, road))))
            .ifPresent(
                road -> outlines.add(Shapes.line(List.of(door, porch, road)).buffer(WIDTH / 2, 1)));
      }
    }
    return outlines;
  }

  private boolean isClear(LineString way) {
    Heights ground = Heights.of(map);
    double climb = ground.at(way.getCoordinateN(0)) - ground.at(way.getCoordinateN(1));
    if (way.getLength() > LONGEST || Math.abs(climb) > STEEPEST * way.getLength()) {
      return false;
    }
    for (Coordinate point : Lines.stations(way, grid.cell() / 2)) {
      int cell = cell(point);
      if (trunks.get(cell)
          || map.water().values()[cell] != Water.LAND
          || map.coverage().rivers().values()[cell] != 0
          || Byte.toUnsignedInt(map.coverage().buildings().values()[cell]) > HALF) {
        return false;
      }
    }
    return true;
  }

  private int cell(Coordinate point) {
    int column = (int) Math.max(0, Math.min(grid.width() - 1, point.x / grid.cell()));
    int row = (int) Math.max(0, Math.min(grid.height() - 1, point.y / grid.cell()));
    return row * grid.width() + column;
  }
}
