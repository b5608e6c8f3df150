package org.mapremix.generator.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Track;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Revision;
import org.mapremix.generator.Layer;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.scene.Ground;

/**
 * A window of a map with one part lifted out: what stays there, and what the part held. All is in
 * the window's own cells and metres.
 */
@Internal
public final class Cutout {
  /** A river or a road that dips no more cells than this into the part, and out again, stays. */
  private static final double GRAZE = 4;

  /** Cells beside an old river whose heights give those of its bed. */
  private static final double BED = 1.2;

  private final GeoMap map;
  private final Window window;
  private final Grid grid;
  private final Paint paint;
  private final Raster room;
  private final Ground old;
  private final Parted<River> rivers = new Parted<>();
  private final Parted<Road> roads = new Parted<>();
  private final Parted<Railway> railways = new Parted<>();
  private final Parted<Track> tracks = new Parted<>();
  private final Parted<Building> buildings = new Parted<>();

  /**
   * The features of one layer.
   *
   * @param far those outside the window, which alone are in the map's metres
   */
  public record Parted<T>(List<T> far, List<T> kept, List<T> lifted) {
    Parted() {
      this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public List<T> near() {
      return Stream.concat(kept.stream(), lifted.stream()).toList();
    }
  }

  /**
   * @param reach cells beside the part that are made anew with it
   * @param layers those to lift out; a layer that is not is only sorted by place
   */
  public Cutout(GeoMap map, Window window, Revision revision, int reach, Set<Layer> layers) {
    this.map = map;
    this.window = window;
    grid = window.grid();
    ByteRaster water = window.crop(map.water());
    Raster beyond =
        DistanceTransform.to(grid.width(), grid.height(), i -> window.part().values()[i] != 0);
    paint = new Paint(window, revision, beyond);
    boolean[] fixed = new boolean[grid.cells()];
    IntStream.range(0, fixed.length).forEach(i -> fixed[i] = beyond.values()[i] > reach);
    if (layers.contains(Layer.HEIGHT)) {
      fixSharedLakes(water, fixed);
    }
    Raster depth = room(fixed);
    ToDoubleFunction<Coordinate> inside =
        point -> window.newLand() ? -1 : depth.sample(point.x / grid.cell(), point.y / grid.cell());
    part(
        map.features().rivers(),
        River::line,
        Shift::along,
        layers.contains(Layer.RIVERS),
        inside,
        rivers);
    part(
        map.features().roads(),
        Road::line,
        Shift::along,
        layers.contains(Layer.ROADS),
        inside,
        roads);
    part(
        map.features().railways(),
        Railway::line,
        Railway::along,
        layers.contains(Layer.RIVERS) || layers.contains(Layer.HEIGHT),
        inside,
        railways);
    part(
        map.features().tracks(),
        Track::line,
        (track, line) -> new Track(line),
        layers.contains(Layer.ROADS),
        inside,
        tracks);
    for (Building building : map.features().buildings()) {
      if (window.touches(building.footprint())) {
        Building near = window.inward().of(building);
        boolean lifted = inside.applyAsDouble(near.footprint().getEnvelopeInternal().centre()) > 0;
        (lifted ? buildings.lifted : buildings.kept).add(near);
      } else {
        buildings.far.add(building);
      }
    }
    if (layers.contains(Layer.RIVERS)) {
      rivers.kept.replaceAll(river -> Shift.along(river, withJoints(river.line(), depth)));
      rivers.kept.forEach(river -> fixBeside(river.line(), fixed));
    }
    room = room(fixed);
    old = new Ground(grid, window.crop(map.height()), water, rivers.kept);
  }

  /** A lake has one level, so all of it stays that is not painted over. */
  private void fixSharedLakes(ByteRaster water, boolean[] fixed) {
    for (int[] lake :
        Patches.of(grid.width(), grid.height(), i -> water.values()[i] == Water.LAKE)) {
      if (Arrays.stream(lake).anyMatch(cell -> fixed[cell])) {
        Arrays.stream(lake).filter(cell -> !paint.erases(cell)).forEach(cell -> fixed[cell] = true);
      }
    }
  }

  private <T> void part(
      List<T> features,
      Function<T, LineString> lineOf,
      BiFunction<T, LineString, T> along,
      boolean lift,
      ToDoubleFunction<Coordinate> inside,
      Parted<T> parted) {
    for (T feature : features) {
      if (!window.touches(lineOf.apply(feature))) {
        parted.far.add(feature);
        continue;
      }
      LineString line = window.inward().of(lineOf.apply(feature));
      Pieces pieces =
          lift
              ? Pieces.of(line, inside, grid.cell() / 2, GRAZE)
              : new Pieces(List.of(line), List.of());
      (pieces.inside().isEmpty() ? List.of(line) : pieces.outside())
          .forEach(piece -> parted.kept.add(along.apply(feature, piece)));
      pieces.inside().forEach(piece -> parted.lifted.add(along.apply(feature, piece)));
    }
  }

  /** New streams join old ones at their points, so these need one in every cell near the part. */
  private LineString withJoints(LineString line, Raster depth) {
    Set<Coordinate> own = new HashSet<>(Arrays.asList(line.getCoordinates()));
    return Shapes.line(
        Arrays.stream(Densifier.densify(line, grid.cell()).getCoordinates())
            .filter(
                at ->
                    own.contains(at)
                        || depth.sample(at.x / grid.cell(), at.y / grid.cell()) > -GRAZE)
            .toList());
  }

  private void fixBeside(LineString line, boolean[] fixed) {
    for (Coordinate point : line.getCoordinates()) {
      double x = point.x / grid.cell();
      double y = point.y / grid.cell();
      for (int row = Math.max(0, (int) y - 1); row <= y + 1 && row < grid.height(); row++) {
        for (int column = Math.max(0, (int) x - 1);
            column <= x + 1 && column < grid.width();
            column++) {
          fixed[row * grid.width() + column] |= Math.hypot(column + 0.5 - x, row + 0.5 - y) < BED;
        }
      }
    }
  }

  private Raster room(boolean[] fixed) {
    double most = Math.max(grid.width(), grid.height());
    return DistanceTransform.signed(grid.width(), grid.height(), i -> fixed[i])
        .map(cells -> Math.min(most, cells));
  }

  public Surroundings surroundings() {
    return new Surroundings(old, room, rivers.lifted);
  }

  public Paint paint() {
    return paint;
  }

  public Parted<Road> roads() {
    return roads;
  }

  /** Lifted only where the ground or its rivers change. */
  public Parted<Railway> railways() {
    return railways;
  }

  public Parted<Track> tracks() {
    return tracks;
  }

  public Parted<Building> buildings() {
    return buildings;
  }

  /** The window's old land cover, if the map has any. */
  public Optional<ByteRaster> cover() {
    return map.cover().map(window::crop);
  }

  public Optional<Colours> texture() {
    return map.texture().map(window::crop);
  }

  Parted<River> rivers() {
    return rivers;
  }

  GeoMap map() {
    return map;
  }

  public Window window() {
    return window;
  }
}
