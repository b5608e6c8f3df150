package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the web page from the class path: one document for every view, and its assets. */
final class PageRoutes {
  /** Where the web module puts the page. */
  static final String BUILT = "/web";

  private static final List<String> VIEWS =
      List.of(
          "/",
          "/gallery",
          "/maps/{id}",
          "/maps/{id}/edit",
          "/regions",
          "/regions/{id}",
          "/regions/{id}/edit");

  /** Nothing inline and nothing from another host. Blobs are the user's own sketches. */
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; connect-src 'self' blob:; "
          + "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private static final Pattern ASSET = Pattern.compile("[\\w-]+(?:\\.[\\w-]+)*\\.(\\w+)");
  private static final String HTML = "text/html; charset=utf-8";
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "js", "text/javascript",
          "mjs", "text/javascript",
          "css", "text/css",
          "woff2", "font/woff2",
          "svg", "image/svg+xml",
          "png", "image/png",
          "jpg", "image/jpeg",
          "webp", "image/webp");
  private static final String NOT_BUILT =
      """
      <!doctype html>
      <html lang="en">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>mapremix</title>
      <h1>The web page has not been built</h1>
      <p>Install npm and Node.js 20.19, or 22.13 or later, and run <code>./mapremix serve</code>
      again. It builds the page, or prints why it cannot.
      <p>The <a href="/api/openapi.json">HTTP API</a> works without the page.
      """;

  private final String root;

  /** {@code root} is the page's folder on the class path. */
  PageRoutes(String root) {
    this.root = root;
  }

  void addTo(RoutesConfig routes) {
    VIEWS.forEach(view -> routes.get(view, this::document));
    routes.get("/assets/{name}", this::asset);
  }

  /** The document names the assets of one build, so browsers must not keep it. */
  private void document(Context context) throws IOException {
    context
        .header("Content-Security-Policy", POLICY)
        .header(Header.CACHE_CONTROL, "no-cache")
        .contentType(HTML);
    read("index.html")
        .ifPresentOrElse(
            context::result, () -> context.status(HttpStatus.NOT_FOUND).result(NOT_BUILT));
  }

  /** An asset's name holds a hash of its content, so browsers may keep it for good. */
  private void asset(Context context) throws IOException {
    String name = context.pathParam("name");
    Matcher parts = ASSET.matcher(name);
    Optional<byte[]> content =
        parts.matches() && MEDIA_TYPES.containsKey(parts.group(1))
            ? read("assets/" + name)
            : Optional.empty();
    context
        .result(content.orElseThrow(() -> Problem.notFound("the page has no file " + name)))
        .contentType(MEDIA_TYPES.get(parts.group(1)))
        .header(Header.CACHE_CONTROL, "public, max-age=31536000, immutable")
        .header(Header.VARY, Header.ACCEPT_ENCODING);
  }

  private Optional<byte[]> read(String file) throws IOException {
    try (InputStream in = PageRoutes.class.getResourceAsStream(root + "/" + file)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }
}
