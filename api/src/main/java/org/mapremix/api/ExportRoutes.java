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
import java.util.Map;
import java.util.Optional;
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
import org.mapremix.rasterize.sheet.SheetOptions;

/**
 * Sends a map or a region as a zip for another tool, or as a sheet to print. Anyone may ask, so one
 * export is made at a time, and only a few may be waiting or on their way out.
 */
final class ExportRoutes {
  static final int MOST_REQUESTS = 8;

  /** Of a PNG sheet; enough for A2 at 300 dpi. */
  private static final int MOST_MEGAPIXELS = 40;

  private static final int LONGEST_NAME = 60;
  private static final List<String> SHEET_FIELDS = List.of("look", "paper", "dpi", "title");
  private static final Map<ExportFormat, String> SHEET_TYPES =
      Map.of(
          ExportFormat.SVG, "image/svg+xml",
          ExportFormat.PDF, "application/pdf",
          ExportFormat.PNG, "image/png");

  /** An SVG that is opened by itself may use what it holds, and nothing else. */
  private static final String SVG_POLICY =
      "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline';"
          + " frame-ancestors 'self'";

  /** Sends what has been exported to a folder. */
  private interface Sender {
    void send(Path folder, String name) throws IOException;
  }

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
      routes.get(Views.collection(kind) + "/{id}/exports/{format}", context -> zip(context, kind));
      SHEET_TYPES
          .keySet()
          .forEach(
              format ->
                  routes.get(
                      Views.collection(kind) + "/{id}/sheet." + format.tag(),
                      context ->
                          export(
                              context,
                              kind,
                              format,
                              (folder, name) -> sendSheet(context, format, folder, name))));
    }
  }

  private void zip(Context context, Kind kind) throws IOException, InterruptedException {
    String name = context.pathParam("format");
    ExportFormat format =
        ExportFormat.named(name).orElseThrow(() -> Problem.notFound(ExportFormat.unknown(name)));
    export(
        context,
        kind,
        format,
        (folder, file) -> sendZip(context, folder, file + "-" + format.tag() + ".zip"));
  }

  private void export(Context context, Kind kind, ExportFormat format, Sender sender)
      throws IOException, InterruptedException {
    Job job = catalogue.finished(context, kind);
    SheetOptions options = format.isSheet() ? sheetOptions(context, job) : SheetOptions.USUAL;
    format.check(options, MOST_MEGAPIXELS);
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
      make(job, format, options, Files.createDirectory(folder));
      sender.send(folder, fileName(job.name()));
    } catch (EofException cancelled) {
      // The user has stopped the download.
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
      places.release();
    }
  }

  private static SheetOptions sheetOptions(Context context, Job job) {
    Fields.requireKnown(context.queryParamMap().keySet(), SHEET_FIELDS);
    Fields query = new Fields(context.queryParamMap());
    return SheetOptions.of(
        query.text("look"),
        query.text("paper"),
        query.whole("dpi", SheetOptions.LEAST_DPI, SheetOptions.MOST_DPI),
        query.text("title").or(() -> Optional.of(job.name())));
  }

  private void make(Job job, ExportFormat format, SheetOptions options, Path folder)
      throws IOException, InterruptedException {
    turn.acquire();
    try {
      format.write(catalogue.read(job, MapFolder::read), folder, options, Progress.SILENT);
    } finally {
      turn.release();
    }
  }

  private static void sendSheet(Context context, ExportFormat format, Path folder, String name)
      throws IOException {
    Path file = folder.resolve(format.sheetFile());
    context.contentType(SHEET_TYPES.get(format));
    context.header(
        Header.CONTENT_DISPOSITION, "inline; filename=\"" + name + "." + format.tag() + "\"");
    if (format == ExportFormat.SVG) {
      context.header(Header.CONTENT_SECURITY_POLICY, SVG_POLICY);
    }
    context.res().setContentLengthLong(Files.size(file));
    Files.copy(file, context.res().getOutputStream());
  }

  private static void sendZip(Context context, Path folder, String name) throws IOException {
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
