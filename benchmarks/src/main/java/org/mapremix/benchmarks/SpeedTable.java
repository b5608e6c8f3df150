package org.mapremix.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.mapremix.generator.nn.Backend;
import org.mapremix.testing.Tools;

/**
 * Prints the table of docs/benchmarks.md. Arguments name its {@link #PARTS}; with none it runs them
 * all.
 */
public final class SpeedTable {
  private static final List<String> PARTS =
      List.of(
          "networks",
          "maps",
          "studio",
          "4096",
          "8192",
          "edits",
          "levels",
          "batch",
          "worker",
          "region",
          "archive");

  private SpeedTable() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> parts = arguments.length > 0 ? List.of(arguments) : PARTS;
    ConvolutionBenchmark networks = new ConvolutionBenchmark();
    System.out.println(
        Row.format(
            "%s; Java %s; R = %.0f GFLOPS%n",
            Backend.describe(), Runtime.version(), networks.raw()));
    System.out.println("| what | measured |\n|---|---|");
    Path folder = Files.createTempDirectory("mapremix-benchmark");
    try {
      MapBenchmark maps = new MapBenchmark(folder, networks.raw());
      for (String part : parts) {
        List<Row> rows =
            switch (part) {
              case "networks" -> networks.rows();
              case "maps" -> maps.usual();
              case "studio" -> List.of(StudioBenchmark.row(folder, networks.raw()));
              case "batch" -> List.of(BatchBenchmark.row(folder, maps.smallDem()));
              case "archive" -> List.of(archive());
              case "4096" -> List.of(maps.large());
              case "8192" -> List.of(maps.largest());
              case "edits" -> new EditBenchmark(folder, networks.raw()).rows();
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

  private static Row archive() throws IOException {
    Tools.run(
        "mvn", "--batch-mode", "--quiet", "-DskipTests", "package", "--file", MapBenchmark.HOME);
    try (DirectoryStream<Path> archives =
        Files.newDirectoryStream(
            MapBenchmark.HOME.resolve("distribution/target"), "mapremix-*[0-9].zip")) {
      return new Row(
          "the archive for this platform",
          Row.format("%.0f MB", Files.size(archives.iterator().next()) / 1e6));
    }
  }
}
