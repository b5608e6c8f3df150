package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    return !pixels[0] && nextEdge(0, 1) < 0;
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

  Mask and(Mask other) {
    Mask both = copy();
    for (int i = 0; i < pixels.length; i++) {
      both.pixels[i] &= other.pixels[i];
    }
    return both;
  }

  /** How much of the picture it covers, from 0 to 1. */
  double share() {
    return count() / (double) pixels.length;
  }

  /** How much of a patch it covers, from 0 to 1. */
  double shareOf(int[] patch) {
    int count = 0;
    for (int pixel : patch) {
      count += pixels[pixel] ? 1 : 0;
    }
    return count / (double) Math.max(1, patch.length);
  }

  /** An empty mask of the same size. */
  Mask blank() {
    return empty(width, height);
  }

  /** Adds a patch to this very mask. */
  void add(int[] patch) {
    for (int pixel : patch) {
      pixels[pixel] = true;
    }
  }

  /** Adds a hairline to this very mask. */
  void addLine(double x0, double y0, double x1, double y1) {
    int steps = 1 + (int) (2 * Math.hypot(x1 - x0, y1 - y0));
    for (int step = 0; step <= steps; step++) {
      int x = (int) Math.floor(x0 + (x1 - x0) * step / steps);
      int y = (int) Math.floor(y0 + (y1 - y0) * step / steps);
      if (contains(x, y)) {
        pixels[y * width + x] = true;
      }
    }
  }

  /** Without the pixels that lie within {@code radius} of its outline. */
  Mask shrunk(double radius) {
    return inverse().grown(radius).inverse();
  }

  /** With gaps narrower than twice {@code radius} filled. */
  Mask closed(double radius) {
    return radius == 0 || isEmpty() ? this : grown(radius).shrunk(radius);
  }

  /** Without the parts that are narrower than twice {@code radius}. */
  Mask opened(double radius) {
    return isEmpty() ? this : shrunk(radius).grown(radius);
  }

  /** The pixels along the picture's edge, clockwise from the north-west corner. */
  int[] border() {
    return Stream.of(
            IntStream.range(0, width),
            IntStream.range(0, height).map(y -> y * width + width - 1),
            IntStream.range(0, width).map(x -> pixels.length - 1 - x),
            IntStream.range(0, height).map(y -> (height - 1 - y) * width))
        .flatMapToInt(edge -> edge)
        .toArray();
  }

  /** The groups of pixels outside the set that touch by a side, so that a hairline parts them. */
  List<int[]> gaps() {
    return Patches.bySides(width, inverse().pixels);
  }

  List<Blot> blots() {
    return patches().stream().map(patch -> Blot.of(patch, width)).toList();
  }

  /** The patches that pass a test of their shape. */
  Mask keepBlots(Predicate<Blot> test) {
    return keep(patch -> test.test(Blot.of(patch, width)));
  }

  Mask inverse() {
    Mask rest = empty(width, height);
    for (int i = 0; i < pixels.length; i++) {
      rest.pixels[i] = !pixels[i];
    }
    return rest;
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
    return isEmpty() ? this : or(holes(area));
  }

  /** Its holes of up to {@code area} pixels. */
  Mask holes(double area) {
    return keep(gaps(), hole -> hole.length <= area);
  }

  /** The patches that pass the test. */
  Mask keep(Predicate<int[]> test) {
    return keep(patches(), test);
  }

  private Mask keep(List<int[]> patches, Predicate<int[]> test) {
    Mask kept = empty(width, height);
    for (int[] patch : patches) {
      if (test.test(patch)) {
        kept.add(patch);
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
    byte[] values = new byte[pixels.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (byte) (pixels[i] ? 1 : 0);
    }
    return new ByteRaster(width, height, values);
  }
}
