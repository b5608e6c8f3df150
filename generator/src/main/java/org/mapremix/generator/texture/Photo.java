package org.mapremix.generator.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.model.Scene;
import org.mapremix.generator.scene.View;

/**
 * A region's imagery at one size of pixel, with its {@link Labels}.
 *
 * @param roughness see {@link Roughness}
 * @param ground heights in metres
 * @param cell metres a pixel
 */
@Internal
public record Photo(
    Colours colours, ByteRaster labels, Raster roughness, Raster ground, double cell) {
  /** Pixels: no photo has a shorter side. */
  private static final int LEAST_SIDE = 40;

  /** The pixels a side of a region that is worth learning from. */
  private static final int LEAST_REGION = 160;

  /**
   * The most that flat colours are tinted, as parts of a pattern, lest they give the place away.
   */
  private static final double TINT = 1.3;

  /**
   * A square of a photo.
   *
   * @param pattern {@link PatternNet#parts} for each pixel, with its roughness divided out; 0 where
   *     it has no class
   */
  record Square(Canvas canvas, float[] pattern) {}

  /** Whether a region has imagery that is fine enough for a pattern, and enough of it. */
  public static boolean isFine(GeoMap region) {
    double cell = cell(region);
    return region.texture().isPresent()
        && cell < 2 * PatternNet.COARSEST
        && Math.min(region.grid().widthMetres(), region.grid().heightMetres())
            >= LEAST_REGION * cell;
  }

  /** From the imagery's own pixels up, with the sun that the heights explain taken out. */
  public static List<Photo> of(GeoMap region) {
    double cell = cell(region);
    Scene scene = Scene.of(region, cell, true);
    List<Raster> bands =
        scene.unlit().stream().map(band -> band.map(level -> 255 * level)).toList();
    Raster ground = scene.height();
    ByteRaster labels = Labels.of(Colours.of(bands), cell, mapped(region, scene.usable()));
    List<Photo> photos = new ArrayList<>();
    for (int step = 1; step == 1 || step * cell < 1.5 * PatternNet.COARSEST; step *= 2) {
      int width = ground.width() / step;
      int height = ground.height() / step;
      if (Math.min(width, height) >= LEAST_SIDE) {
        Colours colours =
            Colours.of(bands.stream().map(band -> Resampling.resize(band, width, height)).toList());
        ByteRaster own = Labels.resized(labels, width, height);
        photos.add(
            new Photo(
                colours,
                own,
                Roughness.of(colours, own),
                Resampling.resize(ground, width, height),
                step * cell));
      }
    }
    return photos;
  }

  /** Metres a pixel: the finest at which a region's imagery holds more than interpolation. */
  static double cell(GeoMap region) {
    double own = Math.max(PatternNet.FINEST, region.grid().cell());
    return region.info().details().get(MapInfo.IMAGERY_CELL) instanceof Number metres
        ? Math.max(own, metres.doubleValue())
        : own;
  }

  /** The region's own cover on the scene's pixels, with water wherever they cannot be used. */
  private static ByteRaster mapped(GeoMap region, Raster usable) {
    double step = region.grid().width() / (double) usable.width();
    ByteRaster cover = region.cover().orElse(ByteRaster.zeros(1, 1));
    return ByteRaster.of(
        usable.width(),
        usable.height(),
        (x, y) ->
            usable.get(x, y) < 0.9
                ? Cover.WATER.code()
                : cover.clamped((int) ((x + 0.5) * step), (int) ((y + 0.5) * step)));
  }

  public int width() {
    return colours.width();
  }

  public int height() {
    return colours.height();
  }

  /** The columns from {@code left} up to {@code right}. */
  Photo columns(int left, int right) {
    return new Photo(
        Colours.of(right - left, height(), (x, y) -> colours.get(left + x, y)),
        ByteRaster.of(right - left, height(), (x, y) -> labels.get(left + x, y)),
        roughness.window(left, 0, right - left, height()),
        ground.window(left, 0, right - left, height()),
        cell);
  }

  /**
   * The square round a pixel, moved to lie within the photo, which is mirrored if it is too small.
   * It is turned at random. Each label's mean colour there, tinted at random, is its flat colour.
   */
  Square square(int pixel, int side, SplittableRandom random) {
    int left = Math.max(0, Math.min(width() - side, pixel % width() - side / 2));
    int top = Math.max(0, Math.min(height() - side, pixel / width() - side / 2));
    View view = View.turned(0, 0, side, side, random.nextInt(View.TURNS));
    int[] pixels = new int[side * side];
    float[][] sums = new float[Labels.FIRST_CROP + Labels.CROPS][4];
    for (int i = 0; i < pixels.length; i++) {
      int at = view.index(i % side, i / side);
      pixels[i] =
          mirrored(top + at / side, height()) * width() + mirrored(left + at % side, width());
      float[] sum = sums[labels.values()[pixels[i]]];
      for (int band = 0; band < 3; band++) {
        sum[band] += Logs.of(colours.values()[pixels[i]], band);
      }
      sum[3]++;
    }
    int[] means =
        Arrays.stream(sums)
            .mapToInt(sum -> Logs.pack(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]))
            .toArray();
    IntBinaryOperator label = (x, y) -> labels.values()[pixels[y * side + x]];
    Colours flat = Colours.of(side, side, (x, y) -> means[label.applyAsInt(x, y)]);
    float[] pattern = new float[3 * pixels.length];
    List<Raster> soft =
        Logs.of(flat).stream().map(band -> Filters.blur(band, PatternNet.SOFT)).toList();
    for (int i = 0; i < pixels.length; i++) {
      int real = colours.values()[pixels[i]];
      if (labels.values()[pixels[i]] != Cover.NONE.code()) {
        PatternNet.parts(
            Logs.of(real, 0) - soft.get(0).values()[i],
            Logs.of(real, 1) - soft.get(1).values()[i],
            Logs.of(real, 2) - soft.get(2).values()[i],
            pattern,
            3 * i);
        float gain = (float) Roughness.gain(roughness.values()[pixels[i]], flat.values()[i]);
        for (int part = 0; part < 3; part++) {
          pattern[3 * i + part] /= gain;
        }
      }
    }
    ByteRaster classes =
        ByteRaster.of(side, side, (x, y) -> Labels.cover(label.applyAsInt(x, y)).code());
    float[] tint = {
      (float) random.nextDouble(-TINT, TINT), (float) random.nextDouble(-TINT, TINT), 0
    };
    int[] tinted = Arrays.stream(means).map(mean -> PatternNet.added(mean, tint, 0, 1)).toArray();
    return new Square(
        new Canvas(
            classes,
            Colours.of(side, side, (x, y) -> tinted[label.applyAsInt(x, y)]),
            Raster.of(side, side, (x, y) -> ground.values()[pixels[y * side + x]]),
            Grain.of(Raster.of(side, side, (x, y) -> pattern[3 * (y * side + x)])),
            Raster.of(
                side, side, (x, y) -> Roughness.unlit(roughness.values()[pixels[y * side + x]])),
            cell),
        pattern);
  }

  private static int mirrored(int position, int length) {
    int folded = position % (2 * length);
    return folded < length ? folded : 2 * length - 1 - folded;
  }
}
