package org.mapremix.rasterize.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mapremix.rasterize.export.Bay.noted;
import static org.mapremix.rasterize.export.Bay.pixel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.rasterize.region.MapAssembler;
import org.mapremix.rasterize.sheet.Look;
import org.mapremix.rasterize.sheet.Paper;
import org.mapremix.rasterize.sheet.SheetOptions;
import org.mapremix.testing.Tools;

/** GDAL reads the samples, and the note's numbers must turn them back into the map's ground. */
class HeightmapExportsTest {
  private static final double TOP = 65_535;

  @TempDir Path folder;

  @Test
  void unityGetsASquareRawFileWithItsSouthRowFirst() throws IOException {
    ExportFormat.UNITY.write(Bay.map(), folder, Progress.SILENT);

    assertThat(noted(folder, "Resolution")).containsExactly(129);
    assertUnityGround("height.raw", 129, 20, 100);
    assertUnityGround("height.raw", 129, 110, 9);
    assertThat(pixel(folder.resolve("splat0.png"), 120, 5)).containsExactly(0, 255, 0, 0);
    assertThat(pixel(folder.resolve("splat0.png"), 60, 5)).containsExactly(0, 0, 0, 255);
    assertThat(pixel(folder.resolve("splat2.png"), 2, 2)).containsExactly(0, 255, 0, 0);
    assertThat(
            Arrays.stream(pixel(folder.resolve("splat0.png"), 85, 5)).filter(weight -> weight > 0))
        .hasSize(2)
        .satisfies(weights -> assertThat(weights.get(0) + weights.get(1)).isEqualTo(255));
    assertThat(pixel(folder.resolve("texture.png"), 120, 5)).containsExactly(200, 40, 40);
  }

  @Test
  void unityTilesShareTheirEdgesAndOneRange() throws IOException {
    Note note = new Note();
    UnityTerrain.write(Bay.map(), folder, note, 33);
    note.write(Bay.map(), folder);

    assertThat(folder.toFile().list()).filteredOn(name -> name.endsWith(".raw")).hasSize(6);
    assertUnityGround("height_0_0.raw", 33, 20, 9);
    assertUnityGround("height_2_1.raw", 33, 5, 17);
    assertThat(raw("height_0_0.raw", 33, 33, 32, 7)).isEqualTo(raw("height_1_0.raw", 33, 33, 0, 7));
    assertThat(raw("height_1_0.raw", 33, 33, 7, 32)).isEqualTo(raw("height_1_1.raw", 33, 33, 7, 0));
  }

  @Test
  void unrealsScalesGiveCentimetres() throws IOException {
    ExportFormat.UNREAL.write(Bay.map(), folder, Progress.SILENT);

    Path heights = folder.resolve("height.png");
    assertThat(Tools.run("gdalinfo", heights)).contains("Size is 505, 505", "Type=UInt16");
    double[] scale = noted(folder, "Scale X, Y, Z");
    for (int[] at : new int[][] {{30, 400}, {470, 60}}) {
      double centimetres =
          (pixel(heights, at[0], at[1])[0] - 32_768) / 128.0 * scale[2]
              + noted(folder, "Location X, Y, Z")[2];
      assertThat(centimetres / 100)
          .isCloseTo(Bay.height(at[0] * scale[0] / 100, at[1] * scale[1] / 100), within(0.05));
    }
    assertThat(folder.toFile().list())
        .noneMatch(name -> name.matches(".*\\dx\\d.*"))
        .filteredOn(name -> name.startsWith("weight"))
        .containsOnly("weight-forest.png", "weight-meadow.png", "weight-water.png");
    assertThat(pixel(folder.resolve("weight-forest.png"), 470, 60)).containsExactly(255);
  }

  @Test
  void godotGetsTheCellsThemselves() throws IOException {
    ExportFormat.GODOT.write(Bay.map(), folder, Progress.SILENT);

    double[] range = noted(folder, "R16 Range");
    assertThat(noted(folder, "R16 Size")).containsExactly(90, 60);
    assertThat(noted(folder, "Vertex Spacing")).containsExactly(20);
    assertThat(range[0] + (range[1] - range[0]) * raw("height.r16", 90, 60, 70, 9) / TOP)
        .isCloseTo(Bay.height(1410, 190), within(0.01));
    assertThat(pixel(folder.resolve("texture.png"), 70, 9)).containsExactly(200, 40, 40);
    assertThat(pixel(folder.resolve("mask-roads.png"), 50, 40)[0])
        .isCloseTo(255 * 9 / 20, within(2));
    assertThat(pixel(folder.resolve("mask-roads.png"), 50, 20))
        .as("over the tunnel")
        .containsExactly(0);
  }

  @Test
  void pgmLayersHoldHeightsAndWhiteMarks() throws IOException {
    ExportFormat.PGM.write(Bay.map(), folder, Progress.SILENT);

    double black = noted(folder, "Black in metres")[0];
    double white = noted(folder, "White in metres")[0];
    Sketch sketch = SketchReader.read(folder, Optional.empty(), Progress.SILENT);
    assertThat(black + (white - black) * sketch.heights().get(70, 9))
        .isCloseTo(Bay.height(1410, 190), within(0.01));
    assertThat(plainPgm("rivers.pgm", 20, 15)).isEqualTo(255);
    assertThat(plainPgm("rivers.pgm", 20, 44)).isZero();
    assertThat(plainPgm("roads.pgm", 80, 50)).isEqualTo(255);
    assertThat(plainPgm("buildings.pgm", 75, 10)).isEqualTo(255);
  }

  @Test
  void aMapWithoutTextureOrCoverTakesTheShadedMapsColours() throws IOException {
    ExportFormat.GODOT.write(Bay.bare(), folder, Progress.SILENT);

    int[] sea = pixel(folder.resolve("texture.png"), 1, 1);
    int[] lowland = pixel(folder.resolve("texture.png"), 15, 50);
    assertThat(sea[2]).isGreaterThan(sea[1]);
    assertThat(lowland[1]).isGreaterThan(Math.max(lowland[0], lowland[2]));
  }

  @ParameterizedTest
  @EnumSource(ExportFormat.class)
  void aTinyFlatMapWithNothingOnItExports(ExportFormat format) throws IOException {
    GeoMap map =
        MapAssembler.assemble(
            Grid.invented(4, 5, 30),
            new MapInfo(List.of("Survey"), Map.of()),
            Raster.filled(4, 5, 7),
            ByteRaster.zeros(4, 5),
            Features.NONE);

    format.write(
        map,
        folder,
        new SheetOptions(Look.INK, Paper.named("100x100"), 50, Optional.empty()),
        Progress.SILENT);

    assertThat(folder.toFile().listFiles())
        .hasSizeGreaterThan(1)
        .allMatch(file -> file.length() > 0);
    assertThat(folder.resolve("README.txt")).content().contains("4 x 5 cells", "Survey");
  }

  /** Unity's Z runs north from the map's south edge. */
  private void assertUnityGround(String name, int side, int column, int row) throws IOException {
    double[] size = noted(folder, "Terrain Size X, Y, Z");
    double[] position = noted(folder, name);
    double x = position[0] + size[0] * column / (side - 1);
    double z = position[2] + size[2] * row / (side - 1);
    assertThat(position[1] + size[1] * raw(name, side, side, column, row) / TOP)
        .isCloseTo(Bay.height(x, Bay.GRID.heightMetres() - z), within(0.1));
  }

  private int raw(String name, int width, int height, int column, int row) throws IOException {
    assertThat(folder.resolve(name)).hasSize(2L * width * height);
    String description =
        """
        <VRTDataset rasterXSize="%d" rasterYSize="%d">
        <VRTRasterBand dataType="UInt16" band="1" subClass="VRTRawRasterBand">
        <SourceFilename relativeToVRT="1">%s</SourceFilename><ByteOrder>LSB</ByteOrder>
        </VRTRasterBand></VRTDataset>"""
            .formatted(width, height, name);
    return pixel(Files.writeString(folder.resolve("raw.vrt"), description), column, row)[0];
  }

  /** GDAL reads no plain-text PGM. */
  private int plainPgm(String name, int x, int y) throws IOException {
    List<String> words =
        List.of(Files.readString(folder.resolve(name)).replaceAll("#.*", "").split("\\s+", -1));
    assertThat(words).startsWith("P2", "90", "60", "255");
    return Integer.parseInt(words.get(4 + 90 * y + x));
  }
}
