package org.mapremix.generator.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;

/**
 * Plants a map's trees by rules. Each square of a lattice that is fixed in the CRS offers one spot,
 * and the land within {@link #REACH} of the spot decides what grows there. So windows that overlap
 * by that much agree.
 */
@Internal
public final class Trees {
  /** Metres. */
  public static final double REACH = 20;

  /** Metres a side of the lattices' squares, and the share of a side that a spot may lie in. */
  private static final double SPACING = 6;

  private static final double HEDGE_SPACING = 3.5;
  private static final double JITTER = 0.8;

  // The shares of the spots that have a tree. At 1 there are 278 in a hectare.
  private static final double IN_FOREST = 0.88;
  private static final double ON_BANK = 0.55;
  private static final double IN_GARDEN = 0.075;
  private static final double IN_SCRUB = 0.06;
  private static final double ALONE = 0.002;

  /** The share of a forest's trees that is left at and above the tree line, as shrubs. */
  private static final double AT_TREE_LINE = 0.4;

  /** Metres from the water within which a spot is on the bank. */
  private static final double BANK = 7;

  /** Banks are wooded and bare by turns, over about this many metres. */
  private static final double THICKET = 70;

  /** Metres across a stand, in which trees are of like kind and age. */
  private static final double STAND = 130;

  /** The share of the edges between parcels that have a hedge. */
  private static final double HEDGED = 0.25;

  // The least metres from a trunk to a road, a wall and water.
  private static final double OFF_ROAD = 1.5;
  private static final double OFF_WALL = 2.5;
  private static final double OFF_WATER = 1;

  /** The rise over run from which nothing takes root. */
  private static final double CLIFF = 1.5;

  /** Banks less than these metres above the sea are taken to be its coast. */
  private static final double COAST = 4;

  /** A spot, with the column and row of its square, which pick its random numbers. */
  private record Spot(Vec place, int column, int row, Dice dice) {
    double luck(int purpose) {
      return dice.fork(purpose).uniform(column, row);
    }
  }

  private final Grid grid;
  private final Raster height;
  private final LandCover cover;
  private final Flora flora;
  private final Obstacles obstacles;
  private final Dice dice;
  private final List<Tree> trees = new ArrayList<>();

  private Trees(GeoMap map, LandCover cover, Climate climate, Dice dice) {
    grid = map.grid();
    height = map.height();
    this.cover = cover;
    this.dice = dice;
    flora = new Flora(climate);
    obstacles = new Obstacles(map);
  }

  /** The trees on the map's grid. {@code cover} lies on that grid; hedges follow its parcels. */
  public static List<Tree> plant(GeoMap map, LandCover cover, Climate climate, Dice dice) {
    Trees planting = new Trees(map, cover, climate, dice);
    planting.forSpots(SPACING, JITTER, dice.fork("spots"), planting::plantWild);
    planting.forSpots(HEDGE_SPACING, 0, dice.fork("hedges"), planting::plantHedge);
    return List.copyOf(planting.trees);
  }

  private void forSpots(double spacing, double jitter, Dice own, Consumer<Spot> visit) {
    Dice east = own.fork("east");
    Dice north = own.fork("north");
    int left = (int) Math.floor(grid.west() / spacing);
    int right = (int) Math.floor((grid.west() + grid.widthMetres()) / spacing);
    int bottom = (int) Math.floor((grid.north() - grid.heightMetres()) / spacing);
    for (int row = (int) Math.floor(grid.north() / spacing); row >= bottom; row--) {
      for (int column = left; column <= right; column++) {
        // Not a half, which would put spots on the very sides of cells.
        double across = 0.5013 + jitter * (east.uniform(column, row) - 0.5);
        double up = 0.5013 + jitter * (north.uniform(column, row) - 0.5);
        Vec place =
            new Vec((column + across) * spacing - grid.west(), grid.north() - (row + up) * spacing);
        if (isOnMap(place)) {
          visit.accept(new Spot(place, column, row, own));
        }
      }
    }
  }

  private void plantWild(Spot spot) {
    Vec place = spot.place();
    Cover ground = Cover.of(at(cover.classes(), place));
    double vigour = flora.vigour(altitude(place));
    double luck = spot.luck(0);
    if (ground == Cover.FOREST) {
      if (luck < IN_FOREST * (AT_TREE_LINE + (1 - AT_TREE_LINE) * vigour)) {
        grow(spot, Habitat.FOREST);
      }
      return;
    }
    if (ground == Cover.WATER || ground == Cover.SNOW || luck >= ON_BANK * vigour) {
      return;
    }
    boolean shore = obstacles.toShore(place) < BANK;
    if (shore || obstacles.toRiver(place) < BANK) {
      double wooded = 0.5 + 1.5 * noise("thickets", place, THICKET);
      if (luck < ON_BANK * vigour * wooded && ground != Cover.ROCK) {
        grow(spot, shore && altitude(place) < COAST ? Habitat.COAST : Habitat.BANK);
      }
    } else if (ground == Cover.BUILT_UP) {
      if (luck < IN_GARDEN * vigour) {
        grow(spot, Habitat.GARDEN);
      }
    } else if (ground == Cover.SCRUB) {
      if (luck < IN_SCRUB * vigour * (1 + 2 * noise("thickets", place, THICKET))) {
        grow(spot, Habitat.OPEN);
      }
    } else if ((ground == Cover.MEADOW || ground == Cover.NONE) && luck < ALONE * vigour) {
      grow(spot, Habitat.OPEN);
    }
  }

  /** Plants where the edge of a parcel crosses the way to the next spot east or south. */
  private void plantHedge(Spot spot) {
    Vec place = spot.place();
    int own = parcel(place);
    for (Vec step : List.of(new Vec(HEDGE_SPACING, 0), new Vec(0, HEDGE_SPACING))) {
      Vec next = place.plus(step, 1);
      int other = own < 0 || !isOnMap(next) ? -1 : parcel(next);
      if (other >= 0
          && other != own
          && dice.fork("hedged").uniform(Math.min(own, other), Math.max(own, other))
              < HEDGED * flora.vigour(altitude(place))) {
        double share = parcel(place.plus(step, 0.5)) == own ? 0.75 : 0.25;
        grow(
            new Spot(place.plus(step, share), spot.column(), spot.row(), spot.dice()),
            Habitat.HEDGE);
        return;
      }
    }
  }

  /** A number that the cells of one field or meadow share; -1 elsewhere. */
  private int parcel(Vec place) {
    int code = at(cover.classes(), place);
    return code == Cover.FARMLAND.code() || code == Cover.MEADOW.code()
        ? 256 * code + at(cover.variety(), place)
        : -1;
  }

  private void grow(Spot spot, Habitat habitat) {
    Vec place = spot.place();
    double toWall = obstacles.toWall(place);
    double toRoad = obstacles.toRoad(place);
    if (toWall < Math.max(OFF_WALL, grid.cell())
        || toRoad < OFF_ROAD
        || Math.min(obstacles.toRiver(place), obstacles.toShore(place)) < OFF_WATER
        || slope(place) > CLIFF) {
      return;
    }
    boolean forest = habitat == Habitat.FOREST;
    double altitude = altitude(place);
    double own = spot.luck(1);
    double mix = forest ? 0.5 + 0.7 * noise("kinds", place, STAND) + 0.4 * (own - 0.5) : own;
    TreeKind kind = flora.kind(habitat, altitude, Math.max(0, Math.min(1, mix)));
    double age =
        forest ? 0.85 + 0.25 * noise("ages", place, STAND) : habitat == Habitat.GARDEN ? 0.42 : 0.6;
    double growth = kind == TreeKind.SHRUB ? 0.9 : age * (0.35 + 0.65 * flora.vigour(altitude));
    double tall = flora.height(kind) * growth * (0.75 + 0.5 * spot.luck(2));
    // Young trees, and those with light on all sides, are broad for their height.
    double radius = Flora.spread(kind) * Math.sqrt(tall * flora.height(kind));
    // Crowns stop at walls, and bushes at the roadside.
    double room =
        Math.min(toWall, kind == TreeKind.SHRUB || kind == TreeKind.CONIFER ? toRoad : toWall);
    double fit = Math.min(1, room / radius);
    trees.add(new Tree(place.x(), place.y(), tall * Math.sqrt(fit), radius * fit, kind));
  }

  private boolean isOnMap(Vec place) {
    return place.x() >= 0
        && place.y() >= 0
        && place.x() < grid.widthMetres()
        && place.y() < grid.heightMetres();
  }

  private int at(ByteRaster raster, Vec place) {
    return raster.clamped((int) (place.x() / grid.cell()), (int) (place.y() / grid.cell()));
  }

  private double altitude(Vec place) {
    return height.sample(place.x() / grid.cell(), place.y() / grid.cell());
  }

  private double slope(Vec place) {
    Vec east = new Vec(SPACING / 2, 0);
    Vec south = east.normal();
    return new Vec(
                altitude(place.plus(east, 1)) - altitude(place.minus(east)),
                altitude(place.plus(south, 1)) - altitude(place.minus(south)))
            .length()
        / SPACING;
  }

  /** Within about ±1, and changing over {@code metres}. */
  private double noise(String purpose, Vec place, double metres) {
    return dice.fork(purpose)
        .smooth((grid.west() + place.x()) / metres, (grid.north() - place.y()) / metres);
  }
}
