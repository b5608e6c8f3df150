package org.mapremix.rasterize.export.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.export.GlbFile;
import org.mapremix.rasterize.export.Village;
import org.mapremix.rasterize.region.MapAssembler;

/** What gives way when a map is too much for one file. */
class SceneBudgetTest {
  @TempDir Path folder;

  @Test
  void withTooFewVerticesTheStatedErrorGrowsAndStillHolds() {
    Raster heights = Raster.of(70, 50, (x, y) -> 100 + 40 * Math.sin(x / 4.0) * Math.cos(y / 3.0));
    GeoMap map =
        MapAssembler.assemble(
            Grid.invented(70, 50, 30),
            new MapInfo(List.of(), Map.of()),
            heights,
            ByteRaster.zeros(70, 50),
            Features.NONE);

    Terrain terrain = new Terrain(map, new Foreground(map), 300);

    Raster misses =
        Raster.of(
            70, 50, (x, y) -> Math.abs(terrain.at(30 * x + 15, 30 * y + 15) - heights.get(x, y)));
    assertThat(terrain.mesh().vertexCount()).isBetween(300, 310);
    assertThat(terrain.error()).isBetween(2.0, 20.0);
    assertThat((double) misses.max()).isBetween(terrain.error() / 2, terrain.error() + 1e-3);
  }

  @Test
  void plainTreesFarFromTheVillageAreSimplerButNoneIsLost() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Tree> trees =
        random
            .doubles(1000, 0, 600)
            .mapToObj(x -> new Tree(x, 150, 30, 1, TreeKind.BROADLEAF))
            .toList();
    Path file = folder.resolve("map.glb");

    Scene.write(Village.map().withTrees(trees), file, Progress.SILENT, Scene.MOST_SAMPLES, 240_000);

    GlbFile glb = new GlbFile(file);
    List<Coordinate> plain = glb.read("plain-trees", "POSITION");
    assertThat(12 * plain.size()).isBetween(230_000, 240_000);
    assertThat(
            trees.stream()
                .filter(tree -> plain.stream().noneMatch(at -> at.x == (float) (tree.x() - 300))))
        .as("those that the instanced nodes show themselves")
        .hasSize(glb.nodes("trees").size());
    assertThat(plain.stream().filter(at -> at.x > 100 && at.x < 200).count())
        .isGreaterThan(2 * plain.stream().filter(at -> at.x < -200).count());
  }
}
