package org.mapremix.generator.altitude;

import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;

/**
 * Bends the plane a little at several scales, so that strokes and outlines stop looking drawn.
 *
 * @param wavelength of the largest bends, in metres
 * @param amplitude of the largest bends, in metres; no point moves more than about twice as far
 */
record Warp(Dice dice, double wavelength, double amplitude) {
  private static final int OCTAVES = 4;
  private static final double OCTAVE_STEP = 2.2;
  private static final double OCTAVE_GAIN = 0.55;

  /** A displacement in metres along one axis, 0 or 1. */
  double offset(int axis, double x, double y) {
    double sum = 0;
    double size = amplitude;
    double frequency = 1 / wavelength;
    for (int octave = 0; octave < OCTAVES; octave++) {
      sum +=
          size * dice.fork(2L * octave + axis).smooth(x * frequency + octave / 3.0, y * frequency);
      size *= OCTAVE_GAIN;
      frequency *= OCTAVE_STEP;
    }
    return sum;
  }

  /** The raster, whose pixels are {@code pixel} metres wide, as it looks after the warp. */
  Raster bent(Raster raster, double pixel) {
    return Raster.of(
        raster.width(),
        raster.height(),
        (x, y) -> {
          double east = (x + 0.5) * pixel;
          double south = (y + 0.5) * pixel;
          return raster.sample(
              (east + offset(0, east, south)) / pixel, (south + offset(1, east, south)) / pixel);
        });
  }

  /** About where a point of a raster ends up in {@link #bent}. */
  Coordinate moved(Coordinate point) {
    double x = point.x - offset(0, point.x, point.y) / 2;
    double y = point.y - offset(1, point.x, point.y) / 2;
    return new Coordinate(point.x - offset(0, x, y), point.y - offset(1, x, y));
  }
}
