package org.mapremix.generator;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.dream.Dreamer;

/** Where a map's sketch came from, as {@code map.json} records it. */
public final class SketchOrigin {
  private SketchOrigin() {}

  /** With no {@code file}, the sketch is one that the terrain GAN invented. */
  public static GeoMap record(GeoMap map, Optional<Path> file, Sketch sketch) {
    Map<String, String> origin = new TreeMap<>();
    if (file.isPresent()) {
      origin.put("file", String.valueOf(file.get().toAbsolutePath().normalize().getFileName()));
      origin.put("readAs", sketch.kind().name().toLowerCase(Locale.ROOT));
    } else {
      origin.put("dream", Dreamer.DEFAULT.tag());
    }
    return map.withDetail("sketch", origin);
  }
}
