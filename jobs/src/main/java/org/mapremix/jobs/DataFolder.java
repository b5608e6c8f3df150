package org.mapremix.jobs;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/** Where the files of jobs lie. The server and all workers share it. */
public final class DataFolder {
  /** The small picture of a map or region, among its files. */
  public static final String THUMBNAIL = "thumbnail.jpg";

  /** The folder among an edit's uploads that holds the map which it changes. */
  static final String PARENT = "parent";

  private static final String INCOMING = "incoming";
  private static final String UPLOADS = "uploads";
  private static final String WORK = "work";
  private static final Map<Kind, String> RESULTS =
      Map.of(
          Kind.MAP, "maps", Kind.REGION, "regions", Kind.TRAINING, "styles", Kind.DREAM, "dreams");

  private final Path root;
  private final Pattern ownFolders;

  private DataFolder(Path root) {
    this.root = root;
    ownFolders = Pattern.compile(Pattern.quote(root + File.separator) + "(?:[\\w-]+[/\\\\])*");
  }

  /** Makes the folder if it is missing. */
  public static DataFolder open(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    try {
      for (String name :
          Stream.concat(Stream.of(INCOMING, UPLOADS, WORK), RESULTS.values().stream()).toList()) {
        if (!Files.isWritable(Files.createDirectories(root.resolve(name)))) {
          throw BadInputException.of(folder.resolve(name), "cannot be written to");
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, "cannot be used as the data folder (" + e + ")", e);
    }
    return new DataFolder(root);
  }

  /** For files on their way in. Whatever is left here for a day is removed. */
  public Path incoming() {
    return root.resolve(INCOMING);
  }

  /** The files that came with a job. */
  public Path uploads(String jobId) {
    return folder(UPLOADS, jobId);
  }

  /** The map that an edit changes. It is removed after the job has ended. */
  @Internal
  public Path parent(String jobId) {
    return uploads(jobId).resolve(PARENT);
  }

  /** For what a job keeps between tries and steps. It is removed after the job has ended. */
  public Path work(String jobId) {
    return folder(WORK, jobId);
  }

  /** The folder that a job makes. If it exists it is whole. */
  public Path result(Kind kind, String jobId) {
    return folder(RESULTS.get(kind), jobId);
  }

  /** A message with the server's folders cut from the names of files. */
  public String withoutFolders(String message) {
    return ownFolders.matcher(message).replaceAll("");
  }

  /** Flushes a folder to disk and renames it. If another try got there first, that one stands. */
  void publish(Path draft, Path target) throws IOException {
    try (Stream<Path> tree = Files.walk(draft)) {
      for (Path path : tree.toList()) {
        flush(path);
      }
    }
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.isDirectory(target)) {
        throw e;
      }
    }
    flush(target.getParent());
  }

  /**
   * Puts a file from {@link #incoming} in the place of another. Readers see the one or the other.
   */
  @Internal
  public void replace(Path draft, Path target) throws IOException {
    flush(draft);
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    flush(target.getParent());
  }

  Path database() {
    return root.resolve("mapremix.db");
  }

  /** A file for processes to lock. */
  FileChannel lock() throws IOException {
    return FileChannel.open(
        root.resolve("mapremix.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  void clearIncoming(Instant olderThan) throws IOException {
    try (Stream<Path> entries = Files.list(incoming())) {
      entries
          .filter(
              entry ->
                  Files.exists(entry) && entry.toFile().lastModified() < olderThan.toEpochMilli())
          .forEach(DataFolder::remove);
    }
  }

  /** Gives a folder's files, which never change, second names; or copies them where it cannot. */
  static void share(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path path : tree.toList()) {
        Path twin = to.resolve(from.relativize(path));
        if (Files.isDirectory(path)) {
          Files.createDirectories(twin);
        } else {
          link(path, twin);
        }
      }
    }
  }

  private static void link(Path file, Path twin) throws IOException {
    try {
      Files.createLink(twin, file);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.copy(file, twin);
    }
  }

  /** Whether the file or folder is gone now. */
  static boolean remove(Path path) {
    return FileUtils.deleteQuietly(path.toFile()) || Files.notExists(path);
  }

  private Path folder(String parent, String jobId) {
    if (!Job.isId(jobId)) {
      throw new IllegalArgumentException("not a job's id: " + jobId);
    }
    return root.resolve(parent).resolve(jobId);
  }

  /** Windows cannot open a folder, and needs no flush of one. */
  private static void flush(Path path) throws IOException {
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
}
