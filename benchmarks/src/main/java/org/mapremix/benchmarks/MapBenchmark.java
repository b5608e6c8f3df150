package org.mapremix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Frame;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.style.Styles;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.rasterize.MapOutput;

/** Times whole maps of examples/island.png in the style hills: all layers and all files. */
final class MapBenchmark {
  static final Path HOME = Path.of(System.getProperty("mapremix.home", "."));
  static final Path SKETCH = HOME.resolve("examples/island.png");

  private static final int RUNS = 5;

  private record Run(double seconds, Map<String, Double> stages) {}

  private record Cost(double seconds, double gigabytes) {}

  private final Path folder;
  private final double rawGflops;
  private final Recipe recipe = Recipe.of(Styles.builtIn("hills"), 1);
  private Run warm;

  MapBenchmark(Path folder, double rawGflops) {
    this.folder = folder;
    this.rawGflops = rawGflops;
  }

  List<Row> usual() throws IOException, InterruptedException {
    double full = warm().seconds;
    double cold = Math.min(cold(1024).seconds, cold(1024).seconds);
    double small = best(256).seconds;
    String stages =
        warm().stages.entrySet().stream()
            .map(stage -> Row.format("%s %.2f", stage.getKey(), stage.getValue()))
            .collect(Collectors.joining(", "));
    return List.of(
        new Row("1024 × 1024, warm", Row.work(full, rawGflops)),
        new Row("its seconds by stage", stages),
        new Row("the same, from a cold command", Row.work(cold, rawGflops)),
        new Row("256 × 256, warm", Row.format("%.2f of 1024 (%.2f s)", small / full, small)));
  }

  Row large() throws IOException, InterruptedException {
    double full = warm().seconds;
    Cost cost = cold(4096);
    return new Row(
        "4096 × 4096, cold",
        Row.format(
            "%.1f times 1024 (%.0f s), %.1f GB",
            cost.seconds / full, cost.seconds, cost.gigabytes));
  }

  Row largest() throws IOException, InterruptedException {
    Cost cost = cold(8192);
    return new Row(
        "8192 × 8192, cold", Row.format("%.1f GB (%.0f s)", cost.gigabytes, cost.seconds));
  }

  /** The zoom is of the middle of a usual map. */
  List<Row> levels() throws IOException, InterruptedException {
    double full = warm().seconds;
    Path world = folder.resolve("world");
    MapOutput.write(
        MapGenerator.generate(
            SketchReader.read(SKETCH, Optional.empty(), Progress.SILENT),
            Frame.parse("1024x1024", 32, OptionalDouble.empty()),
            recipe,
            Progress.SILENT),
        world,
        true);
    BiFunction<String, Cost, Row> row =
        (how, cost) ->
            new Row(
                "2048 × 2048 at 2 m, cold, " + how,
                Row.format(
                    "%.1f times 1024 (%.0f s against %.1f s), %.1f GB",
                    cost.seconds / full, cost.seconds, full, cost.gigabytes));
    return List.of(
        row.apply("from the sketch", cold("generate", SKETCH, "--size", "2048x2048", "--cell", 2)),
        row.apply("by `zoom`", cold("zoom", world, "--window", "448,448,128,128", "--cell", 2)));
  }

  /** The heights of a map of 256 × 256. */
  Path smallDem() {
    once(256);
    return folder.resolve("map/height.tif");
  }

  private Run warm() {
    if (warm == null) {
      warm = best(1024);
    }
    return warm;
  }

  private Run best(int side) {
    return Stream.generate(() -> once(side))
        .limit(RUNS)
        .min(Comparator.comparingDouble(Run::seconds))
        .orElseThrow();
  }

  private Run once(int side) {
    Stopwatch watch = new Stopwatch();
    Sketch sketch = SketchReader.read(SKETCH, Optional.empty(), Progress.SILENT);
    GeoMap map =
        MapGenerator.generate(
            sketch,
            Frame.parse(side + "x" + side, Frame.DEFAULT_CELL, OptionalDouble.empty()),
            recipe,
            watch);
    watch.update("writing", 1);
    MapOutput.write(map, folder.resolve("map"), true);
    watch.update("writing", 1);
    return new Run(
        watch.stages.values().stream().mapToDouble(Double::doubleValue).sum(), watch.stages);
  }

  private Cost cold(int side) throws IOException, InterruptedException {
    return cold("generate", SKETCH, "--size", side + "x" + side);
  }

  /** A process of its own, from the launcher, under GNU time. */
  private Cost cold(Object... command) throws IOException, InterruptedException {
    Path report = folder.resolve("time.txt");
    Process process =
        new ProcessBuilder(
                Stream.of(
                        List.of("time", "-f", "%e %M", "-o", report, HOME.resolve("mapremix")),
                        List.of(command),
                        List.of("--seed", 1, "--force", "--out", folder.resolve("map")))
                    .flatMap(List::stream)
                    .map(Object::toString)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log.txt").toFile())
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed: " + Files.readString(folder.resolve("log.txt")));
    }
    String[] figures = Files.readString(report).strip().split(" ", -1);
    return new Cost(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]) * 1024 / 1e9);
  }

  /** Charges the time between updates to the stage that was last named. */
  private static final class Stopwatch implements Progress {
    private final Map<String, Double> stages = new LinkedHashMap<>();
    private String current = "sketch";
    private long since = System.nanoTime();

    @Override
    public void update(String stage, double done) {
      long now = System.nanoTime();
      stages.merge(current, (now - since) / 1e9, Double::sum);
      current = stage;
      since = now;
    }
  }
}
