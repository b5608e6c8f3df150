package org.mapremix.generator.zoom;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Track;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.edit.Pieces;
import org.mapremix.generator.edit.Shift;
import org.mapremix.rasterize.region.MapAssembler;

/** Picks a tile's features from a map's, and cuts a finished tile down to its window. */
@Internal
public final class Clipping {
  /** Metres. A line is probed this often for where it leaves the window. */
  private static final double PROBE = 2;

  /** Square metres. A smaller piece of a house is left out. */
  private static final double SLIVER = 4;

  private Clipping() {}

  /** Those that reach the tile, whole and in its metres. Trees are left out. */
  public static Features near(Features all, Tile tile) {
    Envelope box = tile.inMapMetres();
    return tile.shift()
        .of(
            new Features(
                reaching(all.rivers(), River::line, box),
                reaching(all.roads(), Road::line, box),
                reaching(all.buildings(), Building::footprint, box),
                reaching(all.water(), WaterBody::outline, box),
                List.of(),
                reaching(all.railways(), Railway::line, box),
                reaching(all.tracks(), Track::line, box),
                all.places()));
  }

  private static <T> List<T> reaching(List<T> all, Function<T, Geometry> shape, Envelope box) {
    return all.stream()
        .filter(feature -> shape.apply(feature).getEnvelopeInternal().intersects(box))
        .toList();
  }

  /** Lines and houses are cut at the window's edge. A tree belongs to the window of its trunk. */
  public static GeoMap cut(GeoMap made, Tile from, Tile window, Grid grid) {
    int left = window.left() - from.left();
    int top = window.top() - from.top();
    Shift shift = new Shift(-left * from.cell(), -top * from.cell());
    Features all = shift.of(made.features());
    ToDoubleFunction<Coordinate> depth =
        point ->
            Math.min(
                Math.min(point.x, grid.widthMetres() - point.x),
                Math.min(point.y, grid.heightMetres() - point.y));
    Function<LineString, Stream<LineString>> inside =
        line -> Pieces.of(line, depth, PROBE, 0).inside().stream();
    ByteRaster water = window.cut(made.water(), from);
    Coverage covered = made.coverage();
    return new GeoMap(
        grid,
        made.info(),
        window.cut(made.height(), from),
        water,
        new Features(
            all.rivers().stream()
                .flatMap(river -> inside.apply(river.line()).map(line -> Shift.along(river, line)))
                .toList(),
            all.roads().stream()
                .flatMap(road -> inside.apply(road.line()).map(line -> Shift.along(road, line)))
                .toList(),
            all.buildings().stream().flatMap(house -> within(house, grid)).toList(),
            MapAssembler.outlines(water, grid.cell()),
            all.trees().stream()
                .filter(tree -> depth.applyAsDouble(new Coordinate(tree.x(), tree.y())) > 0)
                .toList(),
            all.railways().stream()
                .flatMap(railway -> inside.apply(railway.line()).map(railway::along))
                .toList(),
            all.tracks().stream()
                .flatMap(track -> inside.apply(track.line()).map(Track::new))
                .toList(),
            all.places().stream()
                .filter(place -> depth.applyAsDouble(new Coordinate(place.x(), place.y())) > 0)
                .toList()),
        new Coverage(
            window.cut(covered.rivers(), from),
            window.cut(covered.roads(), from),
            window.cut(covered.buildings(), from)),
        made.cover().map(cover -> window.cut(cover, from)),
        Optional.empty(),
        Optional.empty(),
        made.texture()
            .map(
                colours ->
                    Colours.of(
                        grid.width(), grid.height(), (x, y) -> colours.get(left + x, top + y))));
  }

  private static Stream<Building> within(Building house, Grid grid) {
    Envelope box = new Envelope(0, grid.widthMetres(), 0, grid.heightMetres());
    if (box.covers(house.footprint().getEnvelopeInternal())) {
      return Stream.of(house);
    }
    return Shapes.polygons(
            OverlayNGRobust.overlay(
                GeometryFixer.fix(house.footprint()),
                Shapes.FACTORY.toGeometry(box),
                OverlayNG.INTERSECTION))
        .stream()
        .filter(part -> part.getArea() >= SLIVER)
        .map(house::on);
  }
}
