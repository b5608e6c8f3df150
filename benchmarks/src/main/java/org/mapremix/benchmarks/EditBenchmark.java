package org.mapremix.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.core.sketch.Revision;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Frame;
import org.mapremix.generator.MapEditor;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.style.Styles;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.rasterize.export.ExportFormat;

/**
 * Times the repainting of 256 × 256 cells against generating a map, with no files in either, and
 * the printing of a sheet.
 */
final class EditBenchmark {
  private static final int PART = 256;
  private static final int RUNS = 3;

  private final Sketch sketch =
      SketchReader.read(MapBenchmark.SKETCH, Optional.empty(), Progress.SILENT);
  private final Recipe recipe = Recipe.of(Styles.builtIn("hills"), 1);

  private final Path folder;
  private final double rawGflops;

  EditBenchmark(Path folder, double rawGflops) {
    this.folder = folder;
    this.rawGflops = rawGflops;
  }

  List<Row> rows() {
    GeoMap usual = generate(1024);
    double whole = best(() -> generate(1024));
    double part = best(() -> repaint(usual));
    GeoMap large = generate(4096);
    double inLarge = best(() -> repaint(large));
    return List.of(
        new Row(
            "repainting 256 × 256 cells of 1024 × 1024",
            Row.format("%.2f of generating it (%.1f s against %.1f s)", part / whole, part, whole)),
        new Row(
            "the same in 4096 × 4096",
            Row.format("%.2f times that (%.1f s)", inLarge / part, inLarge)),
        new Row(
            "the sheet of 1024 × 1024 as a PDF, warm",
            Row.work(best(() -> print(usual)), rawGflops)));
  }

  private GeoMap generate(int side) {
    return MapGenerator.generate(sketch, Frame.of(side), recipe, Progress.SILENT);
  }

  /** The part lies in the map's middle, which is all land. */
  private GeoMap repaint(GeoMap map) {
    int side = map.grid().width();
    IntPredicate middle = index -> index >= (side - PART) / 2 && index < (side + PART) / 2;
    ByteRaster mask = ByteRaster.of(side, side, (x, y) -> middle.test(x) && middle.test(y) ? 1 : 0);
    return new MapEditor(recipe, PaintScale.of(map), 1)
        .repaint(map, Optional.of(mask), Revision.NONE, false, Set.of(), Progress.SILENT);
  }

  private void print(GeoMap map) {
    try {
      ExportFormat.PDF.write(map, Files.createTempDirectory(folder, "sheet"), Progress.SILENT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double best(Runnable work) {
    return DoubleStream.generate(
            () -> {
              long start = System.nanoTime();
              work.run();
              return (System.nanoTime() - start) / 1e9;
            })
        .limit(RUNS)
        .min()
        .orElseThrow();
  }
}
