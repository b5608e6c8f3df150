package org.mapremix.generator.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.core.sketch.Revision;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.altitude.PartOutline;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.drainage.OldRivers;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.scene.Ground;

/** What a part is asked to have: the new paint where there is any, and else what it had. */
@Internal
public final class Paint {
  /** An old lake of more square metres than this stays a lake, even if nobody drew it. */
  private static final double LARGE_LAKE = 500_000;

  /** An old river or road lies within this share of the map's side from the stroke it answers. */
  private static final double STRAY = 0.02;

  /** Cells by which a new line may pass beyond the pixels that changed, to meet an old one. */
  private static final double LINE_REACH = 5;

  private final Window window;
  private final Grid grid;
  private final Optional<Sketch> sketch;
  private final ByteRaster changed;
  private final ByteRaster standing;
  private final boolean newLand;

  /** {@code beyond} is the cells to the part. */
  Paint(Window window, Revision revision, Raster beyond) {
    this.window = window;
    grid = window.grid();
    sketch = revision.sketch();
    newLand = window.newLand();
    ByteRaster marks = window.crop(revision.changed());
    changed =
        ByteRaster.of(
            grid.width(), grid.height(), (x, y) -> beyond.get(x, y) == 0 ? marks.get(x, y) : 0);
    standing = window.crop(revision.standing());
  }

  /** Whether the part lies beyond the old map. */
  public boolean isNewLand() {
    return newLand;
  }

  /** Whether old water must give way to land in this cell. */
  boolean erases(int cell) {
    return !newLand && has(cell, Revision.HEIGHT | Revision.ERASED) && !has(cell, Revision.ROAD);
  }

  /** What the terrain is asked for. */
  public PartOutline.Asked ofTerrain(Surroundings around, PaintScale scale, double ruggedness) {
    Ground old = around.old();
    ByteRaster drawn = read(Sketch::water);
    ByteRaster water = water(old.water(), drawn);
    ByteRaster painted =
        cells(
            cell ->
                (has(cell, Revision.HEIGHT) && (newLand || water.values()[cell] != Water.LAKE))
                    || (water.values()[cell] == Water.SEA)
                        != (old.water().values()[cell] == Water.SEA));
    Raster greys =
        Raster.of(
            grid.width(),
            grid.height(),
            (x, y) ->
                painted.get(x, y) != 0
                    ? grey(x, y, scale)
                    : Math.max(
                            0,
                            old.height().get(x, y)
                                - (old.water().get(x, y) == Water.SEA ? 0 : scale.black()))
                        / scale.relief());
    ByteRaster ridges = read(Sketch::ridges);
    ByteRaster towns = fresh(Sketch::towns, Revision.TOWN);
    Sketch asked =
        new Sketch(
            Sketch.Kind.HEIGHTS,
            greys,
            cells(cell -> painted.values()[cell] != 0 && ridges.values()[cell] != 0),
            water,
            lines(Sketch::rivers, Revision.WATER),
            lines(Sketch::roads, Revision.ROAD),
            cells(cell -> towns.values()[cell] != 0 || stands(cell, Revision.TOWN)),
            ByteRaster.zeros(1, 1));
    return new PartOutline.Asked(
        asked, painted, lakes(around), drawnRivers(around), scale, ruggedness, newLand);
  }

  /** The new towns and roads, in a sketch of the window. */
  public Sketch ofTowns() {
    ByteRaster none = ByteRaster.zeros(grid.width(), grid.height());
    return new Sketch(
        Sketch.Kind.HEIGHTS,
        Raster.zeros(grid.width(), grid.height()),
        none,
        none,
        List.of(),
        lines(Sketch::roads, Revision.ROAD),
        fresh(Sketch::towns, Revision.TOWN),
        forest());
  }

  /** 1 where forest is drawn, now or before. */
  public ByteRaster forest() {
    ByteRaster fresh = fresh(Sketch::forest, Revision.FOREST);
    return cells(cell -> fresh.values()[cell] != 0 || stands(cell, Revision.FOREST));
  }

  /** 1 where the map's own sketch has a town. */
  public ByteRaster oldTowns() {
    return cells(cell -> stands(cell, Revision.TOWN));
  }

  /** 1 where the paint is new, and has one of these {@link Revision} flags. */
  public ByteRaster changes(int flags) {
    return cells(cell -> has(cell, flags));
  }

  /** Whether most of an old river or road lies by paint that is gone. */
  public Predicate<LineString> erased(int flags) {
    Raster far =
        DistanceTransform.to(
            grid.width(), grid.height(), cell -> has(cell, Revision.ERASED) && has(cell, flags));
    double stray = STRAY * Math.max(window.map().width(), window.map().height());
    return line ->
        2
                * Arrays.stream(line.getCoordinates())
                    .filter(at -> far.sample(at.x / grid.cell(), at.y / grid.cell()) < stray)
                    .count()
            > line.getNumPoints();
  }

  /** The lifted rivers that answer strokes, each after the one that it flows into. */
  public List<Guide> drawnRivers(Surroundings around) {
    Predicate<LineString> erased = erased(Revision.WATER | Revision.HEIGHT);
    List<River> drawn =
        around.lifted().stream()
            .filter(river -> river.drawn() && !erased.test(river.line()))
            .sorted(Comparator.comparingDouble(River::width).reversed())
            .toList();
    // A stretch that goes on from another has its water from that one.
    Set<Coordinate> ends =
        drawn.stream()
            .map(river -> river.line().getEndPoint().getCoordinate())
            .collect(Collectors.toSet());
    return drawn.stream()
        .map(
            river ->
                new Guide(
                    river.line(),
                    ends.contains(river.line().getCoordinateN(0))
                        ? 0
                        : OldRivers.km2(river.width()),
                    true))
        .toList();
  }

  /** The sea as it will be, and the new lakes. New water that touches the old sea is sea. */
  private ByteRaster water(ByteRaster old, ByteRaster drawn) {
    ByteRaster water = ByteRaster.zeros(grid.width(), grid.height());
    IntPredicate fresh = cell -> has(cell, Revision.WATER) && drawn.values()[cell] != Water.LAND;
    IntPredicate oldSea =
        cell ->
            old.values()[cell] == Water.SEA
                && !erases(cell)
                && !(newLand && has(cell, Revision.HEIGHT));
    for (int[] patch : Patches.of(grid.width(), grid.height(), fresh.or(oldSea))) {
      boolean sea =
          Arrays.stream(patch).anyMatch(oldSea.or(cell -> drawn.values()[cell] == Water.SEA));
      Arrays.stream(patch)
          .forEach(cell -> water.values()[cell] = (byte) (sea ? Water.SEA : Water.LAKE));
    }
    return water;
  }

  private ByteRaster lakes(Surroundings around) {
    ByteRaster lakes = ByteRaster.zeros(grid.width(), grid.height());
    byte[] water = around.old().water().values();
    for (int[] lake : Patches.of(grid.width(), grid.height(), cell -> water[cell] == Water.LAKE)) {
      boolean large = !newLand && lake.length * grid.cell() * grid.cell() > LARGE_LAKE;
      if (large
          || Arrays.stream(lake)
              .anyMatch(cell -> !around.isFree(cell) || stands(cell, Revision.WATER))) {
        Arrays.stream(lake).filter(cell -> !erases(cell)).forEach(cell -> lakes.values()[cell] = 1);
      }
    }
    return lakes;
  }

  private double grey(int x, int y, PaintScale scale) {
    Raster heights = sketch.orElseThrow().heights();
    float wished = heights.get(window.column(x, heights.width()), window.row(y, heights.height()));
    return sketch.get().kind() == Sketch.Kind.DEM
        ? (wished - scale.black()) / scale.relief()
        : wished;
  }

  /** The new stretches of the sketch's lines, in the window's cells. */
  private List<LineString> lines(Function<Sketch, List<LineString>> kind, int flag) {
    if (sketch.isEmpty() || kind.apply(sketch.get()).isEmpty()) {
      return List.of();
    }
    Raster far = DistanceTransform.to(grid.width(), grid.height(), cell -> has(cell, flag));
    AffineTransformation toCells =
        AffineTransformation.scaleInstance(
                window.map().width() / (double) sketch.get().width(),
                window.map().height() / (double) sketch.get().height())
            .translate(-window.left(), -window.top());
    double reach = newLand ? 1 : LINE_REACH;
    return kind.apply(sketch.get()).stream()
        .map(line -> (LineString) toCells.transform(line))
        .flatMap(
            line -> Pieces.of(line, at -> reach - far.sample(at.x, at.y), 1, 0).inside().stream())
        .filter(line -> line.getLength() > 4 * reach)
        .toList();
  }

  private ByteRaster fresh(Function<Sketch, ByteRaster> kind, int flag) {
    ByteRaster marks = read(kind);
    return cells(cell -> has(cell, flag) && marks.values()[cell] != 0);
  }

  private ByteRaster read(Function<Sketch, ByteRaster> kind) {
    return window.crop(sketch.map(kind).orElse(ByteRaster.zeros(1, 1)));
  }

  private ByteRaster cells(IntPredicate test) {
    return ByteRaster.of(
        grid.width(), grid.height(), (x, y) -> test.test(y * grid.width() + x) ? 1 : 0);
  }

  private boolean has(int cell, int flags) {
    return (changed.values()[cell] & flags) != 0;
  }

  private boolean stands(int cell, int flag) {
    return standing.values()[cell] == flag && !has(cell, Revision.ERASED);
  }
}
