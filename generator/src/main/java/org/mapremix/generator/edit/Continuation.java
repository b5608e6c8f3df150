package org.mapremix.generator.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Revision;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Infill;
import org.mapremix.generator.scene.Overview;

/**
 * The paint for land beyond a map's edge. Without a sketch it is borrowed from the map itself: of
 * many turned and shifted views of its large shapes, the one that best goes on from the edge and
 * has about the map's share of land.
 */
@Internal
public final class Continuation {
  private static final int VIEWS = 1500;

  /** Views are compared at so many places beside the old edge, and at so many in the new land. */
  private static final int PROBES = 150;

  /** Share of the old map's side that the compared band is wide. */
  private static final double BAND = 0.05;

  // What a view loses if sea and land are swapped all along the edge, and if its share of land is
  // wrong by 1. A miss in height by the map's own deviation loses 1.
  private static final double WRONG_SHORE = 4;
  private static final double WRONG_SHARE = 10;

  // Land that falls to the edge should go on falling, or a valley would follow the join. A turn by
  // the map's deviation loses this much, less and less over this share of the old map's side.
  private static final double WRONG_WAY = 6;
  private static final double ONWARD = 0.25;

  /** Share of the old map's side over which the view's coast is bent to meet the old one. */
  private static final double COAST_JOIN = 0.1;

  /** Pixels on the longer side of the paint. */
  private static final int SIDE = 384;

  private static final int EVERYTHING =
      Revision.HEIGHT | Revision.WATER | Revision.ROAD | Revision.TOWN | Revision.FOREST;

  /** A way to lay the old map over the new grid, mirrored at its edges. Metres and radians. */
  private record View(double angle, double east, double south) {
    Vec of(Vec place) {
      return place.turned(angle).plus(new Vec(east, south), 1);
    }
  }

  private final Overview old;
  private final Grid grid;
  private final Vec corner;
  private final SplittableRandom random;

  private Continuation(Overview old, Grid grid, Dice dice) {
    this.old = old;
    this.grid = grid;
    corner = new Vec(Strip.left(old.grid(), grid), Strip.top(old.grid(), grid)).times(grid.cell());
    random = dice.stream();
  }

  /** All of {@code grid}, as a sketch of {@code larger} paints it. */
  public static Revision sketched(Sketch sketch, Grid larger, Grid grid) {
    double across = sketch.width() / (double) larger.width();
    double down = sketch.height() / (double) larger.height();
    int left = (int) Math.round(Strip.left(grid, larger) * across);
    int top = (int) Math.round(Strip.top(grid, larger) * down);
    int width = (int) Math.max(1, Math.round(grid.width() * across));
    int height = (int) Math.max(1, Math.round(grid.height() * down));
    UnaryOperator<ByteRaster> cropped =
        raster -> ByteRaster.of(width, height, (x, y) -> raster.clamped(left + x, top + y));
    Shift shift = new Shift(-left, -top);
    return everything(
        new Sketch(
            sketch.kind(),
            sketch.heights().window(left, top, width, height),
            cropped.apply(sketch.ridges()),
            cropped.apply(sketch.water()),
            sketch.rivers().stream().map(shift::of).toList(),
            sketch.roads().stream().map(shift::of).toList(),
            cropped.apply(sketch.towns()),
            cropped.apply(sketch.forest())));
  }

  /** All of {@code grid}, which is larger than the old one on one side. */
  public static Revision borrowed(Overview old, Grid grid, Dice dice) {
    return everything(new Continuation(old, grid, dice).sketch());
  }

  private static Revision everything(Sketch sketch) {
    return new Revision(
        Optional.of(sketch), ByteRaster.of(1, 1, (x, y) -> EVERYTHING), Revision.NONE.standing());
  }

  private Sketch sketch() {
    View view = bestView();
    double pixel = Math.max(grid.widthMetres(), grid.heightMetres()) / SIDE;
    int width = (int) Math.max(1, Math.round(grid.widthMetres() / pixel));
    int height = (int) Math.max(1, Math.round(grid.heightMetres() / pixel));
    BiFunction<Integer, Integer, Vec> place =
        (x, y) ->
            new Vec(
                    (x + 0.5) * grid.widthMetres() / width,
                    (y + 0.5) * grid.heightMetres() / height)
                .minus(corner);
    double reach = COAST_JOIN * old.extent();
    DoubleUnaryOperator near = metres -> Math.max(-reach, Math.min(reach, metres));
    ByteRaster water =
        ByteRaster.of(
            width,
            height,
            (x, y) -> {
              Vec here = place.apply(x, y);
              Vec edge = clamped(here);
              double miss =
                  near.applyAsDouble(at(old.shore(), edge))
                      - near.applyAsDouble(at(old.shore(), view.of(edge)));
              double held = 1 - Infill.ramp(here.distance(edge) / reach);
              return near.applyAsDouble(at(old.shore(), view.of(here))) + held * miss < 0
                  ? Water.SEA
                  : Water.LAND;
            });
    ByteRaster none = ByteRaster.zeros(width, height);
    return new Sketch(
        Sketch.Kind.DEM,
        Raster.of(width, height, (x, y) -> at(old.height(), view.of(place.apply(x, y)))),
        none,
        water,
        List.of(),
        List.of(),
        none,
        none);
  }

  private View bestView() {
    List<Vec> fresh =
        Stream.generate(
                () ->
                    new Vec(
                            random.nextDouble() * grid.widthMetres(),
                            random.nextDouble() * grid.heightMetres())
                        .minus(corner))
            .filter(place -> !clamped(place).equals(place))
            .limit(PROBES)
            .toList();
    double band = BAND * old.extent();
    List<Vec> edge =
        fresh.stream()
            .map(
                place ->
                    clamped(place)
                        .plus(clamped(place).minus(place).unit(), band * random.nextDouble()))
            .toList();
    double land = old.shore().map(metres -> metres > 0 ? 1 : 0).mean();
    double deviation = Math.max(1, old.deviation());
    List<Slope> slopes = fresh.stream().map(place -> slopeTo(place, deviation)).toList();
    ToDoubleFunction<View> loss =
        view -> {
          double sum = 0;
          for (Vec place : edge) {
            sum +=
                Math.pow(
                    (at(old.height(), place) - at(old.height(), view.of(place))) / deviation, 2);
            sum +=
                at(old.shore(), place) < 0 == at(old.shore(), view.of(place)) < 0 ? 0 : WRONG_SHORE;
          }
          sum +=
              slopes.stream()
                  .mapToDouble(slope -> turn(slope, view) / Math.pow(deviation, 2))
                  .sum();
          double share =
              fresh.stream().filter(place -> at(old.shore(), view.of(place)) > 0).count()
                  / (double) PROBES;
          return sum / PROBES + WRONG_SHARE * Math.pow(share - land, 2);
        };
    return Stream.generate(
            () ->
                new View(
                    random.nextDouble(2 * Math.PI),
                    random.nextDouble(2 * old.grid().widthMetres()),
                    random.nextDouble(2 * old.grid().heightMetres())))
        .limit(VIEWS)
        .map(view -> Map.entry(view, loss.applyAsDouble(view)))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /**
   * The old land's slope toward a place beyond it.
   *
   * @param edge metres of height at the nearest old place
   * @param rise from -1 to 1 where it falls or rises clearly, and nearer 0 far from the edge
   */
  private record Slope(Vec place, double edge, double rise) {}

  private Slope slopeTo(Vec place, double deviation) {
    Vec edge = clamped(place);
    Vec inside = edge.plus(edge.minus(place).unit(), BAND * old.extent());
    double height = at(old.height(), edge);
    return new Slope(
        place,
        height,
        Math.tanh(2 * (height - at(old.height(), inside)) / deviation)
            * Math.exp(-place.distance(edge) / (ONWARD * old.extent())));
  }

  /** The loss, in square metres, of a view that turns a slope round. */
  private double turn(Slope slope, View view) {
    double onward = at(old.height(), view.of(slope.place())) - slope.edge();
    return onward * slope.rise() < 0 ? WRONG_WAY * Math.abs(slope.rise()) * onward * onward : 0;
  }

  private Vec clamped(Vec place) {
    return new Vec(
        Math.max(0, Math.min(old.grid().widthMetres(), place.x())),
        Math.max(0, Math.min(old.grid().heightMetres(), place.y())));
  }

  /** A raster of the old map at a place in its metres, mirrored at its edges without end. */
  private double at(Raster raster, Vec place) {
    return raster.sample(
        folded(place.x() / old.grid().widthMetres()) * raster.width(),
        folded(place.y() / old.grid().heightMetres()) * raster.height());
  }

  private static double folded(double share) {
    return Math.abs(share - 2 * Math.round(share / 2));
  }
}
