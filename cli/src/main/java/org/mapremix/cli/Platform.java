package org.mapremix.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;

/** Tells whether an archive holds the native libraries that this Java can load. */
final class Platform {
  /** Set by an archive's {@code jvm.options}. A checkout always has its own machine's natives. */
  private static final String HELD = "mapremix.platforms";

  private Platform() {}

  static void exitIfWrong() {
    Optional<String> problem = mismatch(System.getProperties());
    if (problem.isPresent()) {
      System.err.println("mapremix: " + problem.get());
      System.exit(1);
    }
  }

  /** Why the archive cannot run on the Java with these system properties; empty if it can. */
  static Optional<String> mismatch(Properties system) {
    String held = system.getProperty(HELD);
    if (held == null) {
      return Optional.empty();
    }
    String here = name(system);
    if (List.of(held.split(",", -1)).contains(here)) {
      return Optional.empty();
    }
    return Optional.of(
        "this archive is for "
            + held.replace(",", ", ")
            + ", but this Java is for "
            + here
            + "; docs/deployment.md lists the platforms, and says how to make the archive of each");
  }

  /** As the natives are named. It follows the Java, which may be an emulated one. */
  private static String name(Properties system) {
    String os = system.getProperty("os.name").toLowerCase(Locale.ROOT).replace(" ", "");
    String processor = system.getProperty("os.arch");
    return (os.startsWith("windows") ? "windows" : os)
        + "-"
        + switch (processor) {
          case "amd64" -> "x86_64";
          case "aarch64" -> "arm64";
          default -> processor;
        };
  }
}
