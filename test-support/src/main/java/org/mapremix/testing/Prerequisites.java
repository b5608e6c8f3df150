package org.mapremix.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside. Without it the test is skipped, or fails when CI is set. */
public final class Prerequisites {
  private static final String DATA = "MAPREMIX_TEST_DATA";

  private Prerequisites() {}

  /** A file or folder under the real-data folder that {@code MAPREMIX_TEST_DATA} names. */
  public static Path data(String relative) {
    String root = environment(DATA);
    require(!root.isEmpty(), DATA + " is not set");
    Path path = Path.of(root).resolve(relative);
    require(Files.exists(path), path + " does not exist");
    return path;
  }

  /** A program on the search path. */
  public static void tool(String name) {
    require(
        Pattern.compile(File.pathSeparator)
            .splitAsStream(environment("PATH"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name + " is not installed");
  }

  /** Anything else, such as a server. */
  public static void require(boolean present, String whatIsMissing) {
    if (environment("CI").isEmpty()) {
      Assumptions.assumeTrue(present, whatIsMissing);
    } else {
      Assertions.assertTrue(present, whatIsMissing);
    }
  }

  private static String environment(String name) {
    return System.getenv().getOrDefault(name, "");
  }
}
