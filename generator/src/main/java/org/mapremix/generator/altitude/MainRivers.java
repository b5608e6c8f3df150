package org.mapremix.generator.altitude;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Curves;
import org.mapremix.generator.drainage.Fall;
import org.mapremix.generator.drainage.Guide;
import org.mapremix.generator.drainage.OldRivers;
import org.mapremix.generator.drainage.OldRivers.Bed;
import org.mapremix.generator.drainage.RiverRouter;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Infill;

/**
 * Courses for the rivers that enter a new part, and the large ones that leave it. Its valleys are
 * made round them.
 */
final class MainRivers {
  // Cells by which a course is smoothed, and the length and size of its new bends.
  private static final double COURSE_BLUR = 4;
  private static final double BEND = 30;
  private static final double BEND_SIZE = 8;

  /** The rise over run of the sides of a cut, and the cells by which it is rounded. */
  private static final double SIDES = 0.35;

  private static final double ROUNDING = 3;

  // A raised floor: its rise over run upstream, its cells to either side, the rise over run beyond
  // those, and the cells between the places at which it is measured.
  private static final double FLOOR_GRADE = 0.006;
  private static final double FLOOR = 40;
  private static final double FLOOR_SIDES = 0.05;
  private static final int FILL_STEP = 4;

  private final Surroundings around;
  private final Grid grid;
  private final Warp bends;
  private final List<Guide> guides;
  private final List<Fall> falls = new ArrayList<>();
  private final Raster valleys;
  private final Raster fills;
  private double deepestCut;

  /**
   * @param surface metres: about what the new land will be
   * @param sea metres to the coast, negative in the sea, as {@code lakes} is for lakes
   * @param drawn the courses that are given
   */
  MainRivers(
      Surroundings around, Raster surface, Raster sea, Raster lakes, List<Guide> drawn, Dice dice) {
    this.around = around;
    grid = around.grid();
    bends = new Warp(dice.fork("bends"), BEND * grid.cell(), BEND_SIZE * grid.cell());
    guides = new ArrayList<>(drawn);
    ByteRaster water =
        ByteRaster.of(
            grid.width(),
            grid.height(),
            (x, y) ->
                sea.get(x, y) < 0 ? Water.SEA : lakes.get(x, y) < 0 ? Water.LAKE : Water.LAND);
    OldRivers old = new OldRivers(around, water);
    RiverRouter router = new RiverRouter(old, surface, water, drawn, dice.fork("routes"));
    valleys = Raster.zeros(grid.width(), grid.height());
    fills = valleys.copy();
    double km2 =
        IntStream.range(0, grid.cells()).filter(around::isFree).count()
            * Math.pow(grid.cell() / 1000, 2);
    // The part's own streams can feed a river that is small beside it.
    List<Bed> outlets =
        old.outlets().stream()
            .filter(outlet -> isMain(outlet) && 2 * outlet.km2() > km2)
            .sorted(Comparator.comparingDouble(Bed::width).reversed())
            .toList();
    // The greater river gets its course first, lest a lesser one cross it and lead it away.
    List<Bed> waiting = new ArrayList<>(old.inlets());
    for (Bed outlet : outlets) {
      List<Bed> first =
          waiting.stream()
              .filter(
                  inlet ->
                      2 * inlet.width() > outlet.width()
                          || old.outletOf(inlet).equals(Optional.of(outlet)))
              .toList();
      first.forEach(inlet -> lead(inlet, router, old, surface));
      waiting.removeAll(first);
      feed(outlet, router.feed(outlet), surface);
    }
    waiting.forEach(inlet -> lead(inlet, router, old, surface));
  }

  /** The given courses, and then these. */
  List<Guide> guides() {
    return guides;
  }

  List<Fall> falls() {
    return falls;
  }

  /** The most metres by which the surface on a course has to be cut. */
  double deepestCut() {
    return deepestCut;
  }

  private static boolean isMain(Bed bed) {
    return bed.width() >= RiverRouter.MAIN_RIVER;
  }

  private void lead(Bed inlet, RiverRouter router, OldRivers old, Raster surface) {
    int[] given = router.course(inlet.cell());
    int[] path = router.lead(inlet);
    int[] whole = router.course(inlet.cell());
    Bed mouth = old.beds().get(whole[whole.length - 1]);
    double exit =
        mouth == null ? Double.NEGATIVE_INFINITY : Math.min(inlet.height(), mouth.height());
    deepestCut = Math.max(deepestCut, cuts(whole, surface, inlet.height(), exit).max().orElse(0));
    double[] cuts = cuts(whole, surface, inlet.height(), exit).toArray();
    IntStream.range(0, whole.length).forEach(i -> spread(valleys, whole[i], cuts[i], 0, SIDES));
    if (given.length > 1) {
      falls.add(
          new Fall(
              new Guide(Shapes.line(Curves.centres(given, grid)), 0, false), inlet.height(), exit));
    }
    bent(path, inlet.km2())
        .ifPresent(
            course -> {
              guides.add(course);
              falls.add(new Fall(course, inlet.height(), exit));
            });
  }

  /** The metres by which each cell of a course stands above the lowest ground before it. */
  private static DoubleStream cuts(int[] course, Raster surface, double entry, double exit) {
    DoubleStream.Builder cuts = DoubleStream.builder();
    double bed = entry;
    for (int cell : course) {
      bed = Math.max(exit, Math.min(bed, surface.values()[cell]));
      cuts.add(Math.max(0, surface.values()[cell] - bed));
    }
    return cuts.build();
  }

  /** Land that lies below a river's exit is raised, broadly enough to leave the river a floor. */
  private void feed(Bed outlet, int[] path, Raster surface) {
    bent(path, outlet.km2())
        .ifPresent(
            course -> {
              guides.add(course);
              falls.add(new Fall(course, Double.POSITIVE_INFINITY, outlet.height()));
            });
    for (int i = 0; i < path.length; i += FILL_STEP) {
      double bed = outlet.height() + FLOOR_GRADE * (path.length - i) * grid.cell();
      spread(fills, path[i], bed - surface.values()[path[i]], FLOOR, FLOOR_SIDES);
    }
  }

  /** Makes {@code depths} at least {@code metres} within {@code flat} cells, and less beyond. */
  private void spread(Raster depths, int cell, double metres, double flat, double sides) {
    int reach = metres <= 0 ? -1 : (int) (flat + metres / sides / grid.cell());
    int column = cell % grid.width();
    int row = cell / grid.width();
    for (int y = Math.max(0, row - reach); y <= row + reach && y < grid.height(); y++) {
      for (int x = Math.max(0, column - reach); x <= column + reach && x < grid.width(); x++) {
        double far =
            Math.max(0, Math.sqrt((x - column) * (x - column) + (y - row) * (y - row)) - flat);
        depths.set(x, y, (float) Math.max(depths.get(x, y), metres - sides * far * grid.cell()));
      }
    }
  }

  /** Metres to add to the surface, so that each course has a valley. */
  Raster valleys() {
    BiFunction<Raster, Double, Raster> fitted =
        (depths, sides) ->
            depths.combine(
                around.room(),
                (metres, free) -> Math.min(metres, sides * Math.max(0, free) * grid.cell()));
    return Filters.blur(
        fitted
            .apply(fills, FLOOR_SIDES)
            .combine(fitted.apply(valleys, SIDES), (fill, cut) -> fill - cut),
        ROUNDING);
  }

  /** A course with bends of its own, which die away at its ends and near the old land. */
  private Optional<Guide> bent(int[] path, double km2) {
    if (path.length < 2) {
      return Optional.empty();
    }
    List<Coordinate> exact = Curves.centres(path, grid);
    List<Coordinate> smooth = Curves.smoothed(exact, COURSE_BLUR);
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < path.length; i++) {
      double free = Math.min(around.room().values()[path[i]], Math.min(i, path.length - 1 - i));
      points.add(
          new LineSegment(exact.get(i), bends.moved(smooth.get(i)))
              .pointAlong(Infill.ramp(free / BEND)));
    }
    Coordinate mouth = exact.get(path.length - 1);
    // A course that joins another ends where that one has been bent to.
    guides.stream()
        .filter(guide -> around.isFree(path[path.length - 1]))
        .map(guide -> DistanceOp.nearestPoints(guide.line(), Shapes.FACTORY.createPoint(mouth))[0])
        .filter(on -> on.distance(mouth) < 2 * BEND_SIZE * grid.cell())
        .min(Comparator.comparingDouble(mouth::distance))
        .or(() -> Guide.beyond(mouth, grid, grid.cell()))
        .ifPresent(points::add);
    return Optional.of(new Guide(Shapes.line(points), km2, false));
  }
}
