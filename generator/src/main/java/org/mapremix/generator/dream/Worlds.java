package org.mapremix.generator.dream;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.gan.Flood;
import org.mapremix.generator.gan.TerrainGan;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.scene.Dice;

/**
 * Invents worlds: a GAN's terrain on a {@link Landmass}, flooded to a share of land. Seeds take the
 * kinds of landmass in turn.
 *
 * <p>A world's input holds the GAN's, then the numbers of the shape, then a weight for each kind.
 * So inputs can be blended as a dream's can.
 */
@Internal
public final class Worlds {
  /** Pixels a side. At the built-in models' cell this is as wide as a map of the usual size. */
  private static final int SIDE = 256;

  private static final Landmass[] KINDS = Landmass.values();
  private static final int OWN_NUMBERS = Landmass.NUMBERS + KINDS.length;

  // Shapes are bent by the terrain itself: its blur in pixels, and the usual shift in half sides.
  private static final double BEND_REACH = 14;
  private static final double BEND = 0.09;

  /** The share of the terrain that lies below its valley floors, which ruggedness leaves alone. */
  private static final double FLOORS = 0.1;

  private final TerrainGan gan;

  public Worlds(ModelFile file, double truncation) {
    if (file.info().model() != Model.PIX2PIX && file.info().format() == ModelFile.FORMAT) {
      throw new BadInputException(
          "a model of format 1 makes single tiles and no worlds; train it anew, with no --base");
    }
    gan = new TerrainGan(file, truncation);
  }

  /** The default model's world for a seed. */
  public static World of(long seed, Optional<Double> land) {
    Worlds worlds = new Worlds(ModelFile.builtIn(Dreamer.DEFAULT), 1);
    return worlds.world(worlds.latent(seed), land);
  }

  public float[] latent(long seed) {
    SplittableRandom random = Dice.of(seed).fork("world").stream();
    float[] terrain = gan.steepInput(random);
    float[] input = Arrays.copyOf(terrain, terrain.length + OWN_NUMBERS);
    for (int i = 0; i < Landmass.NUMBERS; i++) {
      input[terrain.length + i] = (float) random.nextGaussian();
    }
    input[input.length - KINDS.length + Math.floorMod(seed, KINDS.length)] = 1;
    return input;
  }

  /** {@code land} is a share, 0 to 1; if empty, that of the world's kind. */
  public World world(float[] input, Optional<Double> land) {
    int own = input.length - OWN_NUMBERS;
    float[] numbers = Arrays.copyOfRange(input, own, own + Landmass.NUMBERS);
    Map<Landmass, Double> shares = shares(input);
    Raster metres = gan.make(Arrays.copyOf(input, own), SIDE, SIDE, 0, Progress.SILENT).height();
    double unit = Filters.deviation(metres) + 1e-6;
    Raster ground = raise(metres.map(h -> h / unit), shares, numbers);
    double level = Flood.level(ground, 1 - land.orElse(mean(shares, kind -> kind.land)));
    double white = (ground.max() - level) / mean(shares, kind -> kind.summit);
    return World.of(ground.map(h -> (h - level) / white), unit * white);
  }

  private static Raster raise(Raster terrain, Map<Landmass, Double> shares, float[] numbers) {
    double floor = Flood.level(terrain, FLOORS);
    Raster broad = Filters.blur(terrain, BEND_REACH);
    double mean = broad.mean();
    double gain = BEND / (Filters.deviation(broad) + 1e-6);
    return Raster.of(
        SIDE,
        SIDE,
        (column, row) -> {
          double x = (2 * column + 1.0) / SIDE - 1;
          double y = (2 * row + 1.0) / SIDE - 1;
          // The border is not bent, so that an island keeps clear of it.
          double east = x + gain * (1 - Math.pow(x, 4)) * (broad.get(row, column) - mean);
          double south =
              y
                  + gain
                      * (1 - Math.pow(y, 4))
                      * (broad.get(SIDE - 1 - row, SIDE - 1 - column) - mean);
          return mean(
              shares,
              kind -> {
                Landmass.Relief relief = kind.at(east, south, numbers);
                return relief.uplift() + relief.ruggedness() * (terrain.get(column, row) - floor);
              });
        });
  }

  /** Weights below 0 count for nothing. If none is left, all kinds count alike. */
  private static Map<Landmass, Double> shares(float[] input) {
    Map<Landmass, Double> shares = new EnumMap<>(Landmass.class);
    for (int i = 0; i < KINDS.length; i++) {
      double weight = input[input.length - KINDS.length + i];
      if (weight > 1e-6) {
        shares.put(KINDS[i], weight);
      }
    }
    if (shares.isEmpty()) {
      Arrays.stream(KINDS).forEach(kind -> shares.put(kind, 1.0));
    }
    double total = mean(shares, kind -> 1);
    shares.replaceAll((kind, weight) -> weight / total);
    return shares;
  }

  private static double mean(Map<Landmass, Double> shares, ToDoubleFunction<Landmass> value) {
    double sum = 0;
    for (Map.Entry<Landmass, Double> share : shares.entrySet()) {
      sum += share.getValue() * value.applyAsDouble(share.getKey());
    }
    return sum;
  }
}
