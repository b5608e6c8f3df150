package org.mapremix.rasterize;

import java.nio.file.Path;
import java.util.concurrent.ForkJoinTask;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.rasterize.preview.Preview;

/** Saves a finished map for the user: a map folder that appears whole, with its preview. */
public final class MapOutput {
  private MapOutput() {}

  /** With {@code force}, replaces a folder that holds something. */
  public static void write(GeoMap map, Path out, boolean force) {
    OutputFolder.create(out, force, folder -> fill(map, folder));
  }

  /** Writes the map's files and its preview into a folder that exists. */
  public static void fill(GeoMap map, Path folder) {
    ForkJoinTask<?> files = ForkJoinTask.adapt(() -> MapFolder.write(map, folder)).fork();
    try {
      Preview.write(map, folder.resolve("preview.png"));
    } finally {
      files.join();
    }
  }
}
