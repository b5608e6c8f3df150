package org.mapremix.rasterize.preview;

import java.util.List;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;

/** Paints each tree as a round crown, lit from the north-west as the land is, above its shadow. */
final class TreeLayer {
  private static final int SHADOW = 0x2f4a3c;
  private static final int LIGHT = 0xe4f0b8;
  private static final double SHADOW_STRENGTH = 0.2;
  private static final double CROWN_STRENGTH = 0.85;

  /** How far a shadow lies to the east and to the south, in heights of its tree. */
  private static final double SHADOW_OFFSET = 0.07;

  /** The green of level ground in a forest. Crowns over darker ground are darker. */
  private static final float USUAL_GREEN = 190;

  private final Viewport view;
  private final int[] pixels;
  private final int[] ground;

  private TreeLayer(Viewport view, int[] pixels) {
    this.view = view;
    this.pixels = pixels;
    ground = pixels.clone();
  }

  static void paint(List<Tree> trees, Viewport view, int[] pixels) {
    List<Tree> seen = trees.stream().filter(tree -> isSeen(tree, view)).toList();
    if (seen.isEmpty()) {
      return;
    }
    TreeLayer layer = new TreeLayer(view, pixels);
    for (Tree tree : seen) {
      layer.disc(tree, SHADOW_OFFSET * tree.height(), SHADOW, SHADOW_STRENGTH);
    }
    for (Tree tree : seen) {
      layer.disc(tree, 0, colour(tree.kind()), CROWN_STRENGTH);
    }
  }

  private static boolean isSeen(Tree tree, Viewport view) {
    double reach = 1 + (tree.radius() + SHADOW_OFFSET * tree.height()) / view.pixel();
    double column = view.column(tree.x());
    double row = view.row(tree.y());
    return column > -reach
        && row > -reach
        && column < view.width() + reach
        && row < view.height() + reach;
  }

  /** A disc smaller than a pixel is as heavy as its area. */
  private void disc(Tree tree, double offset, int colour, double strength) {
    double radius = tree.radius() / view.pixel();
    double drawn = Math.max(0.6, radius);
    double weight = strength * radius * radius / (drawn * drawn);
    double column = view.column(tree.x() + offset) - 0.5;
    double row = view.row(tree.y() + offset) - 0.5;
    int right = (int) Math.min(view.width() - 1, column + drawn + 1);
    int bottom = (int) Math.min(view.height() - 1, row + drawn + 1);
    for (int y = (int) Math.max(0, row - drawn); y <= bottom; y++) {
      for (int x = (int) Math.max(0, column - drawn); x <= right; x++) {
        double east = x - column;
        double south = y - row;
        double inside = Math.min(1, drawn + 0.5 - Math.sqrt(east * east + south * south));
        if (inside > 0) {
          int at = y * view.width() + x;
          double slope = Math.min(0.15, 2 * (Rgb.channel(ground[at], 1) / USUAL_GREEN - 1));
          double lit = offset > 0 ? 0 : slope - 0.22 * (east + south) / (drawn + 1);
          int shaded = Rgb.mix(colour, lit > 0 ? LIGHT : SHADOW, Math.abs(lit));
          pixels[at] = Rgb.mix(pixels[at], shaded, weight * inside);
        }
      }
    }
  }

  private static int colour(TreeKind kind) {
    return switch (kind) {
      case CONIFER -> 0x55896a;
      case PINE -> 0x669468;
      case BROADLEAF, POPLAR -> 0x76a65f;
      case PALM -> 0x62a564;
      case ACACIA, SHRUB -> 0x92aa66;
    };
  }
}
