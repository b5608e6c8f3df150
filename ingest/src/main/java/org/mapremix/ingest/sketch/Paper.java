package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * The light on a photographed or scanned sheet, measured on a coarse grid of blocks wherever bare
 * paper shows, so that shadows and a lamp's tint can be divided out.
 */
final class Paper {
  private static final int BLOCKS = 40;
  private static final int LEAST_BLOCK = 4;

  /** Pixels this near to a block's lightest are its paper. */
  private static final double BARE = 0.88;

  // How far the red-to-blue balance of paper may lean, and how far green may stray from it.
  private static final double WARMEST = 0.36;
  private static final double COOLEST = -0.16;
  private static final double GREENEST = 0.1;

  /** The tint varies this much across one sheet. */
  private static final double TINT_SPREAD = 0.1;

  private static final double DIMMEST_SHEET = 0.5;
  private static final double DEEPEST_SHADOW = 0.45;
  private static final double LEAST_TINT = 0.025;
  private static final double LEAST_GRAIN = 0.003;
  private static final double LEAST_UNEVENNESS = 1.05;

  /** A block's bare paper; {@code grain} is the mean roughness from one pixel to the next. */
  private record Block(int x, int y, double red, double green, double blue, double grain) {
    double light() {
      return Math.max(red, Math.max(green, blue));
    }

    double warmth() {
      return (red - blue) / light();
    }

    boolean couldBePaper() {
      return warmth() < WARMEST
          && warmth() > COOLEST
          && Math.abs(green - (red + blue) / 2) < GREENEST * light();
    }
  }

  private final Picture picture;
  private final int side;
  private final List<Block> blocks;

  Paper(Picture picture) {
    this.picture = picture;
    side = Math.max(LEAST_BLOCK, picture.longerSide() / BLOCKS);
    int columns = picture.width() / side;
    List<Block> likely =
        IntStream.range(0, columns * (picture.height() / side))
            .parallel()
            .mapToObj(i -> measure(i % columns, i / columns))
            .filter(Block::couldBePaper)
            .toList();
    double bright = quantile(likely, Block::green, 0.75);
    double warmth =
        quantile(
            likely.stream().filter(block -> block.green >= bright).toList(), Block::warmth, 0.5);
    blocks =
        likely.stream().filter(block -> Math.abs(block.warmth() - warmth) < TINT_SPREAD).toList();
  }

  /** Whether this is a light sheet with the grain, or the tinted uneven light, of a photograph. */
  boolean isPhotographed() {
    boolean tinted = Math.abs(quantile(blocks, Block::warmth, 0.5)) > LEAST_TINT;
    boolean grainy = quantile(blocks, Block::grain, 0.3) > LEAST_GRAIN;
    return isPale() && (grainy || (tinted && isUneven()));
  }

  /** Whether much of the picture is light enough for a sheet, with no shadow too deep. */
  boolean isPale() {
    return blocks.size() * side * side > 0.1 * picture.width() * picture.height()
        && quantile(blocks, Block::light, 0.5) > DIMMEST_SHEET
        && quantile(blocks, Block::light, 0.1)
            > DEEPEST_SHADOW * quantile(blocks, Block::light, 0.9);
  }

  boolean isUneven() {
    return quantile(blocks, Block::light, 0.9)
        > LEAST_UNEVENNESS * quantile(blocks, Block::light, 0.1);
  }

  /** The picture as it would be under even, white light. */
  Picture whitened() {
    if (blocks.isEmpty()) {
      return picture;
    }
    Raster broad = spread(blocks, Block::light, BLOCKS / 8.0);
    List<Block> bare =
        blocks.stream().filter(block -> block.light() > 0.7 * broad.get(block.x, block.y)).toList();
    return new Picture(
        divided(picture.red(), spread(bare, Block::red, 1)),
        divided(picture.green(), spread(bare, Block::green, 1)),
        divided(picture.blue(), spread(bare, Block::blue, 1)),
        picture.alpha());
  }

  private Raster divided(Raster channel, Raster light) {
    return channel.combine(
        Resampling.enlarge(light, side, channel.width(), channel.height()),
        (value, white) -> Math.min(1, value / Math.max(0.05, white)));
  }

  /**
   * A value for every block, from the known ones within about {@code reach} blocks, or the nearest.
   */
  private Raster spread(List<Block> known, ToDoubleFunction<Block> value, double reach) {
    return Raster.of(
        picture.width() / side,
        picture.height() / side,
        (x, y) -> {
          double sum = 0;
          double weights = 0;
          for (Block block : known) {
            double far =
                1
                    + ((block.x - x) * (block.x - x) + (block.y - y) * (block.y - y))
                        / (reach * reach);
            double weight = 1 / (far * far * far);
            sum += weight * value.applyAsDouble(block);
            weights += weight;
          }
          return sum / weights;
        });
  }

  private Block measure(int x, int y) {
    int corner = (y * picture.width() + x) * side;
    int[] pixels = new int[side * side];
    float lightest = 0;
    for (int k = 0; k < pixels.length; k++) {
      pixels[k] = corner + k / side * picture.width() + k % side;
      lightest =
          picture.opaque(pixels[k]) ? Math.max(lightest, picture.darkest(pixels[k])) : lightest;
    }
    int count = 0;
    for (int pixel : pixels) {
      if (picture.opaque(pixel) && picture.darkest(pixel) >= BARE * lightest) {
        pixels[count++] = pixel;
      }
    }
    int[] bare = Arrays.copyOf(pixels, count);
    return new Block(
        x,
        y,
        mean(picture.red(), bare),
        mean(picture.green(), bare),
        mean(picture.blue(), bare),
        grain(bare));
  }

  private double grain(int[] bare) {
    double sum = 0;
    int count = 0;
    for (int k = 2; k < bare.length; k++) {
      if (bare[k] - bare[k - 2] == 2) {
        double bend =
            picture.grey(bare[k]) - 2 * picture.grey(bare[k - 1]) + picture.grey(bare[k - 2]);
        sum += Math.max(0, Math.abs(bend) - 2 / 255.0);
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  private static double mean(Raster channel, int[] pixels) {
    double sum = 0;
    for (int pixel : pixels) {
      sum += channel.values()[pixel];
    }
    return sum / Math.max(1, pixels.length);
  }

  private static double quantile(List<Block> blocks, ToDoubleFunction<Block> value, double share) {
    return blocks.stream()
        .mapToDouble(value)
        .sorted()
        .skip((long) (share * blocks.size()))
        .findFirst()
        .orElse(0);
  }
}
