package org.mapremix.generator.evaluation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;

/**
 * The relief in each octave of wavelength. Bands are differences of Gaussian blurs rather than of a
 * Fourier transform, so that sea and voids can be left out.
 */
final class Spectrum {
  private static final String SECTION = "spectrum";

  /** In cells. */
  private static final int[] WAVELENGTHS = {4, 8, 16, 32};

  /** The difference of blurs by σ / 2 and σ is strongest at a wavelength of this many σ. */
  private static final double PEAK = 3.27;

  private final double[] squares = new double[WAVELENGTHS.length];
  private final long[] cells = new long[WAVELENGTHS.length];

  Spectrum(List<Terrain> pieces) {
    pieces.forEach(this::add);
  }

  /** Bands that are too long for either's pieces have no part in the exponent and the distance. */
  List<Figure> figures(Spectrum real) {
    List<Figure> figures = new ArrayList<>();
    Trend trend = new Trend();
    DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
    for (int band = 0; band < WAVELENGTHS.length; band++) {
      int length = WAVELENGTHS[band];
      figures.add(
          new Figure(
              SECTION, "relief" + length, "relief at " + length + " cells, m", relief(band)));
      if (cells[band] > 0 && real.cells[band] > 0) {
        trend.add(Math.log(length), Math.log(relief(band)));
        misses.accept(Math.pow(20 * Math.log10(relief(band) / real.relief(band)), 2));
      }
    }
    double distance = Math.sqrt(misses.getSum() / misses.getCount());
    figures.add(new Figure(SECTION, "spectralExponent", "exponent", 2 + 2 * trend.slope()));
    figures.add(new Figure(SECTION, "spectrumDistance", "distance from real, dB", distance));
    return figures;
  }

  private double relief(int band) {
    return Math.sqrt(squares[band] / cells[band]);
  }

  private void add(Terrain piece) {
    Raster finer = Filters.blur(piece.height(), WAVELENGTHS[0] / PEAK / 2);
    for (int band = 0; band < WAVELENGTHS.length; band++) {
      double sigma = WAVELENGTHS[band] / PEAK;
      Raster coarser = Filters.blur(piece.height(), sigma);
      addBand(band, piece, finer.combine(coarser, (a, b) -> a - b), (int) Math.ceil(2 * sigma));
      finer = coarser;
    }
  }

  private void addBand(int band, Terrain piece, Raster relief, int margin) {
    piece.forLand(
        margin,
        (x, y) -> {
          squares[band] += relief.get(x, y) * relief.get(x, y);
          cells[band]++;
        });
  }
}
