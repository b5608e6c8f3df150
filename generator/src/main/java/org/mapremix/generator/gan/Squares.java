package org.mapremix.generator.gan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.Scene;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.scene.Quantiles;
import org.mapremix.generator.scene.View;

/**
 * Real squares for a terrain GAN, coasts among them, each with its latent. Steep ones are drawn
 * more often, since an elevation model of a plain is mostly its own noise. Each large region's
 * south-east corner is held out.
 */
@Internal
public final class Squares {
  /** Squares are listed at this share of their side apart. */
  private static final int STRIDES = 8;

  // Squares that are drawn for each one that is listed, and at most; and those that are held out.
  private static final int DRAWS = View.TURNS;
  private static final int MOST = 6000;
  private static final int HELD_OUT = 32;

  // A square is drawn in proportion to this power of its mean rise over run, which counts only up
  // to the ample slope. The least is added, so that a region of plains can be drawn from too.
  private static final double AMPLE_SLOPE = 0.27;
  private static final double LEAST_SLOPE = 0.001;
  private static final double SLOPE_POWER = 1.5;

  /** A square with more sea has too little to teach. */
  private static final double MOST_SEA = 0.6;

  /** Coasts are rare in regions, and are drawn this many times more often. */
  private static final double COAST_WEIGHT = 3;

  /** About the tiles a side that hold one square to learn from and one to hold out. */
  private static final double LEAST_TILES = 2.1;

  /** A region gives up a held-out square if its corners cover more than this many tiles' area. */
  private static final int SPARE_TILES = 4;

  /** How many quantiles of a trait a model keeps. */
  private static final int QUANTILES = 64;

  /** {@code steepness} is in metres a cell. */
  private record Place(
      List<Raster> bands, int left, int top, double steepness, double sea, int turn) {
    Place turned(int way) {
      return new Place(bands, left, top, steepness, sea, way);
    }
  }

  private final int tile;
  private final double cell;
  private final List<Place> listed = new ArrayList<>();
  private final List<Place> spared = new ArrayList<>();

  /** The held-out ones come first. */
  private final List<Place> drawn = new ArrayList<>();

  private final float[][] latents;

  /** Refuses regions that together hold too little. */
  public Squares(List<GeoMap> regions, Model model, Settings settings) {
    tile = settings.tile();
    cell = settings.cell();
    regions.forEach(region -> list(Scene.of(region, cell, model.coloured()), model.coloured()));
    if (listed.isEmpty() || spared.isEmpty()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "too small to learn from: %s needs %.0f km of measured land a side%s; lower --tile or --cell",
              model.tag(),
              LEAST_TILES * tile * cell / 1000,
              model.coloured() ? ", with imagery" : ""));
    }
    SplittableRandom random = new SplittableRandom(0);
    draw(spared, HELD_OUT, random);
    draw(listed, Math.min(MOST, DRAWS * listed.size()), random);
    latents =
        Traits.latents(
            drawn.parallelStream()
                .map(place -> Traits.of(cut(place), place.steepness, place.sea))
                .toArray(double[][]::new),
            random);
  }

  /** Whether the region is large enough to learn from by itself, if it is all measured land. */
  public static boolean fit(Grid region, Settings settings) {
    return Math.min(region.width(), region.height()) * region.cell()
        >= LEAST_TILES * settings.tile() * Math.max(settings.cell(), region.cell());
  }

  /** Metres: the usual deviation of heights within a square. */
  public double relief() {
    return median(place -> Filters.deviation(metres(place)));
  }

  /** Metres: the usual height of a square's lowest point. */
  public double floor() {
    return median(place -> metres(place).min());
  }

  /** What a model must keep beside its weights to read its latent, by name. */
  public Map<String, float[]> quantiles() {
    return Map.of(
        TerrainGan.STEEPNESS, quantiles(Place::steepness), TerrainGan.SEA, quantiles(Place::sea));
  }

  List<Square> batch(int count, boolean held, SplittableRandom random) {
    return random
        .ints(count, held ? 0 : HELD_OUT, held ? HELD_OUT : drawn.size())
        .mapToObj(i -> new Square(cut(drawn.get(i)), latents[i], drawn.get(i).sea))
        .toList();
  }

  private void list(Scene scene, boolean coloured) {
    int width = scene.height().width();
    Raster height = scene.height().combine(scene.sea(), (h, sea) -> sea > 0 ? Math.max(0, h) : h);
    List<Raster> bands = new ArrayList<>(List.of(height));
    if (coloured) {
      scene.unlit().forEach(band -> bands.add(Colouring.fromLevels(band)));
    }
    Raster slope = Filters.slope(height);
    Scene withSea =
        new Scene(
            height,
            scene.colour(),
            scene.light(),
            scene.sea(),
            scene.usable().combine(scene.sea(), Double::sum));
    int[] corners =
        Arrays.stream(withSea.squares(tile, tile / STRIDES))
            .filter(corner -> mean(scene.sea(), corner) <= MOST_SEA)
            .toArray();
    int last = corners.length == 0 ? 0 : corners[corners.length - 1];
    boolean spares = corners.length > SPARE_TILES * STRIDES * STRIDES || spared.isEmpty();
    for (int corner : corners) {
      double sea = mean(scene.sea(), corner);
      double steepness = mean(slope, corner) / (1 - sea) + LEAST_SLOPE * cell;
      Place place = new Place(bands, corner % width, corner / width, steepness, sea, 0);
      int apart = Math.max(Math.abs(place.left - last % width), last / width - place.top);
      if (spares && apart == 0) {
        spared.add(place);
      } else if (!spares || apart >= tile) {
        listed.add(place);
      }
    }
  }

  private double mean(Raster raster, int corner) {
    return raster.window(corner % raster.width(), corner / raster.width(), tile, tile).mean();
  }

  private void draw(List<Place> places, int count, SplittableRandom random) {
    double[] cumulative =
        places.stream()
            .mapToDouble(
                place ->
                    Math.pow(Math.min(place.steepness / cell, AMPLE_SLOPE), SLOPE_POWER)
                        * (place.sea > 0 ? COAST_WEIGHT : 1))
            .toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    for (int i = 0; i < count; i++) {
      int found =
          Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
      drawn.add(places.get(found < 0 ? -found - 1 : found).turned(random.nextInt(View.TURNS)));
    }
  }

  private List<Raster> cut(Place place) {
    View view = View.turned(place.left, place.top, tile, place.bands.get(0).width(), place.turn);
    List<Raster> bands = new ArrayList<>();
    place.bands.forEach(band -> bands.add(view.cut(band, tile)));
    double low = bands.get(0).min();
    bands.set(0, bands.get(0).map(height -> (height - low) / place.steepness));
    return Flood.colourless(bands);
  }

  private Raster metres(Place place) {
    return place.bands.get(0).window(place.left, place.top, tile, tile);
  }

  private double median(ToDoubleFunction<Place> measure) {
    return Quantiles.of(drawn.stream().skip(HELD_OUT).mapToDouble(measure), 0.5);
  }

  private float[] quantiles(ToDoubleFunction<Place> measure) {
    double[] sorted = drawn.stream().skip(HELD_OUT).mapToDouble(measure).sorted().toArray();
    return Raster.of(QUANTILES, 1, (x, y) -> sorted[(int) ((x + 0.5) * sorted.length / QUANTILES)])
        .values();
  }
}
