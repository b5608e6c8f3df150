package org.mapremix.generator.settlements;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Building;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.generator.layout.Clusters;
import org.mapremix.generator.layout.Vec;

/**
 * The settlements that a new part of a map is to have again.
 *
 * @param towns the places of each one's old buildings within the part
 */
@Internal
public record OldTowns(List<List<Vec>> towns) {
  /** A town with so many buildings lasts, whether or not anyone drew it. */
  private static final int LARGE = 300;

  /**
   * Those that go on outside the part, are large, or were drawn.
   *
   * @param drawn 1 on the old sketch's towns, on {@code grid}
   * @param gone 1 where they are painted over
   */
  public static OldTowns lasting(
      Grid grid, List<Building> kept, List<Building> lifted, ByteRaster drawn, ByteRaster gone) {
    Set<Vec> inside = new LinkedHashSet<>(places(grid, lifted, gone));
    List<Vec> all = Stream.concat(inside.stream(), kept.stream().map(MappedPart::middle)).toList();
    return new OldTowns(
        clusters(grid, all).stream()
            .filter(
                town ->
                    town.size() >= LARGE
                        || town.stream()
                            .anyMatch(
                                place -> !inside.contains(place) || marks(grid, drawn, place)))
            .map(town -> town.stream().filter(inside::contains).toList())
            .filter(town -> !town.isEmpty())
            .toList());
  }

  public static OldTowns all(Grid grid, List<Building> lifted, ByteRaster gone) {
    return new OldTowns(clusters(grid, places(grid, lifted, gone)));
  }

  private static List<Vec> places(Grid grid, List<Building> buildings, ByteRaster gone) {
    return buildings.stream()
        .map(MappedPart::middle)
        .filter(place -> !marks(grid, gone, place))
        .toList();
  }

  private static List<List<Vec>> clusters(Grid grid, List<Vec> places) {
    return Clusters.linked(
        places, Clusters.NEIGHBOURLY, Math.max(grid.widthMetres(), grid.heightMetres()));
  }

  private static boolean marks(Grid grid, ByteRaster mask, Vec place) {
    return mask.clamped((int) (place.x() / grid.cell()), (int) (place.y() / grid.cell())) != 0;
  }
}
