package org.mapremix.benchmarks;

import static org.mapremix.benchmarks.Row.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.MapFolder;

/**
 * Times {@code region} as a whole process: on Andorra against osmium and GDAL, and with a small box
 * on large extracts. It needs those tools, GNU time, and the data that MAPREMIX_TEST_DATA names.
 */
public final class RegionBenchmark {
  private static final Path LAUNCHER =
      Path.of(System.getProperty("mapremix.home", "."), "mapremix");
  private static final int RUNS = 3;
  private static final int LARGE_NODES = 30_000_000;
  private static final int SMALLER_BY = 5;

  /** Elapsed and processor seconds, and the most resident memory. */
  private record Cost(double seconds, double processor, double gigabytes) {
    Cost then(Cost next) {
      return new Cost(
          seconds + next.seconds, processor + next.processor, Math.max(gigabytes, next.gigabytes));
    }

    String times() {
      return format("%.1f s (%.1f s of processor)", seconds, processor);
    }
  }

  private final Path folder;

  private RegionBenchmark(Path folder) {
    this.folder = folder;
  }

  /**
   * With no argument runs both parts; {@code andorra} runs that, and a number of nodes the other.
   */
  public static void main(String[] arguments) throws IOException {
    List<Row> rows =
        arguments.length == 0
            ? rows()
            : arguments[0].equals("andorra")
                ? measure(true, 0)
                : measure(false, Integer.parseInt(arguments[0]));
    rows.forEach(Row::print);
  }

  static List<Row> rows() throws IOException {
    return measure(true, LARGE_NODES);
  }

  private static List<Row> measure(boolean andorra, int nodes) throws IOException {
    RegionBenchmark benchmark =
        new RegionBenchmark(Files.createTempDirectory("mapremix-benchmark"));
    try {
      benchmark.run(List.of(LAUNCHER.toString(), "--help"));
      List<Row> rows = new ArrayList<>();
      if (andorra) {
        rows.add(benchmark.andorra());
      }
      if (nodes > 0) {
        rows.addAll(benchmark.largeExtract(nodes));
      }
      return rows;
    } finally {
      FileUtils.deleteQuietly(benchmark.folder.toFile());
    }
  }

  /** The contestants take turns, and each keeps its best run. */
  private Row andorra() throws IOException {
    String data = System.getenv("MAPREMIX_TEST_DATA");
    if (data == null) {
      throw new IOException("set MAPREMIX_TEST_DATA to the folder that holds regions/andorra");
    }
    Path dem = Path.of(data, "regions", "andorra", "N42E001.hgt.zip");
    Path osm = dem.resolveSibling("andorra-latest.osm.pbf");
    List<Cost> ours = new ArrayList<>();
    List<Cost> theirs = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      ours.add(region(dem, osm));
      Grid grid = MapFolder.describe(folder.resolve("region")).grid();
      theirs.add(runAll(GdalRegion.commands(dem, osm, grid, folder)));
    }
    return against(best(ours), best(theirs));
  }

  private static Row against(Cost ours, Cost theirs) {
    double share = ours.seconds / theirs.seconds;
    return new Row(
        "`region` on Andorra at 30 m, against osmium export, gdalwarp and gdal_rasterize",
        format("%.2f: %s against %s", share, ours.times(), theirs.times()));
  }

  private List<Row> largeExtract(int nodes) throws IOException {
    Cost small = smallBoxOf(nodes / SMALLER_BY);
    Cost large = smallBoxOf(nodes);
    double growth = large.seconds / small.seconds;
    return List.of(
        new Row(
            format("`region` with a small box on %,d nodes: memory", nodes),
            format("%.2f GB; %.2f GB on a fifth of the nodes", large.gigabytes, small.gigabytes)),
        new Row(
            "the same: time against a fifth of the nodes",
            format("%.1f times: %s against %s", growth, large.times(), small.times())));
  }

  private Cost smallBoxOf(int nodes) throws IOException {
    Path dem = folder.resolve("slope.asc");
    Path osm = folder.resolve(nodes + ".osm.pbf");
    SyntheticExtract.writeDem(dem);
    SyntheticExtract.write(nodes, osm);
    return region(dem, osm, "--bbox", SyntheticExtract.SMALL_BOX);
  }

  private Cost region(Path dem, Path osm, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(LAUNCHER.toString(), "region", "--force"));
    command.addAll(List.of("--dem=" + dem, "--osm=" + osm, "--out=" + folder.resolve("region")));
    command.addAll(List.of(options));
    return run(command);
  }

  private Cost runAll(List<List<String>> commands) throws IOException {
    Cost sum = new Cost(0, 0, 0);
    for (List<String> command : commands) {
      sum = sum.then(run(command));
    }
    return sum;
  }

  private Cost run(List<String> command) throws IOException {
    Path report = folder.resolve("time.txt");
    Path log = folder.resolve("log.txt");
    List<String> timed =
        new ArrayList<>(List.of("time", "-f", "%e %U %S %M", "-o", report.toString()));
    timed.addAll(command);
    Process process =
        new ProcessBuilder(timed).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed:\n" + Files.readString(log));
    }
    double[] figures =
        Arrays.stream(Files.readString(report).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(figures[0], figures[1] + figures[2], figures[3] * 1024 / 1e9);
  }

  private static Cost best(List<Cost> runs) {
    return Collections.min(runs, Comparator.comparingDouble(Cost::seconds));
  }
}
