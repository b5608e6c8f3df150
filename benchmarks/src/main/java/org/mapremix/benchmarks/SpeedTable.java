package org.mapremix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.mapremix.generator.nn.Backend;

/**
 * Prints the table of docs/benchmarks.md. Arguments name its parts: networks, maps, 4096, 8192,
 * edits, levels, worker and region; with none it runs them all. Targets are ratios within one run.
 */
public final class SpeedTable {
  private SpeedTable() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> parts =
        arguments.length > 0
            ? List.of(arguments)
            : List.of("networks", "maps", "4096", "8192", "edits", "levels", "worker", "region");
    ConvolutionBenchmark networks = new ConvolutionBenchmark();
    System.out.println(
        Row.format(
            "%s; Java %s; R = %.0f GFLOPS%n",
            Backend.describe(), Runtime.version(), networks.raw()));
    System.out.println("| what | measured | target | |\n|---|---|---|---|");
    Path folder = Files.createTempDirectory("mapremix-benchmark");
    try {
      MapBenchmark maps = new MapBenchmark(folder, networks.raw());
      for (String part : parts) {
        List<Row> rows =
            switch (part) {
              case "networks" -> networks.rows();
              case "maps" -> maps.usual();
              case "4096" -> List.of(maps.large());
              case "8192" -> List.of(maps.largest());
              case "edits" -> new EditBenchmark().rows();
              case "levels" -> maps.levels();
              case "worker" -> List.of(WorkerBenchmark.row(folder));
              case "region" -> RegionBenchmark.rows();
              default -> throw new IllegalArgumentException("no part named " + part);
            };
        rows.forEach(Row::print);
      }
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }
}
