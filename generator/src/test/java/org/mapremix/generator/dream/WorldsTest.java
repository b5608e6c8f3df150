package org.mapremix.generator.dream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.model.ModelFile;

class WorldsTest {
  private final Worlds worlds = new Worlds(ModelFile.builtIn(Dreamer.DEFAULT), 1);

  private static double share(World world, int water) {
    ByteRaster waters = world.sketch().water();
    return waters.count(kind -> kind == water) / (double) waters.values().length;
  }

  private static List<int[]> islands(World world) {
    Raster greys = world.greys();
    return Patches.of(greys.width(), greys.height(), i -> greys.values()[i] >= 0).stream()
        .filter(patch -> !Patches.touchesBorder(patch, greys.width(), greys.height()))
        .toList();
  }

  @Test
  void sixSeedsInARowGiveSixKindsOfWorld() {
    List<World> six =
        LongStream.range(-6, 0).mapToObj(seed -> Worlds.of(seed, Optional.empty())).toList();

    assertThat(islands(six.get(0))).anyMatch(patch -> patch.length > 256 * 256 / 4);
    assertThat(share(six.get(1), Water.SEA)).isBetween(0.25, 0.45);
    assertThat(share(six.get(2), Water.LAND)).isEqualTo(1);
    assertThat(islands(six.get(3))).hasSizeGreaterThan(3);
    Raster basin = six.get(4).height();
    assertThat(basin.window(96, 96, 64, 64).mean()).isLessThan(basin.mean() / 3);
    assertThat(share(six.get(5), Water.LAKE)).isGreaterThan(0.08);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.9", "2, 0.3", "3, 1", "5, 0.05"})
  void theShareOfLandIsAsAsked(long seed, double land) {
    assertThat(share(Worlds.of(seed, Optional.of(land)), Water.LAND)).isCloseTo(land, within(0.02));
  }

  @Test
  void aSmallStepBetweenTwoWorldsMovesLittleOfTheShore() {
    float[] island = worlds.latent(0);
    float[] coast = worlds.latent(1);
    List<Raster> lands =
        DoubleStream.of(0, 0.5, 0.52, 1)
            .mapToObj(
                step -> worlds.world(Latents.spherical(island, coast, step), Optional.empty()))
            .map(world -> world.greys().map(grey -> grey < 0 ? 0 : 1))
            .toList();
    DoubleBinaryOperator apart = (one, other) -> Math.abs(one - other);

    assertThat(lands.get(1).combine(lands.get(2), apart).mean())
        .isLessThan(lands.get(0).combine(lands.get(3), apart).mean() / 8);
  }
}
