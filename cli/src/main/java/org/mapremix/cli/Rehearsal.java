package org.mapremix.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.map.Images;
import picocli.CommandLine;

/**
 * Makes a tiny map, exports it and reads it back as a region, only so that Java loads the classes
 * that those commands need. The launchers have Java archive them, and start from the archive.
 */
final class Rehearsal {
  private static final int SIDE = 128;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Platform.exitIfWrong();
    Path folder = Files.createTempDirectory("mapremix-rehearsal");
    try {
      run(folder);
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  static void run(Path folder) {
    Path sketch = folder.resolve("sketch.png");
    Path map = folder.resolve("map");
    Path osm = folder.resolve("osm");
    Images.writePng(Colours.of(SIDE, SIDE, Rehearsal::paint).image(), sketch);
    command("generate", sketch, "--size", SIDE, "--seed", 1, "--out", map);
    command("export", map, "--format", "osm", "--out", osm);
    command(
        "region",
        "--dem",
        map.resolve("height.tif"),
        "--osm",
        osm.resolve("map.osm.pbf"),
        "--out",
        folder.resolve("region"));
  }

  /** A slope down to the sea, with a river, a road and a town. */
  private static int paint(int x, int y) {
    if (x < SIDE / 5 || y == SIDE / 3) {
      return 0x0000ff;
    }
    if (x == SIDE / 2) {
      return 0xff0000;
    }
    return Math.hypot(x - SIDE / 2.0, y - SIDE / 1.5) < SIDE / 10.0 ? 0xffa500 : 0x010101 * x;
  }

  private static void command(Object... words) {
    String[] arguments = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
    if (Main.commandLine(arguments).execute(arguments) != CommandLine.ExitCode.OK) {
      throw new IllegalStateException(arguments[0] + " failed");
    }
  }
}
