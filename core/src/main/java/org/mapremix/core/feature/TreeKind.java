package org.mapremix.core.feature;

import java.util.Locale;

/** Kinds of tree, by the shape that an engine needs a model for. */
public enum TreeKind {
  /** A narrow cone from near the ground, like a spruce or a fir. */
  CONIFER,
  /** A bare trunk under a short crown. */
  PINE,
  /** A round crown, like an oak or a beech. */
  BROADLEAF,
  /** A tall, narrow crown, as on river banks. */
  POPLAR,
  PALM,
  /** A flat, wide crown, as in dry land. */
  ACACIA,
  /** A bush with no trunk to speak of, as in hedges and at the tree line. */
  SHRUB;

  /** The name used in files. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
