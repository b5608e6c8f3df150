package org.mapremix.generator.earthworks;

import org.locationtech.jts.geom.Envelope;

/** A piece of ground whose height is set: a length of road or river bed, or the pad of a house. */
sealed interface Platform permits Strip, Pad {
  /** Where a place lies with respect to a platform. It is filled again for each cell. */
  final class Probe {
    /** The height of the platform's nearest part. */
    double level;

    /** Metres beyond the platform's edge; negative on it. */
    double beyond;

    /** False where the next piece of the same line is the one to ask for the level. */
    boolean abreast;
  }

  /** Holds the platform. */
  Envelope box();

  void probe(double x, double y, Probe probe);
}
