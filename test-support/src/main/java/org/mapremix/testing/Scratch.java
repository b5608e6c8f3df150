package org.mapremix.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** Folders for servers that outlive a single test. */
final class Scratch {
  private Scratch() {}

  /** When the JVM ends, {@code stop} is run and the folder is removed. */
  static Path folder(String prefix, Runnable stop) throws IOException {
    Path folder = Files.createTempDirectory(prefix);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  stop.run();
                  FileUtils.deleteQuietly(folder.toFile());
                }));
    return folder;
  }
}
