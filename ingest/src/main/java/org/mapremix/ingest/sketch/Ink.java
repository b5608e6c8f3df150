package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/** Thin marks on a sheet of any tint, stained or unevenly lit. */
final class Ink {
  /** The sheet's colour is measured in this many blocks a side, and closed over wider marks. */
  private static final int BLOCKS = 64;

  private static final double DIMMEST_SHEET = 0.42;

  /** The dimmest part of a sheet has this share of the light of its brightest. */
  private static final double DEEPEST_SHADOW = 0.42;

  // Red less blue, as a share of the light: of a sheet, and of a stain or shadow beside that.
  private static final double WARMEST = 0.33;
  private static final double COOLEST = -0.07;
  private static final double WARMEST_STAIN = 0.2;
  private static final double COOLEST_STAIN = -0.1;

  /** Green strays this far from the mean of red and blue. */
  private static final double GREENEST = 0.055;

  /** Anything darker than the sheet by this share may be ink; real ink is darker by twice that. */
  private static final double FAINTEST = 0.14;

  /** Marks fainter than this share of the usual ink are left out. */
  private static final double FAINT_MARK = 0.3;

  /** Degrees between what two inks absorb, beyond which they are two colours. */
  private static final double OTHER_COLOUR = 19;

  /** The share of the ink that may seem of another colour. */
  private static final double STRAYS = 0.025;

  /** Ink covers at most this share of a page. */
  private static final double MOST_INK = 0.4;

  private final Picture picture;
  private final int block;
  private final Picture sheet;

  Ink(Picture drawn) {
    picture = Pictures.onWhite(drawn);
    block = Math.max(2, picture.longerSide() / BLOCKS);
    sheet = Pictures.map(picture, this::lightest);
  }

  /** Whether the picture is one light sheet all over, with no broad paint. */
  boolean isOnBareSheet() {
    int[] all = IntStream.range(0, sheet.width() * sheet.height()).toArray();
    IntToDoubleFunction warmth =
        i -> (sheet.red().values()[i] - sheet.blue().values()[i]) / light(sheet, i);
    IntToDoubleFunction green = i -> 1.5 * sheet.green().values()[i] / light(sheet, i) - 0.5;
    double usual = quantile(all, warmth, 0.5);
    double middle = quantile(all, sheet::grey, 0.5);
    return middle > DIMMEST_SHEET
        && quantile(all, sheet::grey, 0.01) > DEEPEST_SHADOW * quantile(all, sheet::grey, 0.95)
        && usual < WARMEST
        && usual > COOLEST
        && quantile(all, warmth, 0.9995) < usual + WARMEST_STAIN
        && quantile(all, warmth, 0.0005) > usual + COOLEST_STAIN
        && quantile(all, i -> Math.abs(green.applyAsDouble(i)), 0.9995) < GREENEST;
  }

  /** The marks; none if the picture is shaded and has no crisp strokes. */
  Mask marks() {
    Raster paper =
        Resampling.enlarge(
            Filters.blur(sheet.greys(i -> false), 0.7), block, picture.width(), picture.height());
    Raster darkness =
        Pictures.measure(picture, i -> 1 - picture.grey(i) / Math.max(0.05, paper.values()[i]));
    float[] dark = darkness.values();
    Mask likely = picture.where(i -> dark[i] > FAINTEST);
    double usual = quantile(likely.stream().toArray(), i -> dark[i], 0.9);
    int reach = 1 + picture.longerSide() / 600;
    Mask strokes =
        likely.where(
            i -> dark[i] > FAINT_MARK * usual && dark[i] > 0.45 * peak(darkness, i, reach));
    Mask ink =
        strokes.keep(
            patch ->
                patch.length >= Math.max(2, Paints.speck(picture.longerSide()) / 3)
                    && Mask.peak(patch, dark) > 1.4 * FAINT_MARK * usual);
    boolean crisp =
        usual > 2 * FAINTEST
            && ink.share() < MOST_INK
            && likely.minus(strokes.grown(reach + 1)).where(i -> dark[i] > usual / 2).count()
                < ink.count() / 10;
    return crisp ? ink : ink.blank();
  }

  /** Whether the marks are all of one colour. */
  boolean isOneColour(Mask marks) {
    double[][] inks =
        marks.stream()
            .mapToObj(this::absorbed)
            .filter(ink -> Arrays.stream(ink).max().orElse(0) > 3 * FAINTEST)
            .toArray(double[][]::new);
    double[] usual = new double[Picture.ALPHA];
    Arrays.setAll(
        usual,
        c -> Pictures.quantile(Arrays.stream(inks).mapToDouble(ink -> ink[c] / norm(ink)), 0.5));
    double least = Math.cos(Math.toRadians(OTHER_COLOUR)) * norm(usual);
    long others =
        Arrays.stream(inks)
            .filter(
                ink ->
                    ink[0] * usual[0] + ink[1] * usual[1] + ink[2] * usual[2] < least * norm(ink))
            .count();
    return others <= STRAYS * inks.length;
  }

  /** The share of each primary that a pixel takes from the sheet's light. */
  private double[] absorbed(int pixel) {
    int x = pixel % picture.width() / block;
    int y = pixel / picture.width() / block;
    return new double[] {
      1 - picture.red().values()[pixel] / Math.max(0.05, sheet.red().get(x, y)),
      1 - picture.green().values()[pixel] / Math.max(0.05, sheet.green().get(x, y)),
      1 - picture.blue().values()[pixel] / Math.max(0.05, sheet.blue().get(x, y))
    };
  }

  private static double norm(double[] ink) {
    return Math.sqrt(ink[0] * ink[0] + ink[1] * ink[1] + ink[2] * ink[2]);
  }

  private static double light(Picture picture, int i) {
    return 0.01
        + picture.red().values()[i]
        + picture.green().values()[i]
        + picture.blue().values()[i];
  }

  private static double quantile(int[] pixels, IntToDoubleFunction value, double share) {
    return Pictures.quantile(Arrays.stream(pixels).mapToDouble(value), share);
  }

  /** The lightest value in each block, closed over its neighbours. */
  private Raster lightest(Raster channel) {
    Raster blocks =
        Raster.zeros((channel.width() + block - 1) / block, (channel.height() + block - 1) / block);
    for (int y = 0; y < channel.height(); y += 2) {
      for (int x = 0; x < channel.width(); x += 2) {
        float mean = (channel.get(x, y) + channel.clamped(x + 1, y + 1)) / 2;
        blocks.set(x / block, y / block, Math.max(mean, blocks.get(x / block, y / block)));
      }
    }
    return spread(spread(blocks).map(value -> -value)).map(value -> -value);
  }

  private static Raster spread(Raster raster) {
    return Raster.of(
        raster.width(), raster.height(), (x, y) -> peak(raster, y * raster.width() + x, 1));
  }

  private static float peak(Raster raster, int pixel, int reach) {
    float peak = Float.NEGATIVE_INFINITY;
    for (int south = -reach; south <= reach; south++) {
      for (int east = -reach; east <= reach; east++) {
        peak =
            Math.max(
                peak,
                raster.clamped(pixel % raster.width() + east, pixel / raster.width() + south));
      }
    }
    return peak;
  }
}
