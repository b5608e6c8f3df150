package org.mapremix.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mapremix.core.map.GeoMap;
import org.mapremix.ingest.sketch.SketchReading;
import org.mapremix.jobs.order.MapOrder;

/** A finished map and, if it was made from a sketch, how that was read. */
record Made(GeoMap map, Optional<SketchReading> reading) {
  /** The options that read the sketch in the same way again, for {@code map.json}. */
  static Map<String, String> options(MapOrder order, SketchReading reading) {
    Map<String, String> options = new TreeMap<>();
    options.put("readAs", reading.readAs());
    order.seaLevel().ifPresent(level -> options.put("seaLevel", level));
    order.legend().ifPresent(legend -> options.put("legend", legend));
    return options;
  }

  void writeReading(Path folder) throws IOException {
    if (reading.isPresent()) {
      Files.write(folder.resolve(SketchReading.FILE), reading.get().png());
    }
  }
}
