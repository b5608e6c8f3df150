package org.mapremix.jobs;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.jobs.storage.FolderStorage;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Storage;

/**
 * Where the files of jobs lie. The server and all workers share it, unless they have an object
 * store: then it holds only a cache, and {@link #uploads}, {@link #work} and {@link #result} name
 * nothing.
 */
public final class DataFolder {
  /** The small picture of a map or region, among its files. */
  public static final String THUMBNAIL = "thumbnail.jpg";

  /** The SQLite file, where no other database is named. */
  @Internal public static final String DATABASE = "mapremix.db";

  private static final String INCOMING = "incoming";
  private static final Map<Kind, String> RESULTS =
      Map.of(
          Kind.MAP, "maps", Kind.REGION, "regions", Kind.TRAINING, "styles", Kind.DREAM, "dreams");

  private final Path root;
  private final Pattern ownFolders;
  private final Storage storage;

  private DataFolder(Path root, Storage storage) {
    this.root = root;
    this.storage = storage;
    ownFolders = Pattern.compile(Pattern.quote(root + File.separator) + "(?:[\\w-]+[/\\\\])*");
  }

  /** Makes the folder if it is missing. */
  public static DataFolder open(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    try {
      for (String name :
          Stream.concat(
                  Stream.of(INCOMING, JobFolder.UPLOADS, JobFolder.WORK), RESULTS.values().stream())
              .toList()) {
        if (!Files.isWritable(Files.createDirectories(root.resolve(name)))) {
          throw BadInputException.of(folder.resolve(name), "cannot be written to");
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, "cannot be used as the data folder (" + e + ")", e);
    }
    return new DataFolder(root, new FolderStorage(root, root.resolve(INCOMING)));
  }

  /** Names what a job makes. */
  @Internal
  public static JobFolder resultOf(Kind kind, String jobId) {
    return JobFolder.in(RESULTS.get(kind), jobId);
  }

  /** The same folder, with the files of jobs kept elsewhere. */
  DataFolder with(Storage other) {
    return new DataFolder(root, other);
  }

  /** The way to the files of jobs, wherever they are kept. */
  @Internal
  public Storage storage() {
    return storage;
  }

  /** For files on their way in. Whatever is left here for a day is removed. */
  public Path incoming() {
    return root.resolve(INCOMING);
  }

  /** The files that came with a job. */
  public Path uploads(String jobId) {
    return path(JobFolder.uploads(jobId));
  }

  /** For what a job keeps between tries and steps. It is removed after the job has ended. */
  public Path work(String jobId) {
    return path(JobFolder.work(jobId));
  }

  /** The folder that a job makes. If it exists it is whole. */
  public Path result(Kind kind, String jobId) {
    return path(resultOf(kind, jobId));
  }

  /** A message with the server's folders cut from the names of files. */
  public String withoutFolders(String message) {
    return ownFolders.matcher(message).replaceAll("");
  }

  Path path(JobFolder folder) {
    return root.resolve(folder.path());
  }

  Path cache() {
    return root.resolve("cache");
  }

  Path database() {
    return root.resolve(DATABASE);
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
          .forEach(entry -> FileUtils.deleteQuietly(entry.toFile()));
    }
  }
}
