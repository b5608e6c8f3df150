package org.mapremix.generator.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.rasterize.region.MaskOutline;

/** Puts a window with its new part back into the map. The old map is not changed. */
@Internal
public final class Splice {
  /** Cells of old land beside the part in which a new feature or a carved bank may show. */
  private static final double RIM = 3;

  /** Cells round changed water in which shores are drawn anew. */
  private static final double SHORE = 2;

  /** Metres by which new outlines overlap the old, so that no crack is left between them. */
  private static final double OVERLAP = 0.05;

  private Splice() {}

  /** {@code made} is the whole window, with the old features that stay and the new. */
  public static GeoMap into(Cutout cutout, GeoMap made) {
    GeoMap map = cutout.map();
    Window window = cutout.window();
    float[] room = cutout.surroundings().room().values();
    IntPredicate near = cell -> room[cell] > -RIM;
    BinaryOperator<ByteRaster> pasted = (whole, part) -> paste(window, whole, part, near);
    Raster height = map.height().copy();
    window.forCells(near, (from, to) -> height.values()[to] = made.height().values()[from]);
    Features moved = window.outward().of(made.features());
    boolean sameGround =
        Arrays.equals(made.height().values(), cutout.surroundings().old().height().values());
    ByteRaster invented = ByteRaster.zeros(made.grid().width(), made.grid().height());
    IntPredicate free = cell -> room[cell] > 0;
    return new GeoMap(
        map.grid(),
        map.info(),
        height,
        pasted.apply(map.water(), made.water()),
        new Features(
            both(cutout.rivers().far(), moved.rivers()),
            both(cutout.roads().far(), moved.roads()).stream()
                .sorted(Comparator.comparing(Road::roadClass))
                .toList(),
            both(cutout.buildings().far(), moved.buildings()),
            shores(cutout, made, moved.water()),
            map.features().trees(),
            both(cutout.railways().far(), moved.railways()),
            both(cutout.tracks().far(), moved.tracks()),
            map.features().places()),
        new Coverage(
            pasted.apply(map.coverage().rivers(), made.coverage().rivers()),
            pasted.apply(map.coverage().roads(), made.coverage().roads()),
            pasted.apply(map.coverage().buildings(), made.coverage().buildings())),
        map.cover().map(whole -> made.cover().map(part -> pasted.apply(whole, part)).orElse(whole)),
        map.mapped().map(whole -> paste(window, whole, invented, free)),
        map.measured().map(whole -> sameGround ? whole : paste(window, whole, invented, free)),
        map.texture()
            .map(whole -> made.texture().map(part -> paste(window, whole, part)).orElse(whole)));
  }

  /**
   * The edited map with other trees where {@code room}, on the window's cells, is above 0.
   *
   * @param planted all over the window, in its metres
   */
  public static GeoMap replanted(GeoMap edited, Window window, Raster room, List<Tree> planted) {
    double cell = window.map().cell();
    Predicate<Tree> inside =
        tree -> {
          int x = (int) (tree.x() / cell) - window.left();
          int y = (int) (tree.y() / cell) - window.top();
          return x >= 0 && y >= 0 && x < room.width() && y < room.height() && room.get(x, y) > 0;
        };
    return edited.withTrees(
        Stream.concat(
                edited.features().trees().stream().filter(inside.negate()),
                planted.stream().map(window.outward()::of).filter(inside))
            .toList());
  }

  private static ByteRaster paste(
      Window window, ByteRaster whole, ByteRaster part, IntPredicate chosen) {
    byte[] values = whole.values().clone();
    window.forCells(chosen, (from, to) -> values[to] = part.values()[from]);
    return new ByteRaster(whole.width(), whole.height(), values);
  }

  private static Colours paste(Window window, Colours whole, Colours part) {
    int[] values = whole.values().clone();
    window.forCells(cell -> true, (from, to) -> values[to] = part.values()[from]);
    return new Colours(whole.width(), whole.height(), values);
  }

  private static <T> List<T> both(List<T> far, List<T> near) {
    return Stream.concat(far.stream(), near.stream()).toList();
  }

  /** The old outlines, which in a region are surveyed ones, with new ones where water changed. */
  private static List<WaterBody> shores(Cutout cutout, GeoMap made, List<WaterBody> outlines) {
    Grid grid = made.grid();
    Surroundings around = cutout.surroundings();
    byte[] was = around.old().water().values();
    byte[] now = made.water().values();
    byte[] part = cutout.window().part().values();
    Raster far =
        DistanceTransform.to(
            grid.width(),
            grid.height(),
            cell -> was[cell] != now[cell] || (part[cell] != 0 && cutout.paint().isNewLand()));
    Geometry area =
        OverlayNGRobust.union(
            MaskOutline.of(
                    ByteRaster.of(
                        grid.width(), grid.height(), (x, y) -> far.get(x, y) <= SHORE ? 1 : 0),
                    grid.cell())
                .stream()
                .<Geometry>map(cutout.window().outward()::of)
                .toList(),
            Shapes.FACTORY);
    List<WaterBody> old = cutout.map().features().water();
    if (area == null || area.isEmpty()) {
      return old;
    }
    Geometry wider = area.buffer(OVERLAP, 1);
    PreparedGeometry changed = PreparedGeometryFactory.prepare(area);
    List<WaterBody> bodies = new ArrayList<>();
    for (boolean sea : new boolean[] {true, false}) {
      List<Geometry> pieces = new ArrayList<>();
      for (WaterBody body : old) {
        if (body.sea() == sea && changed.intersects(body.outline())) {
          pieces.addAll(
              Shapes.polygons(
                  OverlayNGRobust.overlay(
                      GeometryFixer.fix(body.outline()), area, OverlayNG.DIFFERENCE)));
        } else if (body.sea() == sea) {
          bodies.add(body);
        }
      }
      outlines.stream()
          .filter(body -> body.sea() == sea && changed.intersects(body.outline()))
          .forEach(
              body ->
                  pieces.addAll(
                      Shapes.polygons(
                          OverlayNGRobust.overlay(body.outline(), wider, OverlayNG.INTERSECTION))));
      if (!pieces.isEmpty()) {
        Shapes.polygons(OverlayNGRobust.union(pieces))
            .forEach(outline -> bodies.add(new WaterBody(outline, sea)));
      }
    }
    return bodies;
  }
}
