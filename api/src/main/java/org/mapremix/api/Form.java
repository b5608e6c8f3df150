package org.mapremix.api;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;

/** A posted form, with its files saved in a folder that is removed unless a job takes it. */
final class Form implements AutoCloseable {
  private static final String JETTY_CONFIG = "org.eclipse.jetty.multipartConfig";
  private static final int IN_MEMORY_BYTES = 16 << 10;
  private static final int LONGEST_FILE_NAME = 60;

  private final Path folder;
  private final Map<String, List<String>> texts = new HashMap<>();
  private final Map<String, List<String>> files = new HashMap<>();

  private Form(Path folder) {
    this.folder = folder;
  }

  /** What a route takes. A name in both lists may be a file or a text. */
  record Shape(List<String> files, List<String> fields, long maxBytes) {}

  static Form receive(Context context, Shape shape, DataFolder data) throws IOException {
    requireLength(context, shape.maxBytes);
    Form form = new Form(Files.createDirectory(data.incoming().resolve(Job.newId())));
    try {
      form.read(context, shape, data.incoming());
      return form;
    } catch (IOException | RuntimeException e) {
      form.close();
      throw e;
    }
  }

  static void requireLength(Context context, long maxBytes) {
    if (context.req().getContentLengthLong() > maxBytes) {
      throw tooLarge(maxBytes);
    }
  }

  static Problem tooLarge(long maxBytes) {
    String limit = maxBytes >= 1 << 20 ? (maxBytes >> 20) + " MB" : (maxBytes >> 10) + " kB";
    return new Problem(
        HttpStatus.CONTENT_TOO_LARGE, "the request is larger than the limit of " + limit);
  }

  Fields fields() {
    return new Fields(texts);
  }

  Path folder() {
    return folder;
  }

  /** Relative to {@link #folder}. */
  List<String> files(String field) {
    return files.getOrDefault(field, List.of());
  }

  Optional<String> file(String field) {
    if (files(field).size() > 1) {
      throw Problem.invalid("send one file as " + field + ", not " + files(field).size());
    }
    return files(field).stream().findFirst();
  }

  private void read(Context context, Shape shape, Path spool) throws IOException {
    if (context.isMultipartFormData()) {
      for (Part part : parts(context, shape.maxBytes, spool)) {
        take(part, shape);
      }
    } else if (context.isFormUrlencoded() || context.bodyInputStream().read() < 0) {
      texts.putAll(context.formParamMap());
    } else {
      throw new Problem(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE, "send the request as multipart/form-data");
    }
    Fields.requireKnown(
        texts.keySet(),
        Stream.concat(shape.files.stream(), shape.fields.stream()).distinct().toList());
    for (String field : shape.files) {
      if (!shape.fields.contains(field)
          && texts.getOrDefault(field, List.of()).stream().anyMatch(text -> !text.isBlank())) {
        throw Problem.invalid(field + " must be an uploaded file; the server opens no path or URL");
      }
    }
  }

  private static Collection<Part> parts(Context context, long maxBytes, Path spool) {
    context.attribute(
        JETTY_CONFIG,
        new MultipartConfigElement(spool.toString(), maxBytes, maxBytes, IN_MEMORY_BYTES));
    try {
      return context.req().getParts();
    } catch (IOException | ServletException | RuntimeException e) {
      Throwable root =
          Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
              .reduce((outer, inner) -> inner)
              .orElseThrow();
      // Jetty has no type for this, which befalls a body of unstated length.
      if (String.valueOf(root.getMessage()).matches("max (length|file size) exceeded.*")) {
        throw tooLarge(maxBytes);
      }
      throw new Problem(HttpStatus.BAD_REQUEST, "the form could not be read: " + root.getMessage());
    }
  }

  /** A browser sends an empty part with no file name where no file was chosen. */
  private void take(Part part, Shape shape) throws IOException {
    String field = String.valueOf(part.getName());
    String name = part.getSubmittedFileName();
    if (shape.files.contains(field) && name != null && (!name.isEmpty() || part.getSize() > 0)) {
      save(part, field, safe(name));
    } else {
      try (InputStream in = part.getInputStream()) {
        texts
            .computeIfAbsent(field, unused -> new ArrayList<>())
            .add(new String(in.readNBytes(IN_MEMORY_BYTES), StandardCharsets.UTF_8));
      }
    }
  }

  /** Names are kept: they place an SRTM tile and pair a grid with its .prj. */
  private void save(Part part, String field, String name) throws IOException {
    List<String> saved = files.computeIfAbsent(field, unused -> new ArrayList<>());
    boolean taken = Files.exists(folder.resolve(field).resolve(name));
    String relative = (taken ? field + "-" + saved.size() : field) + "/" + name;
    Path file = folder.resolve(relative);
    Files.createDirectories(file.getParent());
    try (InputStream in = part.getInputStream()) {
      Files.copy(in, file);
    }
    saved.add(relative);
  }

  private static String safe(String submitted) {
    String name = submitted.replaceAll("(?s).*[/\\\\]", "").replaceAll("[^\\w.() +-]", "_");
    String end = name.substring(Math.max(0, name.length() - LONGEST_FILE_NAME));
    return end.replaceAll("^[. ]+|[. ]+$", "").replaceFirst("^$", "upload");
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.toFile());
  }
}
