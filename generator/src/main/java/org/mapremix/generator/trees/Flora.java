package org.mapremix.generator.trees;

import static org.mapremix.core.feature.TreeKind.ACACIA;
import static org.mapremix.core.feature.TreeKind.BROADLEAF;
import static org.mapremix.core.feature.TreeKind.CONIFER;
import static org.mapremix.core.feature.TreeKind.PALM;
import static org.mapremix.core.feature.TreeKind.PINE;
import static org.mapremix.core.feature.TreeKind.POPLAR;
import static org.mapremix.core.feature.TreeKind.SHRUB;

import org.mapremix.core.feature.TreeKind;
import org.mapremix.generator.style.Climate;

/** What grows in a climate, and how tall. These numbers are chosen, not learned. */
record Flora(Climate climate) {
  /** Metres below the tree line from which trees become fewer and smaller. */
  private static final double THINNING = 350;

  /** Metres above the sea. */
  double treeLine() {
    return switch (climate) {
      case TEMPERATE -> 1900;
      case ALPINE -> 2350;
      case ARID -> 3000;
      case TROPICAL -> 3500;
    };
  }

  /** 1 well below the tree line, falling to 0 at it. */
  double vigour(double altitude) {
    return Math.max(0, Math.min(1, (treeLine() - altitude) / THINNING));
  }

  /** {@code luck} is from 0 to 1. Trees of like luck are of one kind. */
  TreeKind kind(Habitat habitat, double altitude, double luck) {
    if (luck > 2 * vigour(altitude) + 0.1) {
      return SHRUB;
    }
    double cold = Math.max(0, altitude / treeLine());
    return switch (habitat) {
      case FOREST -> ofForest(cold, luck);
      case OPEN -> luck < 0.75 ? SHRUB : ofForest(cold, 4 * (1 - luck));
      case HEDGE -> luck < 0.82 ? SHRUB : climate == Climate.ARID ? ACACIA : BROADLEAF;
      case GARDEN -> luck < 0.25 ? SHRUB : luck < 0.8 ? planted(cold, luck) : ofForest(cold, luck);
      case COAST -> isHot() ? PALM : PINE;
      case BANK ->
          cold > 0.7
              ? SHRUB
              : luck < 0.3 ? (isHot() ? PALM : POPLAR) : luck < 0.8 ? BROADLEAF : SHRUB;
    };
  }

  /** Metres of a grown tree on good ground in a forest. */
  double height(TreeKind kind) {
    double usual =
        switch (kind) {
          case CONIFER -> 27;
          case PINE -> 21;
          case BROADLEAF -> climate == Climate.TROPICAL ? 26 : 23;
          case POPLAR -> 26;
          case PALM -> 17;
          case ACACIA -> 11;
          case SHRUB -> 3.6;
        };
    return climate == Climate.ARID ? 0.65 * usual : usual;
  }

  /** The crown's radius over the height, for a grown tree. */
  static double spread(TreeKind kind) {
    return switch (kind) {
      case CONIFER -> 0.14;
      case PINE -> 0.18;
      case BROADLEAF -> 0.21;
      case POPLAR -> 0.11;
      case PALM -> 0.2;
      case ACACIA -> 0.5;
      case SHRUB -> 0.55;
    };
  }

  /** {@code cold} is the altitude as a share of the tree line's. */
  private TreeKind ofForest(double cold, double luck) {
    return switch (climate) {
      case TEMPERATE, ALPINE -> {
        double leafy = 0.75 - 1.1 * cold;
        double pines = 0.12 + Math.max(0, cold - 0.6);
        yield luck < leafy ? BROADLEAF : luck < 1 - pines ? CONIFER : PINE;
      }
      case ARID -> luck < 2 * cold - 0.6 ? PINE : ACACIA;
      case TROPICAL -> luck < 0.3 - 2 * cold ? PALM : luck < 1.8 - 1.2 * cold ? BROADLEAF : PINE;
    };
  }

  private TreeKind planted(double cold, double luck) {
    if (isHot() && luck < 0.6 - cold) {
      return PALM;
    }
    return cold < 0.7 ? BROADLEAF : CONIFER;
  }

  private boolean isHot() {
    return climate == Climate.TROPICAL || climate == Climate.ARID;
  }
}
