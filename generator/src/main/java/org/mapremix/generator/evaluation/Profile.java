package org.mapremix.generator.evaluation;

import java.util.List;
import java.util.stream.Stream;

/** All that is measured of the heights of some pieces of land together. */
record Profile(Slopes slopes, Geomorphons landforms, Runoff runoff, Spectrum spectrum) {
  static Profile of(List<Terrain> pieces) {
    return new Profile(
        new Slopes(pieces), new Geomorphons(pieces), new Runoff(pieces), new Spectrum(pieces));
  }

  List<Figure> figures(Profile real) {
    return Stream.of(
            slopes.figures(real.slopes),
            landforms.figures(real.landforms),
            runoff.figures(),
            spectrum.figures(real.spectrum))
        .flatMap(List::stream)
        .toList();
  }
}
