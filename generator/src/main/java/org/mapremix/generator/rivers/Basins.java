package org.mapremix.generator.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;

/**
 * Lakes on the finished ground: new ones where a low sill would hold water back, and one level for
 * each.
 */
final class Basins {
  // A new lake covers at least this many square metres and this many cells, and at most so many
  // times that. The upper limit also bounds the search behind each sill.
  private static final double LEAST_AREA = 20_000;
  private static final int LEAST_CELLS = 16;
  private static final int MOST_OVER_LEAST = 100;

  // The km² that a stream drains where it may be held back.
  private static final double LEAST_STREAM = 0.5;
  private static final double MOST_STREAM = 60;

  /** Places looked at, as a share of such streams' cells. */
  private static final double SITES = 0.1;

  // Metres of the highest sill. Each is at least this share of that, and chance adds up to the
  // rest.
  private static final double SILL = 9;
  private static final double LOWEST_SILL = 0.2;
  private static final double SILL_RANGE = 0.8;

  /** The most cells of a lake's shore that may lie below its level. More would take a long dam. */
  private static final int SILL_CELLS = 9;

  /** A lake needs this share of its cells away from the shore, or it is only a wide stream. */
  private static final double OPEN_WATER = 0.2;

  /** No lake takes more than this share of all the water that is added. */
  private static final double LARGEST = 0.3;

  private record Basin(Set<Integer> cells, float level) {}

  private Basins() {}

  /** Floods the broadest basins, in place, until they would cover {@code share} of the land. */
  static void flood(Ground ground, Drainage drainage, Courses courses, double share, Dice dice) {
    Grid grid = ground.grid();
    double km2 = Math.pow(grid.cell() / 1000, 2);
    double least = Math.max(LEAST_CELLS, LEAST_AREA / 1e6 / km2);
    double room = share * ground.water().count(kind -> kind != Water.SEA);
    double most = Math.min(LARGEST * room, MOST_OVER_LEAST * least);
    List<Basin> basins =
        IntStream.range(0, grid.cells())
            .parallel()
            .filter(
                cell ->
                    km2 * drainage.area().values()[cell] >= LEAST_STREAM
                        && km2 * drainage.area().values()[cell] <= MOST_STREAM
                        && dice.uniform(cell, 0) < SITES)
            .mapToObj(
                cell ->
                    behind(
                        cell,
                        (float) (SILL * (LOWEST_SILL + SILL_RANGE * dice.uniform(cell, 1))),
                        ground,
                        drainage,
                        most))
            .filter(
                basin ->
                    basin.cells.size() >= least
                        && basin.cells.size() <= most
                        && holdsWater(basin, ground))
            .sorted(
                Comparator.comparingDouble(
                    basin -> -basin.cells.size() * dice.uniform(basin.cells.iterator().next(), 2)))
            .toList();
    for (Basin basin : basins) {
      boolean free =
          rim(basin, grid)
              .allMatch(
                  cell ->
                      ground.water().values()[cell] == Water.LAND
                          && courses.forced()[cell] == Courses.FREE);
      if (free && basin.cells.size() <= room) {
        room -= basin.cells.size();
        for (int cell : basin.cells) {
          ground.water().values()[cell] = Water.LAKE;
          ground.height().values()[cell] = basin.level;
        }
      }
    }
  }

  /**
   * The cells upstream of {@code outlet} that a sill there would flood; the search gives up past
   * {@code most}.
   */
  private static Basin behind(
      int outlet, float sill, Ground ground, Drainage drainage, double most) {
    float[] height = ground.height().values();
    float level = height[outlet] + sill;
    List<Integer> cells = new ArrayList<>(List.of(outlet));
    for (int i = 0; i < cells.size() && cells.size() <= most; i++) {
      int cell = cells.get(i);
      Patches.forNeighbours(
          cell,
          ground.grid().width(),
          ground.grid().height(),
          near -> {
            if (near != cell && drainage.receiver()[near] == cell && height[near] < level) {
              cells.add(near);
            }
          });
    }
    return new Basin(new LinkedHashSet<>(cells), level);
  }

  private static boolean holdsWater(Basin basin, Ground ground) {
    long sill =
        rim(basin, ground.grid())
            .filter(cell -> ground.height().values()[cell] < basin.level)
            .filter(cell -> !basin.cells.contains(cell))
            .distinct()
            .count();
    if (sill > SILL_CELLS) {
      return false;
    }
    Set<Integer> shore =
        rim(basin, ground.grid())
            .filter(cell -> !basin.cells.contains(cell))
            .boxed()
            .collect(Collectors.toSet());
    long open =
        basin.cells.stream()
            .filter(cell -> around(cell, ground.grid()).noneMatch(shore::contains))
            .count();
    return open >= OPEN_WATER * basin.cells.size();
  }

  /** The basin's cells and those that touch them, with repeats. */
  private static IntStream rim(Basin basin, Grid grid) {
    return basin.cells.stream().flatMapToInt(cell -> around(cell, grid));
  }

  private static IntStream around(int cell, Grid grid) {
    IntStream.Builder cells = IntStream.builder();
    Patches.forNeighbours(cell, grid.width(), grid.height(), cells);
    return cells.build();
  }

  /**
   * Lowers each lake to its lowest cell, and raises any shore that would lie under it; in place.
   */
  static void level(Ground ground, boolean[] river) {
    float[] height = ground.height().values();
    byte[] water = ground.water().values();
    for (int[] lake :
        Patches.of(ground.grid().width(), ground.grid().height(), i -> water[i] == Water.LAKE)) {
      float level = (float) Arrays.stream(lake).mapToDouble(i -> height[i]).min().orElseThrow();
      for (int cell : lake) {
        Patches.forNeighbours(
            cell,
            ground.grid().width(),
            ground.grid().height(),
            near -> {
              if (water[near] == Water.LAKE) {
                height[near] = level;
              } else if (water[near] == Water.LAND && !river[near]) {
                height[near] = Math.max(height[near], level + Waters.DRY);
              }
            });
      }
    }
  }
}
