package org.mapremix.rasterize.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Frame;
import org.mapremix.rasterize.export.scene.LevelFile;

/**
 * What an engine gets beside its terrain: the things that stand on it, and a script that builds
 * them. Scripts are the same for every map, so no text of a user's ever becomes code.
 */
final class Level {
  private Level() {}

  static void write(GeoMap map, Frame frame, Map<String, ?> terrain, Path folder, Note note)
      throws IOException {
    LevelFile.write(map, frame, new TreeMap<>(terrain), folder.resolve("level.json"));
    note.say(
            "level.json has the splines of roads, railways, tracks and rivers, the water,"
                + " the houses, the trees and the names, in the engine's axes and units.")
        .field("Roads", map.features().roads().size())
        .field("Houses", map.features().buildings().size())
        .field("Trees", map.features().trees().size());
  }

  static String script(String name) throws IOException {
    try (InputStream text = Level.class.getResourceAsStream(name)) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static void copyScript(String name, Path folder) throws IOException {
    Files.writeString(folder.resolve(name), script(name));
  }
}
