package org.mapremix.generator.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Frame;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Painting;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;

class CoverTest {
  private static final int SIDE = 160;

  private static GeoMap generate(Painting painting, Style style, OptionalDouble relief) {
    return MapGenerator.generate(
        painting.sketch(),
        new Frame(SIDE, OptionalInt.empty(), 30, relief),
        Recipe.of(style, 1),
        Progress.SILENT);
  }

  private static Raster share(GeoMap map, Cover cover) {
    return map.cover().orElseThrow().where(code -> code == cover.code());
  }

  private static double meanUnder(GeoMap map, Cover cover, Raster values) {
    return share(map, cover).combine(values, (a, b) -> a * b).mean() / share(map, cover).mean();
  }

  @Test
  void coverHonoursTheSketchAndTheOtherLayers() {
    Painting painting =
        new Painting((x, y) -> 0.1 + 0.2 * x)
            .water(Water.SEA, 0, 0.9, 0.3)
            .town(0.5, 0.6)
            .forest(0.7, 0.2, 0.15);
    GeoMap map = generate(painting, Styles.builtIn("desert"), OptionalDouble.empty());
    assertThat(share(map, Cover.NONE).max()).isZero();
    assertThat(share(map, Cover.WATER).values())
        .isEqualTo(map.water().where(kind -> kind != Water.LAND).values());
    assertThat(share(map, Cover.FOREST).window(98, 18, 28, 28).mean()).isGreaterThan(0.9);
    assertThat(share(map, Cover.FOREST).window(0, 70, SIDE, 90).max()).isZero();
    assertThat(share(map, Cover.BUILT_UP).window(75, 91, 10, 10).mean()).isGreaterThan(0.4);
    List<Raster> colour = map.texture().orElseThrow().bands();
    assertThat(meanUnder(map, Cover.WATER, colour.get(2)))
        .isGreaterThan(meanUnder(map, Cover.WATER, colour.get(0)) + 30);
    assertThat(meanUnder(map, Cover.FOREST, colour.get(0)))
        .isLessThan(meanUnder(map, Cover.SAND, colour.get(0)) - 30);
  }

  @Test
  void aLowCoastHasBeachesAndAHighOneHasFewer() {
    double[] sand =
        DoubleStream.of(0.03, 1)
            .map(
                grey ->
                    share(
                            generate(
                                new Painting((x, y) -> grey).water(Water.SEA, 0, 0.5, 0.5),
                                Styles.builtIn("hills"),
                                OptionalDouble.of(400)),
                            Cover.SAND)
                        .mean())
            .toArray();

    assertThat(sand[0]).isBetween(0.003, 0.08).isGreaterThan(3 * sand[1]);
  }

  @Test
  void snowLiesHighAndRockIsSteep() {
    GeoMap map =
        generate(
            new Painting((x, y) -> Math.max(0, 1 - 2 * Math.hypot(x - 0.5, y - 0.5))),
            Styles.builtIn("alpine"),
            OptionalDouble.of(1900));
    Raster slope = Filters.slope(map.height());
    assertThat(meanUnder(map, Cover.SNOW, map.height())).isGreaterThan(1200);
    assertThat(meanUnder(map, Cover.ROCK, slope)).isGreaterThan(slope.mean());
  }

  @Test
  void theLearnedFieldDecidesWhereForestGrows() {
    Style hills = Styles.builtIn("hills");
    Map<String, float[]> weights = new HashMap<>(hills.weights());
    weights.put("forest", new float[weights.get("forest").length]);
    Painting painting = new Painting((x, y) -> 0.1 + 0.7 * x);
    GeoMap seeing = generate(painting, hills, OptionalDouble.empty());
    GeoMap blind = generate(painting, new Style(hills.info(), weights, ""), OptionalDouble.empty());
    Raster slope = Filters.slope(seeing.height());
    assertThat(share(seeing, Cover.FOREST).mean())
        .isGreaterThan(share(blind, Cover.FOREST).mean() + 0.1);
    assertThat(meanUnder(seeing, Cover.FOREST, slope))
        .isGreaterThan(meanUnder(seeing, Cover.FARMLAND, slope));
  }
}
