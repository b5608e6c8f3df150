package org.mapremix.generator.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * Finds the real crop that each sample correlates with best, at every offset of whole cells and in
 * all eight flips and turns. It does not try other scales or angles.
 */
final class CopySearch {
  private static final int ORIENTATIONS = 8;

  /** Metres of deviation; flatter crops, such as open sea, match nothing. */
  private static final double FLATTEST = 0.25;

  /** Cells; what a blur this wide removes is a tile's detail. */
  private static final double DETAIL = 3;

  /** The most cells of transformed samples that are held at once. */
  private static final int MOST_CELLS = 1 << 24;

  /**
   * A block of the search is over three samples wide. For samples of more cells a side than this it
   * is half that, which takes less memory.
   */
  private static final int SMALL_SAMPLE = 128;

  /**
   * Any slope correlates well with some real slope; only a copy has the same detail too.
   *
   * @param heights the highest correlation of a sample with a crop
   * @param detail the correlation of their details
   */
  record Match(double heights, double detail) {}

  private final List<Raster> samples;
  private final int columns;
  private final int rows;
  private final int side;
  private final List<float[]> pairs = new ArrayList<>();
  private final Fourier fourier;
  private final float[] scores;
  private final Raster[] nearest;

  private CopySearch(List<Raster> samples, int side) {
    this.samples = samples;
    this.side = side;
    columns = samples.get(0).width();
    rows = samples.get(0).height();
    fourier = new Fourier(side);
    for (int i = 0; i < samples.size(); i += 2) {
      Raster second = samples.get(Math.min(i + 1, samples.size() - 1));
      pairs.add(fourier.of(standard(samples.get(i)), standard(second)));
    }
    scores = new float[samples.size()];
    nearest = new Raster[samples.size()];
    Arrays.fill(scores, Float.NEGATIVE_INFINITY);
    Arrays.fill(nearest, Raster.zeros(columns, rows));
  }

  /** A match for each sample. The samples have one size, and the grounds' cell size. */
  static List<Match> matches(List<Raster> samples, List<Raster> grounds, Progress progress) {
    int longer = Math.max(samples.get(0).width(), samples.get(0).height());
    int side = 2 * Integer.highestOneBit(longer <= SMALL_SAMPLE ? 3 * longer : 3 * longer / 2);
    int group = 2 * Math.max(1, MOST_CELLS / side / side);
    List<Match> matches = new ArrayList<>();
    for (int first = 0; first < samples.size(); first += group) {
      int end = Math.min(samples.size(), first + group);
      CopySearch search = new CopySearch(samples.subList(first, end), side);
      Progress part = progress.part(first / (double) samples.size(), end / (double) samples.size());
      for (int i = 0; i < grounds.size() * ORIENTATIONS; i++) {
        part.update("looking for copies", i / (double) (grounds.size() * ORIENTATIONS));
        search.scan(turned(grounds.get(i / ORIENTATIONS), i % ORIENTATIONS));
      }
      IntStream.range(0, end - first).mapToObj(search::match).forEach(matches::add);
    }
    return matches;
  }

  /** Bits 0 and 1 of the orientation flip the axes, and bit 2 swaps them. */
  static Raster turned(Raster raster, int orientation) {
    Raster.Cells flipped =
        (x, y) ->
            raster.get(
                (orientation & 1) == 0 ? x : raster.width() - 1 - x,
                (orientation & 2) == 0 ? y : raster.height() - 1 - y);
    return (orientation & 4) == 0
        ? Raster.of(raster.width(), raster.height(), flipped)
        : Raster.of(raster.height(), raster.width(), (column, row) -> flipped.at(row, column));
  }

  private Match match(int index) {
    Raster sample = samples.get(index);
    return new Match(
        Trend.correlation(sample, nearest[index]),
        Trend.correlation(detail(sample), detail(nearest[index])));
  }

  /** In blocks that overlap, so that every crop lies wholly in one. */
  private void scan(Raster ground) {
    for (int top = 0; top + rows <= ground.height(); top += side - rows + 1) {
      for (int left = 0; left + columns <= ground.width(); left += side - columns + 1) {
        Raster block =
            ground.window(
                left,
                top,
                Math.min(side, ground.width() - left),
                Math.min(side, ground.height() - top));
        double mean = block.mean();
        scanBlock(block.map(h -> h - mean));
      }
    }
  }

  private void scanBlock(Raster block) {
    Raster weights = inverseDeviations(block);
    if (weights.max() == 0) {
      return;
    }
    float[] ground = fourier.of(block, Raster.zeros(block.width(), block.height()));
    for (int index = 0; index < samples.size(); index++) {
      if (index % 2 == 0) {
        fourier.correlate(ground, pairs.get(index / 2));
      }
      keepBest(index, block, weights);
    }
  }

  private void keepBest(int index, Raster block, Raster weights) {
    float best = scores[index];
    int found = -1;
    float[] weight = weights.values();
    for (int y = 0; y < weights.height(); y++) {
      for (int x = 0, at = y * weights.width(); x < weights.width(); x++, at++) {
        float score = fourier.sum(index % 2, x, y) * weight[at];
        if (score > best && weight[at] > 0) {
          best = score;
          found = at;
        }
      }
    }
    if (found >= 0) {
      scores[index] = best;
      nearest[index] =
          block.window(found % weights.width(), found / weights.width(), columns, rows);
    }
  }

  /** For the crop at each offset, 1 over its standard deviation; 0 if it is flat. */
  private Raster inverseDeviations(Raster block) {
    Raster.Cells means = cropMeans(block, h -> h);
    Raster.Cells squares = cropMeans(block, h -> h * h);
    return Raster.of(
        block.width() - columns + 1,
        block.height() - rows + 1,
        (x, y) -> {
          double mean = means.at(x, y);
          double variance = squares.at(x, y) - mean * mean;
          return variance > FLATTEST * FLATTEST ? 1 / Math.sqrt(variance) : 0;
        });
  }

  /** By a summed-area table. */
  private Raster.Cells cropMeans(Raster block, DoubleUnaryOperator value) {
    double[][] sums = new double[block.height() + 1][block.width() + 1];
    for (int y = 0; y < block.height(); y++) {
      double line = 0;
      for (int x = 0; x < block.width(); x++) {
        line += value.applyAsDouble(block.get(x, y));
        sums[y + 1][x + 1] = sums[y][x + 1] + line;
      }
    }
    return (x, y) ->
        (sums[y + rows][x + columns] - sums[y + rows][x] - sums[y][x + columns] + sums[y][x])
            / (columns * rows);
  }

  /** With a mean of 0 and a range of 1, so that neither of a pair drowns the other. */
  private static Raster standard(Raster sample) {
    double mean = sample.mean();
    double range = Math.max(1e-6, sample.max() - sample.min());
    return sample.map(h -> (h - mean) / range);
  }

  /** The rim is cut off, as a blur turns any slope into detail there. */
  private static Raster detail(Raster tile) {
    int rim = Math.min((int) (2 * DETAIL), Math.min(tile.width(), tile.height()) / 4);
    return tile.combine(Filters.blur(tile, DETAIL), (h, coarse) -> h - coarse)
        .window(rim, rim, tile.width() - 2 * rim, tile.height() - 2 * rim);
  }
}
