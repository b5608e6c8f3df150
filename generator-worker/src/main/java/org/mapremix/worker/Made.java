package org.mapremix.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.mapremix.core.map.GeoMap;
import org.mapremix.ingest.sketch.SketchReading;
import org.mapremix.jobs.order.MapOrder;

/**
 * A finished map.
 *
 * @param files those that belong in its folder, by name: its sketch as read, the pictures of edits,
 *     and its own model of names
 */
record Made(GeoMap map, Map<String, byte[]> files) {
  /** The key in {@code map.json} of {@link #options}. */
  static final String READING = "reading";

  /** The options that read the sketch in the same way again, for {@code map.json}. */
  static Map<String, String> options(MapOrder order, SketchReading reading) {
    Map<String, String> options = new TreeMap<>();
    options.put("readAs", reading.readAs());
    order.seaLevel().ifPresent(level -> options.put("seaLevel", level));
    order.legend().ifPresent(legend -> options.put("legend", legend));
    return options;
  }

  void writeReading(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
  }
}
