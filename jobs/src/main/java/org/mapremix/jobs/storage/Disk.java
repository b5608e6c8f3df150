package org.mapremix.jobs.storage;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** What both kinds of storage do with local files. */
final class Disk {
  private Disk() {}

  /** The files at any depth, sorted, with {@code /} between the parts of their names. */
  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder.toRealPath())) {
      List<Path> paths = tree.toList();
      return paths.stream()
          .filter(Files::isRegularFile)
          .map(file -> paths.get(0).relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }

  /** Gives a file, which never changes, a second name; or copies it where that cannot be done. */
  static void link(Path file, Path twin) throws IOException {
    Files.createDirectories(twin.getParent());
    try {
      Files.createLink(twin, file);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.copy(file, twin, StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  /** Whether the file or folder is gone now. */
  static boolean remove(Path path) {
    return FileUtils.deleteQuietly(path.toFile()) || Files.notExists(path);
  }

  /** Windows cannot open a folder, and needs no flush of one. */
  static void flush(Path path) throws IOException {
    boolean folder = Files.isDirectory(path);
    try (FileChannel channel =
        FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      if (!folder) {
        throw e;
      }
    }
  }

  static FileChannel openLock(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }
}
