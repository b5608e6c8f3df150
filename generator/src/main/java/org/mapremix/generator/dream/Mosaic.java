package org.mapremix.generator.dream;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * Blends tiles that overlap by a quarter. Each is first raised or lowered, in height and in colour,
 * to meet those already there. Large shapes are then cross-faded, and fine detail is faded so that
 * it keeps its strength: a plain mean would leave smooth bands along the seams.
 */
final class Mosaic {
  /** Pixels of the blur that parts large shapes from fine detail. */
  private static final double DETAIL_REACH = 1.2;

  /** Tiles overlap by their side over this. More overlap takes more tiles for the same land. */
  private static final int OVERLAP_DIVISOR = 4;

  private final int tile;
  private final int stride;
  private final List<Raster> shapes = new ArrayList<>();
  private final List<Raster> details = new ArrayList<>();
  private final Raster weights;
  private final Raster squaredWeights;
  private final DoubleSummaryStatistics deviations = new DoubleSummaryStatistics();

  Mosaic(int tile, int columns, int rows) {
    this.tile = tile;
    stride = tile - overlap(tile);
    weights = Raster.zeros(tile + (columns - 1) * stride, tile + (rows - 1) * stride);
    squaredWeights = weights.copy();
    for (int band = 0; band < Wavelet.BANDS; band++) {
      shapes.add(weights.copy());
      details.add(weights.copy());
    }
  }

  static int overlap(int tile) {
    return tile / OVERLAP_DIVISOR;
  }

  static int tilesWithin(int side, int tile) {
    return 1 + (side - tile) / (tile - overlap(tile));
  }

  void add(int column, int row, List<Raster> bands) {
    int left = column * stride;
    int top = row * stride;
    Raster fade = Raster.of(tile, tile, (x, y) -> fade(x) * fade(y));
    Raster laid = weights.window(left, top, tile, tile);
    for (int band = 0; band < bands.size(); band++) {
      Raster shape = Filters.blur(bands.get(band), DETAIL_REACH);
      Raster there = shapes.get(band).window(left, top, tile, tile);
      double step =
          Raster.of(
                      tile,
                      tile,
                      (x, y) ->
                          fade.get(x, y) * (there.get(x, y) - laid.get(x, y) * shape.get(x, y)))
                  .mean()
              / (laid.combine(fade, (a, b) -> a * b).mean() + 1e-12);
      accumulate(shapes.get(band), left, top, shape.map(value -> value + step), fade);
      accumulate(
          details.get(band),
          left,
          top,
          bands.get(band).combine(shape, (whole, smooth) -> whole - smooth),
          fade);
    }
    accumulate(weights, left, top, Raster.filled(tile, tile, 1), fade);
    accumulate(squaredWeights, left, top, fade, fade);
    deviations.accept(Filters.deviation(bands.get(0)));
  }

  /** The mean deviation of a tile's heights. */
  double deviation() {
    return deviations.getAverage();
  }

  List<Raster> blended() {
    return IntStream.range(0, Wavelet.BANDS)
        .mapToObj(
            band ->
                Raster.of(
                    weights.width(),
                    weights.height(),
                    (x, y) ->
                        shapes.get(band).get(x, y) / weights.get(x, y)
                            + details.get(band).get(x, y) / Math.sqrt(squaredWeights.get(x, y))))
        .toList();
  }

  private double fade(int position) {
    double share = Math.min(1, (Math.min(position, tile - 1 - position) + 0.5) / overlap(tile));
    return share * share * (3 - 2 * share);
  }

  private void accumulate(Raster sum, int left, int top, Raster values, Raster fade) {
    for (int y = 0; y < tile; y++) {
      for (int x = 0; x < tile; x++) {
        sum.set(left + x, top + y, sum.get(left + x, top + y) + fade.get(x, y) * values.get(x, y));
      }
    }
  }
}
