package org.mapremix.generator.trees;

/** The kinds of place where trees grow. */
enum Habitat {
  FOREST,
  /** Scrub, and lone trees in the open. */
  OPEN,
  GARDEN,
  /** Beside a river or a lake. */
  BANK,
  /** Beside the sea. */
  COAST,
  HEDGE
}
