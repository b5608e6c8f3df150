package org.mapremix.generator.edit;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Water;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.scene.Ground;

/** Settles which buildings stand where old and new meet. */
@Internal
public final class Clearing {
  /** Metres that a wall may reach over the edge of a road or a river, as mapped ones often do. */
  private static final double OVERHANG = 1;

  private Clearing() {}

  /** The buildings that are clear of these roads, and of the ground's rivers and water. */
  public static List<Building> clearOf(List<Building> buildings, List<Road> roads, Ground ground) {
    STRtree ways = new STRtree();
    roads.stream()
        .filter(road -> !road.tunnel())
        .forEach(road -> add(ways, road.line(), road.width()));
    ground.rivers().forEach(river -> add(ways, river.line(), river.width()));
    Level cells = Level.of(ground.grid());
    return buildings.stream()
        .filter(
            building -> {
              Coordinate middle = building.footprint().getEnvelopeInternal().centre();
              return ground.water().values()[cells.cellAt(middle.x, middle.y)] == Water.LAND
                  && isClear(building, ways);
            })
        .toList();
  }

  /** The buildings that touch none of the {@code others}. */
  public static List<Building> apartFrom(List<Building> buildings, List<Building> others) {
    STRtree taken = new STRtree();
    others.forEach(other -> add(taken, other.footprint(), 0));
    return buildings.stream().filter(building -> isClear(building, taken)).toList();
  }

  private record Obstacle(Geometry shape, double margin) {}

  private static void add(STRtree tree, Geometry shape, double width) {
    Obstacle obstacle = new Obstacle(shape, Math.max(0, width / 2 - OVERHANG));
    Envelope box = new Envelope(shape.getEnvelopeInternal());
    box.expandBy(obstacle.margin());
    tree.insert(box, obstacle);
  }

  private static boolean isClear(Building building, STRtree tree) {
    List<?> near = tree.query(building.footprint().getEnvelopeInternal());
    return near.stream()
        .map(Obstacle.class::cast)
        .noneMatch(
            obstacle -> obstacle.shape().isWithinDistance(building.footprint(), obstacle.margin()));
  }
}
