package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.sketch.Sketch;

/**
 * A sketch, and how it came to be understood.
 *
 * @param manner what the file was taken for, as "a heightmap"
 * @param remark a sentence for the user, or nothing
 */
record Reading(Sketch sketch, String manner, String remark) {
  /** One line: the manner, all that was found, and the remark. */
  String summary() {
    List<String> found = new ArrayList<>();
    if (sketch.water().count(value -> value == Water.SEA) > 0) {
      found.add("sea");
    }
    count(patches(sketch.water(), Water.LAKE), "lake", found);
    count(patches(sketch.ridges(), 1), "ridge", found);
    count(sketch.rivers().size(), "river line", found);
    count(sketch.roads().size(), "road line", found);
    count(patches(sketch.towns(), 1), "town", found);
    count(patches(sketch.forest(), 1), "forest", found);
    String contents = found.isEmpty() ? "." : ": " + String.join(", ", found) + ".";
    return (manner + contents + " " + remark).strip();
  }

  private static int patches(ByteRaster raster, int value) {
    return Patches.of(raster.width(), raster.height(), i -> raster.values()[i] == value).size();
  }

  private static void count(int number, String thing, List<String> found) {
    if (number > 0) {
      found.add(number + " " + thing + (number == 1 ? "" : "s"));
    }
  }
}
