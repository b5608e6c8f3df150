package org.mapremix.generator.dream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.gan.Colouring;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.Scene;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.scene.Quantiles;
import org.mapremix.generator.scene.View;

/**
 * Real squares for a terrain GAN, drawn more often the steeper they are, up to mountain country.
 * Each region's south-east corner is held out.
 */
public final class DreamExamples {
  /**
   * Pixels between the corners of the squares that are listed. A draw shifts one by up to as many.
   */
  private static final int STRIDE = 8;

  // A square is drawn in proportion to this power of its mean rise over run, which counts only up
  // to the ample slope. The least is added, so that a region of plains can be drawn from too.
  private static final double AMPLE_SLOPE = 0.35;
  private static final double LEAST_SLOPE = 0.001;
  private static final int SLOPE_POWER = 3;

  /** About the tiles a side that hold one square to learn from and one to hold out. */
  private static final double LEAST_TILES = 2.1;

  /** A region gives up a held-out square if its corners cover more than this many tiles' area. */
  private static final int SPARE_TILES = 4;

  /** Squares drawn to estimate a median. */
  private static final int MEDIAN_DRAWS = 1000;

  private record Place(int scene, int corner, double steepness, double relief, double floor) {}

  private final int tile;
  private final List<Raster> heights = new ArrayList<>();
  private final List<List<Raster>> colours = new ArrayList<>();
  private final List<Place> training = new ArrayList<>();
  private final List<Place> heldOut = new ArrayList<>();
  private final double[] cumulative;
  private final Units units;

  /** Refuses regions that together hold too little. */
  public DreamExamples(List<GeoMap> regions, Model model, Settings settings) {
    tile = settings.tile();
    regions.forEach(region -> add(Scene.of(region, settings.cell(), model.coloured())));
    if (training.isEmpty() || heldOut.isEmpty()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "too small to learn from: %s needs %.0f km of measured land a side%s; lower --tile or --cell",
              model.tag(),
              LEAST_TILES * tile * settings.cell() / 1000,
              model.coloured() ? ", with imagery" : ""));
    }
    cumulative =
        training.stream()
            .mapToDouble(
                place ->
                    Math.pow(
                        Math.min(place.steepness / settings.cell() + LEAST_SLOPE, AMPLE_SLOPE),
                        SLOPE_POWER))
            .toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    units = new Units(Math.max(1, median(Place::relief)));
  }

  /** Metres: the usual deviation of heights within a square. */
  public double relief() {
    return units.relief();
  }

  /** Metres: the usual height of a square's lowest point. */
  public double floor() {
    return median(Place::floor);
  }

  /** Squares in wavelet form. */
  float[] batch(int count, boolean held, SplittableRandom random) {
    int length = tile * tile * Wavelet.BANDS;
    float[] packed = new float[count * length];
    for (int i = 0; i < count; i++) {
      Place place = held ? heldOut.get(random.nextInt(heldOut.size())) : draw(random);
      Raster height = heights.get(place.scene);
      View square =
          View.turned(
              Math.max(0, place.corner % height.width() - random.nextInt(STRIDE)),
              Math.max(0, place.corner / height.width() - random.nextInt(STRIDE)),
              tile,
              height.width(),
              random.nextInt(View.TURNS));
      Wavelet.pack(units.fromMetres(square.cut(height, tile)), 0, packed, i * length);
      for (int band = 1; band < Wavelet.BANDS; band++) {
        Wavelet.pack(
            square.cut(colours.get(place.scene).get(band - 1), tile), band, packed, i * length);
      }
    }
    return packed;
  }

  private void add(Scene scene) {
    Raster height = scene.height();
    int width = height.width();
    Raster slope = Filters.slope(height);
    int[] corners = scene.squares(tile, STRIDE);
    int last = corners.length == 0 ? 0 : corners[corners.length - 1];
    boolean spares =
        corners.length > SPARE_TILES * (tile / STRIDE) * (tile / STRIDE) || heldOut.isEmpty();
    for (int corner : corners) {
      View view = new View(corner, 1, width);
      Raster square = view.cut(height, tile);
      Place place =
          new Place(
              heights.size(),
              corner,
              view.cut(slope, tile).mean(),
              Filters.deviation(square),
              square.min());
      int apart = Math.max(Math.abs(corner % width - last % width), last / width - corner / width);
      if (spares && apart == 0) {
        heldOut.add(place);
      } else if (!spares || apart >= tile) {
        training.add(place);
      }
    }
    heights.add(height);
    colours.add(scene.unlit().stream().map(Colouring::fromLevels).toList());
  }

  private Place draw(SplittableRandom random) {
    int found =
        Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
    return training.get(found < 0 ? -found - 1 : found);
  }

  private double median(ToDoubleFunction<Place> measure) {
    SplittableRandom random = new SplittableRandom(0);
    return Quantiles.of(
        Stream.generate(() -> draw(random)).limit(MEDIAN_DRAWS).mapToDouble(measure), 0.5);
  }
}
