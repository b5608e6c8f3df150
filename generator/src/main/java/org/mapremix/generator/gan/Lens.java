package org.mapremix.generator.gan;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.grid.Rows;

/** What a critic is shown at one scale: a random window of each square, and its kind of land. */
final class Lens {
  // Weights beside the critic's own gradient, which is scaled to a deviation of 1: of the sliced
  // Wasserstein loss, and of the squared error against a square that the noise fully carries.
  private static final double MATCHING_WEIGHT = 0.2;
  private static final double COPYING_WEIGHT = 6;

  /** Slopes between coarser cells are gentler: heights grow as about this power of the cell. */
  private static final double HURST = 0.75;

  /** Further planes, whose blocks of 2 × 2 cells tell the latent and then the scale. */
  private static final int TOLD = Design.LATENT / Design.FOLDED + 1;

  private final boolean coloured;
  private final int shrinking;
  private final int side;
  private final int planes;

  /**
   * @param shrinking cells that are averaged into one, each way: 1, 2 or 4
   * @param cells of a square, on a side of the window
   */
  Lens(boolean coloured, int shrinking, double cells) {
    this.coloured = coloured;
    this.shrinking = shrinking;
    side = 2 * (int) (cells / shrinking / 2);
    planes = coloured ? Design.BANDS : Forms.PLANES;
  }

  int side() {
    return side;
  }

  int allPlanes() {
    return planes + TOLD;
  }

  Look look(List<Square> real, List<Square> made, SplittableRandom random) {
    int room = made.get(0).bands().get(0).width() - side * shrinking + 1;
    return new Look(real, made, random.nextInt(room), random.nextInt(room));
  }

  /** The same window of some real squares, and of those made from their latents. */
  final class Look {
    private final int left;
    private final int top;
    private final List<Square> squares;
    private final List<Sight> theirs;
    private final List<Sight> ours;

    private Look(List<Square> real, List<Square> made, int left, int top) {
      this.left = left;
      this.top = top;
      squares = real;
      theirs = real.stream().map(this::see).toList();
      ours = made.stream().map(this::see).toList();
    }

    float[] real() {
      return fold(theirs);
    }

    float[] made() {
      return fold(ours);
    }

    /** Adds the critic's gradient, and that of the comparisons, to each made square's bands. */
    void back(
        float[] gradient, double carried, List<List<Raster>> atMade, SplittableRandom random) {
      scale(gradient);
      for (int i = 0; i < ours.size(); i++) {
        int image = i;
        List<Raster> atPlanes =
            IntStream.range(0, planes)
                .mapToObj(plane -> Folding.plane(gradient, image, plane, allPlanes(), side, side))
                .toList();
        compare(ours.get(i).planes(), theirs.get(i).planes(), carried, atPlanes, random);
        List<Raster> atBands = ours.get(i).back(atPlanes);
        for (int band = 0; band < atBands.size(); band++) {
          spread(atBands.get(band), gain(band), atMade.get(i).get(band));
        }
      }
    }

    private Sight see(Square square) {
      List<Raster> seen =
          IntStream.range(0, coloured ? Design.BANDS : 1)
              .mapToObj(band -> window(square.bands().get(band), gain(band)))
              .toList();
      return coloured ? Tints.of(seen) : new Forms(seen.get(0));
    }

    private Raster window(Raster band, float gain) {
      Raster part = band.window(left, top, side * shrinking, side * shrinking);
      return shrinking == 1 ? part : Resampling.shrink(part, shrinking).map(value -> gain * value);
    }

    /** The transpose of {@link #window}, times a weight that makes the scales count alike. */
    private void spread(Raster gradient, float gain, Raster whole) {
      float weight = gain / shrinking;
      for (int y = 0; y < side * shrinking; y++) {
        int row = (top + y) * whole.width() + left;
        for (int x = 0; x < side * shrinking; x++) {
          whole.values()[row + x] += weight * gradient.get(x / shrinking, y / shrinking);
        }
      }
    }

    private float[] fold(List<Sight> sights) {
      float[] folded = new float[sights.size() * side * side * allPlanes()];
      for (int image = 0; image < sights.size(); image++) {
        float[] told = Arrays.copyOf(squares.get(image).latent(), TOLD * Design.FOLDED);
        told[Design.LATENT + Integer.numberOfTrailingZeros(shrinking)] = 2;
        for (int plane = 0; plane < planes; plane++) {
          Folding.put(sights.get(image).planes().get(plane), image, plane, allPlanes(), folded);
        }
        for (int cell = image * side * side; cell < (image + 1) * side * side; cell++) {
          System.arraycopy(
              told, cell % Design.FOLDED * TOLD, folded, cell * allPlanes() + planes, TOLD);
        }
      }
      return folded;
    }
  }

  private float gain(int band) {
    return band == 0 ? (float) Math.pow(shrinking, -HURST) : 1;
  }

  private void compare(
      List<Raster> made,
      List<Raster> real,
      double carried,
      List<Raster> gradient,
      SplittableRandom random) {
    int first = coloured ? 0 : Forms.DIRECTED;
    Matching.add(
        made.subList(first, planes),
        real.subList(first, planes),
        MATCHING_WEIGHT,
        gradient.subList(first, planes),
        random);
    float weight = (float) (COPYING_WEIGHT * carried * carried);
    float[] spare = new float[side * side];
    for (int plane = 0; weight > 0 && plane < (coloured ? planes : Forms.LINEAR); plane++) {
      Rows.add(gradient.get(plane).values(), weight, made.get(plane).values(), 0, spare);
      Rows.add(gradient.get(plane).values(), -weight, real.get(plane).values(), 0, spare);
    }
  }

  /** To a deviation of 1 in the planes that are seen. */
  private void scale(float[] gradient) {
    double squares = 1e-30;
    for (int cell = 0; cell < gradient.length; cell += allPlanes()) {
      for (int i = cell; i < cell + planes; i++) {
        squares += gradient[i] * gradient[i];
      }
    }
    float scale = (float) Math.sqrt(gradient.length / squares * planes / allPlanes());
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] *= scale;
    }
  }
}
