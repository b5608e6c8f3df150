package org.mapremix.ingest.sketch;

import java.util.Optional;
import java.util.function.IntBinaryOperator;

/** Finds a frame that was ruled round a map, and continues the map over it to the page's edge. */
final class Border {
  // Shares of the longer side: how far in a frame may lie, how thick it is, how far a hand strays.
  private static final double FARTHEST = 0.12;
  private static final double THICKEST = 0.025;
  private static final double WOBBLE = 0.006;

  /** The widest stroke, as a share of the longer side. */
  private static final double STROKE = 0.016;

  /** A frame has at most this share of the light of the margin outside it. */
  private static final double DARK = 0.55;

  private static final double DIMMEST_MARGIN = 0.5;

  /** The share of a side's middle part that its line runs along. */
  private static final double UNBROKEN = 0.92;

  /** Paint with more chroma than this is no frame, however dark. */
  private static final double MOST_CHROMA = 0.35;

  private static final int SAMPLES = 100;

  private Border() {}

  /** The picture without its frame, if it has one on all four sides. */
  static Optional<Picture> removed(Picture picture) {
    int width = picture.width();
    int height = picture.height();
    int top = inset(picture, width, height, (along, in) -> in * width + along);
    int bottom = inset(picture, width, height, (along, in) -> (height - 1 - in) * width + along);
    int left = inset(picture, height, width, (along, in) -> along * width + in);
    int right = inset(picture, height, width, (along, in) -> along * width + width - 1 - in);
    if (top == 0 || bottom == 0 || left == 0 || right == 0) {
      return Optional.empty();
    }
    int reach = (int) Math.ceil(STROKE * picture.longerSide());
    IntBinaryOperator inside =
        (x, y) ->
            Math.max(top, Math.min(height - 1 - bottom, y)) * width
                + Math.max(left, Math.min(width - 1 - right, x));
    int[] sources = new int[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int east = Integer.signum(inside.applyAsInt(x, y) % width - x) * reach;
        int south = Integer.signum(inside.applyAsInt(x, y) / width - y) * reach;
        sources[y * width + x] = source(picture, inside, inside.applyAsInt(x, y), east, south);
      }
    }
    return Optional.of(
        Pictures.map(
            picture, channel -> Pictures.measure(picture, i -> channel.values()[sources[i]])));
  }

  /**
   * Areas, and strokes that meet the frame, run on to the edge. A stroke that runs along the frame
   * must not, or it would become an area. {@code east} and {@code south} lead further in.
   */
  private static int source(
      Picture picture, IntBinaryOperator inside, int edge, int east, int south) {
    int x = edge % picture.width();
    int y = edge / picture.width();
    int inner = inside.applyAsInt(x + east, y + south);
    double dark = picture.darkest(edge) + (1 - DARK) / 2;
    boolean along =
        picture.darkest(inside.applyAsInt(x + south, y + east)) < dark
            || picture.darkest(inside.applyAsInt(x - south, y - east)) < dark;
    return along && picture.darkest(inner) > dark ? inner : edge;
  }

  /** Pixels from one edge to just inside the innermost line along it; 0 if there is none. */
  private static int inset(Picture picture, int length, int depth, IntBinaryOperator pixel) {
    int side = picture.longerSide();
    int wobble = (int) Math.ceil(WOBBLE * side);
    int farthest = (int) Math.min(FARTHEST * side, depth / 4.0);
    int[] places = new int[SAMPLES];
    double margin = 0;
    for (int k = 0; k < SAMPLES; k++) {
      places[k] = (int) (length * (FARTHEST + (1 - 2 * FARTHEST) * k / SAMPLES));
      margin += picture.grey(pixel.applyAsInt(places[k], 0)) / SAMPLES;
    }
    int inset = 0;
    int thickness = 0;
    for (int in = 1; in < farthest && margin > DIMMEST_MARGIN; in++) {
      int dark = 0;
      for (int along : places) {
        boolean found = false;
        for (int step = Math.max(0, in - wobble); step <= in + wobble && step < depth; step++) {
          int i = pixel.applyAsInt(along, step);
          found |= picture.grey(i) < DARK * margin && picture.chroma(i) < MOST_CHROMA;
        }
        dark += found ? 1 : 0;
      }
      thickness = dark >= UNBROKEN * SAMPLES ? thickness + 1 : 0;
      if (thickness > THICKEST * side + 2 * wobble) {
        return 0;
      }
      inset = thickness > 0 ? in + wobble : inset;
    }
    return Math.min(inset, depth / 3);
  }
}
