package org.mapremix.ingest.download;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;

/** A folder of downloads. A file enters it only when it is whole and has been read through. */
public final class DownloadCache {
  private final Path folder;
  private final Fetcher fetcher;

  public DownloadCache(Path folder) {
    this(folder, wait -> Thread.sleep(wait.toMillis()));
  }

  DownloadCache(Path folder, Fetcher.Sleeper sleeper) {
    this.folder = folder;
    fetcher = new Fetcher(sleeper);
  }

  /** Where the answer to a question is kept. A secret must not be a part of the question. */
  Path file(String kind, Bounds box, URI endpoint, String question, String extension) {
    CRC32 checksum = new CRC32();
    checksum.update((endpoint + " " + question).getBytes(StandardCharsets.UTF_8));
    return folder.resolve(
        String.format(
            Locale.ROOT,
            "%s_%s_%08x.%s",
            kind,
            box.toString().replace(',', '_'),
            checksum.getValue(),
            extension));
  }

  /** Tells the user if the file is there already. */
  boolean holds(Path file, Progress progress) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    LocalDate day =
        LocalDate.ofInstant(Files.getLastModifiedTime(file).toInstant(), ZoneOffset.UTC);
    progress.note("using " + file + ", downloaded on " + day);
    return true;
  }

  /**
   * @param check reads the answer, and throws {@link BadInputException} if it is of no use
   */
  void download(Request request, Path file, Consumer<Path> check, Progress progress)
      throws IOException {
    Path draft = draft();
    try {
      fetcher.fetch(request, draft, progress);
      if (Files.size(draft) == 0) {
        throw new IOException(request + " sent an empty answer; it may have no data for the area");
      }
      try {
        check.accept(draft);
      } catch (BadInputException useless) {
        String fault = request.withoutSecret(useless.getMessage().replace(draft + ": ", ""));
        throw new IOException(request + " sent an answer that cannot be used: " + fault, useless);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private Path draft() {
    try {
      Path draft = Files.createTempFile(Files.createDirectories(folder), ".download-", "");
      draft.toFile().deleteOnExit();
      return draft;
    } catch (IOException e) {
      throw BadInputException.of(
          folder, "downloads cannot be kept there; choose another --cache", e);
    }
  }
}
