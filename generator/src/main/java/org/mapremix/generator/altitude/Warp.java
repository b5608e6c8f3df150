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
  // The scales of bends, and the factors on frequency and amplitude from one to the next. With a
  // step of 2 their lattices would line up.
  private static final int OCTAVES = 4;
  private static final double OCTAVE_STEP = 2.2;
  private static final double OCTAVE_GAIN = 0.55;

  /**
   * Displacements in metres along one axis, 0 or 1, at points {@code step} metres apart.
   *
   * @param start metres from the origin to the first point, along both axes
   */
  Raster offsets(int axis, int width, int height, double start, double step) {
    Raster offsets = Raster.zeros(width, height);
    Raster.forRows(
        width,
        height,
        y ->
            System.arraycopy(
                row(axis, start, start + y * step, step, width),
                0,
                offsets.values(),
                y * width,
                width));
    return offsets;
  }

  /** The raster, whose pixels are {@code pixel} metres wide, as it looks after the warp. */
  Raster bent(Raster raster, double pixel) {
    Raster east = offsets(0, raster.width(), raster.height(), pixel / 2, pixel);
    Raster south = offsets(1, raster.width(), raster.height(), pixel / 2, pixel);
    return Raster.of(
        raster.width(),
        raster.height(),
        (x, y) ->
            raster.sample(x + 0.5 + east.get(x, y) / pixel, y + 0.5 + south.get(x, y) / pixel));
  }

  /** About where a point of a raster ends up in {@link #bent}. */
  Coordinate moved(Coordinate point) {
    double x = point.x - offset(0, point.x, point.y) / 2;
    double y = point.y - offset(1, point.x, point.y) / 2;
    return new Coordinate(point.x - offset(0, x, y), point.y - offset(1, x, y));
  }

  private double offset(int axis, double x, double y) {
    return row(axis, x, y, 0, 1)[0];
  }

  private float[] row(int axis, double x, double y, double step, int count) {
    float[] sums = new float[count];
    double size = amplitude;
    double frequency = 1 / wavelength;
    for (int octave = 0; octave < OCTAVES; octave++) {
      Dice.Walk walk = dice.fork(2L * octave + axis).walk();
      double shift = octave / 3.0;
      for (int i = 0; i < count; i++) {
        sums[i] += (float) (size * walk.smooth((x + i * step) * frequency + shift, y * frequency));
      }
      size *= OCTAVE_GAIN;
      frequency *= OCTAVE_STEP;
    }
    return sums;
  }
}
