package org.mapremix.api;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import org.mapremix.core.map.PlaceFile;

/** Sends files and tiles, which never change, so that browsers and proxies keep them. */
final class Downloads {
  private static final String CACHING = "public, max-age=86400";
  private static final String BINARY = "application/octet-stream";
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "json",
          "application/json",
          "geojson",
          "application/geo+json",
          "csv",
          "text/csv",
          "png",
          "image/png",
          "jpg",
          "image/jpeg",
          "tif",
          "image/tiff");

  private Downloads() {}

  /** A file that mapremix wrote. Places can be renamed, so a client must ask again for theirs. */
  static void send(Context context, Path file) throws IOException {
    String name = file.getFileName().toString();
    String mediaType = MEDIA_TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), BINARY);
    if (name.equals(PlaceFile.NAME)) {
      try (InputStream in = open(file)) {
        send(context, in.readAllBytes(), mediaType);
      }
      context.header(Header.CACHE_CONTROL, "no-cache");
    } else {
      send(context, file, mediaType);
    }
  }

  /** A user's file. Its content decides its type, which is never one that a browser would run. */
  static void sendUpload(Context context, Path file) throws IOException {
    try (InputStream in = new BufferedInputStream(open(file))) {
      String guess = String.valueOf(URLConnection.guessContentTypeFromStream(in));
      send(context, file, guess.matches("image/(png|jpeg|gif|tiff)") ? guess : BINARY);
    }
  }

  static void send(Context context, byte[] content, String mediaType) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    if (!isCurrent(context, content.length, checksum.getValue())) {
      context.contentType(mediaType).result(content);
    }
  }

  private static void send(Context context, Path file, String mediaType) throws IOException {
    if (!isCurrent(context, file.toFile().length(), file.toFile().lastModified())) {
      context.contentType(mediaType).result(open(file));
    }
  }

  /** Answers 304 if the client has this version. The tag is weak as the body may be compressed. */
  private static boolean isCurrent(Context context, long length, long version) {
    String tag = "\"" + Long.toHexString(length) + "-" + Long.toHexString(version) + "\"";
    context
        .header(Header.CACHE_CONTROL, CACHING)
        .header(Header.ETAG, "W/" + tag)
        .header(Header.VARY, Header.ACCEPT_ENCODING);
    boolean current = String.valueOf(context.header(Header.IF_NONE_MATCH)).contains(tag);
    if (current) {
      context.status(HttpStatus.NOT_MODIFIED);
    }
    return current;
  }

  private static InputStream open(Path file) throws IOException {
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw Problem.notFound("the file " + file.getFileName() + " is missing from the data folder");
    }
  }
}
