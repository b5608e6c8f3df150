package org.mapremix.generator.settlements;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.layout.Clusters;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Infill;

/** The settlements and roads that a map is asked to have. */
public final class TownWishes {
  /** Paint is looked at in at most this many spots on a side. */
  private static final int SPOTS = 512;

  /** Patches of paint nearer than this share of the map are one town that a stroke cuts in two. */
  private static final double STROKE = 0.016;

  /** A longer town, in metres or as a share of the map, gets several centres. */
  private static final double LONGEST_TOWN = 3000;

  private static final double LONGEST_SHARE = 0.04;

  /** Mapped land more metres than this from any building is taken as not surveyed for buildings. */
  private static final double SURVEYED = 4000;

  /** Where roofs cover this share of the land about, a kept town is wanted wholly. */
  private static final double BUILT_UP = 0.04;

  private static final ByteRaster NOWHERE = ByteRaster.zeros(1, 1);

  /** A spot belongs to a town when paint covers more than this share of it. */
  private static final double PAINTED = 0.25;

  /**
   * Painted spots this many spots apart are always one patch, which takes in diagonal neighbours.
   */
  private static final double LEAST_HOP = 1.5;

  // A centre may move to better ground by the root of its painted area over the first number, or in
  // a remix by keep cells over the second.
  private static final int PAINTED_LEEWAY_DIVISOR = 5;
  private static final int KEPT_LEEWAY_DIVISOR = 3;

  /**
   * Real roofs are blurred by {@code keep} cells over this, so that only a town's rough shape is
   * kept.
   */
  private static final double KEPT_BLUR_DIVISOR = 4.0;

  /**
   * A wished settlement, with either a painted area or a number of buildings.
   *
   * @param area square metres of paint, or 0
   * @param leeway metres by which its centre may move to better ground
   */
  record Wish(Vec place, double area, int buildings, double leeway) {
    boolean painted() {
      return area > 0;
    }
  }

  private final Grid grid;
  private final List<Wish> towns;
  private final List<LineString> roads;
  private final Raster paint;
  private final ByteRaster settled;
  private final ByteRaster forest;
  private final boolean invites;

  private TownWishes(
      Grid grid,
      List<Wish> towns,
      List<LineString> roads,
      Raster paint,
      ByteRaster settled,
      ByteRaster forest) {
    this(grid, towns, roads, paint, settled, forest, true);
  }

  private TownWishes(
      Grid grid,
      List<Wish> towns,
      List<LineString> roads,
      Raster paint,
      ByteRaster settled,
      ByteRaster forest,
      boolean invites) {
    this.invites = invites;
    this.grid = grid;
    this.towns = towns;
    this.roads = roads;
    this.paint = paint;
    this.settled = settled;
    this.forest = forest;
  }

  /** No wishes: everything is invented. */
  public static TownWishes none(Grid grid) {
    return new TownWishes(grid, List.of(), List.of(), Raster.zeros(1, 1), NOWHERE, NOWHERE);
  }

  /** The towns and roads of a sketch that is stretched over the whole grid. */
  public static TownWishes drawn(Sketch sketch, Grid grid) {
    AffineTransformation toMetres =
        AffineTransformation.scaleInstance(
            grid.widthMetres() / sketch.width(), grid.heightMetres() / sketch.height());
    List<LineString> roads =
        sketch.roads().stream().map(line -> (LineString) toMetres.transform(line)).toList();
    Raster paint =
        Resampling.resize(
            sketch.towns().where(value -> value != 0),
            Math.min(SPOTS, sketch.width()),
            Math.min(SPOTS, sketch.height()));
    return new TownWishes(grid, painted(paint, grid), roads, paint, NOWHERE, sketch.forest());
  }

  /**
   * The settlements of a real region, each of its real size and within about {@code keep} cells of
   * its real place. Where the region has no data on buildings, settlements are invented.
   */
  public static TownWishes kept(GeoMap region, int keep) {
    MappedPart part = new MappedPart(region);
    Grid grid = region.grid();
    List<Vec> buildings = part.buildings().stream().map(MappedPart::middle).toList();
    double scale = keep * grid.cell();
    List<Wish> towns = new ArrayList<>();
    for (List<Vec> cluster : Clusters.linked(buildings, Clusters.NEIGHBOURLY, part.extent())) {
      for (List<Vec> town : Clusters.split(cluster, Math.max(LONGEST_TOWN / 2, 2 * scale))) {
        towns.add(new Wish(Clusters.middle(town), 0, town.size(), scale / KEPT_LEEWAY_DIVISOR));
      }
    }
    ByteRaster roofs = region.coverage().buildings();
    Raster cover = Raster.of(grid.width(), grid.height(), (x, y) -> roofs.get(x, y) / 255.0);
    Raster paint =
        Filters.blur(cover, keep / KEPT_BLUR_DIVISOR).map(share -> Math.min(1, share / BUILT_UP));
    Raster toRoof = DistanceTransform.to(grid.width(), grid.height(), i -> roofs.values()[i] != 0);
    ByteRaster settled =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (x, y) -> part.holds(x, y) && toRoof.get(x, y) * grid.cell() < SURVEYED ? 1 : 0);
    return new TownWishes(grid, List.copyOf(towns), List.of(), paint, settled, NOWHERE);
  }

  /** These and the old towns too, each of its old size and about its old shape. */
  @Internal
  public TownWishes with(OldTowns old) {
    List<Wish> all = new ArrayList<>(towns);
    boolean[] built = new boolean[paint.values().length];
    double spot = grid.widthMetres() / paint.width();
    for (List<Vec> cluster : old.towns()) {
      for (List<Vec> town : Clusters.split(cluster, LONGEST_TOWN / 2)) {
        all.add(new Wish(Clusters.middle(town), 0, town.size(), Clusters.NEIGHBOURLY));
      }
      for (Vec house : cluster) {
        int column = Math.max(0, Math.min(paint.width() - 1, (int) (house.x() / spot)));
        int row =
            Math.max(
                0,
                Math.min(
                    paint.height() - 1, (int) (house.y() / grid.heightMetres() * paint.height())));
        built[row * paint.width() + column] = true;
      }
    }
    Raster wanted =
        DistanceTransform.to(paint.width(), paint.height(), i -> built[i])
            .combine(
                paint,
                (spots, drawn) ->
                    Math.max(drawn, 1 - Infill.ramp(spots * spot / Clusters.NEIGHBOURLY - 0.5)));
    return new TownWishes(grid, all, roads, wanted, settled, forest, invites);
  }

  /** These wishes, with no settlement invented beside them. */
  @Internal
  public TownWishes alone() {
    return new TownWishes(grid, towns, roads, paint, settled, forest, false);
  }

  boolean invites() {
    return invites;
  }

  /** Centre lines of the drawn roads, in map metres. */
  public List<LineString> roads() {
    return roads;
  }

  List<Wish> towns() {
    return towns;
  }

  /** How much a town is wanted at a place, from 0 to 1. */
  double paint(Vec place) {
    return paint.sample(
        place.x() / grid.widthMetres() * paint.width(),
        place.y() / grid.heightMetres() * paint.height());
  }

  /** Whether the wishes already hold all the usual settlements about a place. */
  boolean isSettled(Vec place) {
    return marks(settled, place);
  }

  boolean isForest(Vec place) {
    return marks(forest, place);
  }

  private boolean marks(ByteRaster mask, Vec place) {
    int column = (int) (place.x() / grid.widthMetres() * mask.width());
    int row = (int) (place.y() / grid.heightMetres() * mask.height());
    return mask.clamped(column, row) != 0;
  }

  private static List<Wish> painted(Raster paint, Grid grid) {
    double across = grid.widthMetres() / paint.width();
    double down = grid.heightMetres() / paint.height();
    List<Vec> spots = new ArrayList<>();
    for (int y = 0; y < paint.height(); y++) {
      for (int x = 0; x < paint.width(); x++) {
        if (paint.get(x, y) > PAINTED) {
          spots.add(new Vec((x + 0.5) * across, (y + 0.5) * down));
        }
      }
    }
    double extent = Math.max(grid.widthMetres(), grid.heightMetres());
    double hop = Math.max(STROKE * extent, LEAST_HOP * Math.max(across, down));
    List<Wish> towns = new ArrayList<>();
    for (List<Vec> patch : Clusters.linked(spots, hop, extent)) {
      for (List<Vec> town :
          Clusters.splitRoundCore(patch, Math.max(LONGEST_TOWN, LONGEST_SHARE * extent))) {
        double area = town.size() * across * down;
        towns.add(
            new Wish(Clusters.middle(town), area, 0, Math.sqrt(area) / PAINTED_LEEWAY_DIVISOR));
      }
    }
    return List.copyOf(towns);
  }
}
