package org.mapremix.generator.zoom;

import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.generator.edit.Shift;

/**
 * A rectangle of cells that are counted from a map's north-west corner. It may reach beyond the
 * map.
 *
 * @param cell metres
 */
@Internal
public record Tile(double cell, int left, int top, int width, int height) {
  /** The cells of {@code window}, whose corner is taken to the nearest such cell's. */
  public static Tile of(Grid window, Grid map) {
    return new Tile(
        window.cell(),
        (int) Math.round((window.west() - map.west()) / window.cell()),
        (int) Math.round((map.north() - window.north()) / window.cell()),
        window.width(),
        window.height());
  }

  public Grid on(Grid map) {
    return new Grid(
        width, height, cell, map.west() + left * cell, map.north() - top * cell, map.epsg());
  }

  public Tile grown(int cells) {
    return new Tile(cell, left - cells, top - cells, width + 2 * cells, height + 2 * cells);
  }

  /** Grown until its edges lie on multiples of so many cells. */
  Tile aligned(int step) {
    int west = Math.floorDiv(left, step) * step;
    int north = Math.floorDiv(top, step) * step;
    return new Tile(
        cell,
        west,
        north,
        -Math.floorDiv(-(left + width), step) * step - west,
        -Math.floorDiv(-(top + height), step) * step - north);
  }

  /** The cells of another size that are needed to {@link #read} this tile. */
  Tile covering(double other) {
    double step = cell / other;
    int west = (int) Math.floor(left * step);
    int north = (int) Math.floor(top * step);
    return new Tile(
            other,
            west,
            north,
            (int) Math.ceil((left + width) * step) - west,
            (int) Math.ceil((top + height) * step) - north)
        .grown(2);
  }

  /** Its part of a raster on a larger tile of the same cells. */
  Raster cut(Raster raster, Tile from) {
    return raster.window(left - from.left, top - from.top, width, height);
  }

  ByteRaster cut(ByteRaster raster, Tile from) {
    return ByteRaster.of(
        width, height, (x, y) -> raster.clamped(x + left - from.left, y + top - from.top));
  }

  /** Its part of a raster on the whole map. Beyond the map, edge cells are repeated. */
  Raster cut(ByteRaster whole, IntPredicate test) {
    return Raster.of(width, height, (x, y) -> test.test(whole.clamped(left + x, top + y)) ? 1 : 0);
  }

  /** A raster on cells of another size, by cubic interpolation at this tile's cells. */
  Raster read(Raster raster, Tile from) {
    double step = cell / from.cell;
    return Resampling.cubic(
        raster, left * step - from.left, top * step - from.top, step, width, height);
  }

  /** A raster of any size that covers the map, by bilinear interpolation at this tile's cells. */
  public Raster sample(Raster whole, Grid map) {
    double across = cell * whole.width() / map.widthMetres();
    double along = cell * whole.height() / map.heightMetres();
    return Raster.of(
        width, height, (x, y) -> whole.sample((left + x + 0.5) * across, (top + y + 0.5) * along));
  }

  /** Takes the map's metres to this tile's. */
  public Shift shift() {
    return new Shift(-left * cell, -top * cell);
  }

  Envelope inMapMetres() {
    return new Envelope(left * cell, (left + width) * cell, top * cell, (top + height) * cell);
  }
}
