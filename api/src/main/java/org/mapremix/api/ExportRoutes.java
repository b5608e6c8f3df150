package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.eclipse.jetty.io.EofException;
import org.mapremix.core.Progress;
import org.mapremix.core.map.MapFolder;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;
import org.mapremix.rasterize.export.ExportFormat;

/**
 * Sends a map or a region as a zip for another tool. Anyone may ask, so one export is made at a
 * time, and only a few may be waiting or on their way out.
 */
final class ExportRoutes {
  static final int MOST_REQUESTS = 8;

  private static final int LONGEST_NAME = 60;

  private final Semaphore places = new Semaphore(MOST_REQUESTS);
  private final Semaphore turn = new Semaphore(1, /* fair= */ true);
  private final DataFolder data;
  private final Catalogue catalogue;
  private final Limits limits;

  ExportRoutes(DataFolder data, Catalogue catalogue, Limits limits) {
    this.data = data;
    this.catalogue = catalogue;
    this.limits = limits;
  }

  void addTo(RoutesConfig routes) {
    for (Kind kind : List.of(Kind.MAP, Kind.REGION)) {
      routes.get(
          Views.collection(kind) + "/{id}/exports/{format}", context -> export(context, kind));
    }
  }

  private void export(Context context, Kind kind) throws IOException, InterruptedException {
    Job job = catalogue.finished(context, kind);
    String name = context.pathParam("format");
    ExportFormat format =
        ExportFormat.named(name).orElseThrow(() -> Problem.notFound(ExportFormat.unknown(name)));
    if (catalogue.requireDescription(job).grid().cells()
        > (long) limits.mapSide() * limits.mapSide()) {
      throw Problem.invalid(
          "this server exports no more cells than a map of "
              + limits.mapSide()
              + " a side has; download the files and run mapremix export");
    }
    if (!places.tryAcquire()) {
      throw new Problem(
          HttpStatus.SERVICE_UNAVAILABLE, "too many exports are under way; try again");
    }
    Path folder = data.incoming().resolve("export-" + UUID.randomUUID());
    try {
      make(catalogue.folder(job), format, Files.createDirectory(folder));
      send(context, folder, fileName(job.name()) + "-" + format.tag() + ".zip");
    } catch (EofException cancelled) {
      // The user has stopped the download.
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
      places.release();
    }
  }

  private void make(Path map, ExportFormat format, Path folder)
      throws IOException, InterruptedException {
    turn.acquire();
    try {
      format.write(MapFolder.read(map), folder, Progress.SILENT);
    } finally {
      turn.release();
    }
  }

  private static void send(Context context, Path folder, String name) throws IOException {
    List<Path> files;
    try (Stream<Path> entries = Files.list(folder)) {
      files = entries.sorted().toList();
    }
    context.contentType("application/zip");
    context.header(Header.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"");
    // A failure leaves the zip unclosed, so that it cannot pass for a whole one.
    ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(context.res().getOutputStream()));
    zip.setLevel(Deflater.BEST_SPEED);
    for (Path file : files) {
      zip.putNextEntry(new ZipEntry(file.getFileName().toString()));
      Files.copy(file, zip);
    }
    zip.close();
  }

  /** The letters and digits of a user's text, which are safe in a header and on any disk. */
  private static String fileName(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return plain.isEmpty() ? "map" : plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
  }
}
