package org.mapremix.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.testing.Tools;

/** Has Chromium paint in the studio of a server, and time the previews. */
final class StudioBenchmark {
  private StudioBenchmark() {}

  static Row row(Path folder, double rawGflops) throws IOException {
    try (Service service =
        new Service(Files.createDirectory(folder.resolve("studio")), Map.of(), 1)) {
      String report =
          Tools.run(
              "env",
              "MAPREMIX_URL=http://127.0.0.1:" + service.port(),
              "bash",
              MapBenchmark.HOME.resolve("web/page.sh"),
              "test",
              "--config=benchmarks");
      Matcher median = Pattern.compile("preview: ([\\d.]+) s").matcher(report);
      if (!median.find()) {
        throw new IOException("the browser gave no time: " + report);
      }
      return new Row(
          "the studio's preview, from the end of a stroke to the picture",
          Row.work(Double.parseDouble(median.group(1)), rawGflops));
    }
  }
}
