package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;

/** A set of pixels, each known by its index {@code row × width + column}. */
record Mask(int width, int height, boolean[] pixels) {
  static Mask empty(int width, int height) {
    return new Mask(width, height, new boolean[width * height]);
  }

  /** Calls {@code test} from several threads. */
  static Mask of(int width, int height, IntPredicate test) {
    Mask mask = empty(width, height);
    Raster.forRows(
        width,
        height,
        y -> {
          for (int i = y * width; i < (y + 1) * width; i++) {
            mask.pixels[i] = test.test(i);
          }
        });
    return mask;
  }

  boolean has(int pixel) {
    return pixels[pixel];
  }

  /** False outside the picture. */
  boolean has(int x, int y) {
    return contains(x, y) && pixels[y * width + x];
  }

  boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  int longerSide() {
    return Math.max(width, height);
  }

  IntStream stream() {
    return IntStream.range(0, pixels.length).filter(this::has);
  }

  int count() {
    int count = 0;
    for (boolean pixel : pixels) {
      count += pixel ? 1 : 0;
    }
    return count;
  }

  boolean isEmpty() {
    return Arrays.equals(pixels, new boolean[pixels.length]);
  }

  Mask where(IntPredicate test) {
    Mask kept = copy();
    for (int i = 0; i < pixels.length; i++) {
      kept.pixels[i] = pixels[i] && test.test(i);
    }
    return kept;
  }

  Mask or(Mask other) {
    Mask both = copy();
    for (int i = 0; i < pixels.length; i++) {
      both.pixels[i] |= other.pixels[i];
    }
    return both;
  }

  Mask minus(Mask other) {
    Mask rest = copy();
    for (int i = 0; i < pixels.length; i++) {
      rest.pixels[i] &= !other.pixels[i];
    }
    return rest;
  }

  Mask inverse() {
    Mask rest = empty(width, height);
    Arrays.fill(rest.pixels, true);
    return rest.minus(this);
  }

  /** Each pixel's distance to the nearest one of the set. */
  float[] distances() {
    return DistanceTransform.to(width, height, this::has).values();
  }

  /** Each pixel's distance to the nearest one that is not of the set; the border does not count. */
  float[] depths() {
    return inverse().distances();
  }

  /**
   * With all pixels within {@code radius}. Only the outline is visited, as most masks are sparse.
   */
  Mask grown(double radius) {
    Mask grown = copy();
    int[] halfRows =
        IntStream.rangeClosed(0, (int) radius)
            .map(row -> (int) Math.sqrt(radius * radius - row * row))
            .toArray();
    for (int step : new int[] {1, width}) {
      for (int i = nextEdge(0, step); i >= 0; i = nextEdge(i + 1, step)) {
        int inside = pixels[i] ? i : i + step;
        grown.stamp(inside % width, inside / width, halfRows);
      }
    }
    return grown;
  }

  /** The first pixel from {@code from} on that is unlike the one {@code step} after it, or -1. */
  private int nextEdge(int from, int step) {
    int skipped =
        Arrays.mismatch(pixels, from, pixels.length - step, pixels, from + step, pixels.length);
    return skipped < 0 ? -1 : from + skipped;
  }

  private void stamp(int x, int y, int[] halfRows) {
    for (int row = Math.max(0, y - halfRows.length + 1);
        row < Math.min(height, y + halfRows.length);
        row++) {
      int half = halfRows[Math.abs(row - y)];
      Arrays.fill(
          pixels,
          row * width + Math.max(0, x - half),
          row * width + Math.min(width, x + half + 1),
          true);
    }
  }

  Mask copy() {
    return new Mask(width, height, pixels.clone());
  }

  /** With the pixels of {@code over} that it must pass beneath, in gaps up to {@code span} wide. */
  Mask continuedUnder(Mask over, double span) {
    if (isEmpty() || over.isEmpty()) {
      return this;
    }
    return or(over.minus(grown(span).inverse().grown(span)));
  }

  /** With its holes of up to {@code area} pixels filled. */
  Mask filled(double area) {
    return isEmpty()
        ? this
        : or(keep(Patches.bySides(width, inverse().pixels), hole -> hole.length <= area));
  }

  /** The patches that pass the test. */
  Mask keep(Predicate<int[]> test) {
    return keep(patches(), test);
  }

  private Mask keep(List<int[]> patches, Predicate<int[]> test) {
    Mask kept = empty(width, height);
    for (int[] patch : patches) {
      if (test.test(patch)) {
        for (int pixel : patch) {
          kept.pixels[pixel] = true;
        }
      }
    }
    return kept;
  }

  boolean touchesBorder(int[] patch) {
    return Patches.touchesBorder(patch, width, height);
  }

  /** Groups of pixels that touch by a side or a corner. */
  List<int[]> patches() {
    return Patches.of(width, pixels);
  }

  /** The greatest of {@code values} over a patch. */
  static double peak(int[] patch, float[] values) {
    return Arrays.stream(patch).mapToDouble(i -> values[i]).max().orElse(0);
  }

  ByteRaster toRaster() {
    return ByteRaster.of(width, height, (x, y) -> has(x, y) ? 1 : 0);
  }
}
