package org.mapremix.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import io.javalin.router.EndpointNotFound;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jdbi.v3.core.JdbiException;
import org.mapremix.jobs.Kind;

/** Serves the web page from the class path: one document for every view, and its assets. */
final class PageRoutes {
  /** Where the web module puts the page. */
  static final String BUILT = "/web";

  private static final List<String> VIEWS = List.of("/", "/gallery", "/regions", "/credits");
  private static final Map<Kind, String> RESULT_VIEWS =
      Map.of(Kind.MAP, "/maps/{id}", Kind.REGION, "/regions/{id}");

  /** The place in the document for a {@link PreviewCard}. */
  private static final String TITLE = "<title>mapremix</title>";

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
  private final BiFunction<Kind, String, Optional<PreviewCard>> cards;

  /**
   * @param root the page's folder on the class path
   * @param cards finds the card of a map or a region by its id
   */
  PageRoutes(String root, BiFunction<Kind, String, Optional<PreviewCard>> cards) {
    this.root = root;
    this.cards = cards;
  }

  void addTo(RoutesConfig routes) {
    VIEWS.forEach(view -> routes.get(view, context -> document(context, PreviewCard.SITE)));
    RESULT_VIEWS.forEach(
        (kind, view) -> {
          Handler result = context -> document(context, card(kind, context.pathParam("id")));
          routes.get(view, result);
          routes.get(view + "/edit", result);
        });
    routes.get("/credits/libraries", this::libraries);
    routes.get("/assets/{name}", this::asset);
    routes.exception(EndpointNotFound.class, this::unknown);
  }

  /** Without the database the page still loads, and then says what is wrong. */
  private PreviewCard card(Kind kind, String id) {
    try {
      return cards.apply(kind, id).orElse(PreviewCard.SITE);
    } catch (JdbiException e) {
      return PreviewCard.SITE;
    }
  }

  /** The page has a view for an address that it does not know. Programs get problem details. */
  private void unknown(EndpointNotFound failure, Context context) {
    if (context.method().equals(HandlerType.GET) && !context.path().matches("/api(/.*)?")) {
      document(context.status(HttpStatus.NOT_FOUND), PreviewCard.SITE);
    } else {
      Problem.notFound(failure.getMessage()).send(context);
    }
  }

  /** The document names the assets of one build, so browsers must not keep it. */
  private void document(Context context, PreviewCard card) {
    context
        .header("Content-Security-Policy", POLICY)
        .header(Header.CACHE_CONTROL, "no-cache")
        .contentType(HTML);
    String head = card.html(TileRoutes.origin(context), context.path());
    read("index.html")
        .map(page -> new String(page, UTF_8).replace(TITLE, head).getBytes(UTF_8))
        .ifPresentOrElse(
            context::result, () -> context.status(HttpStatus.NOT_FOUND).result(NOT_BUILT));
  }

  private void libraries(Context context) {
    context
        .result(
            read("licenses.md").orElseThrow(() -> Problem.notFound("the page has not been built")))
        .contentType("text/plain; charset=utf-8");
  }

  /** An asset's name holds a hash of its content, so browsers may keep it for good. */
  private void asset(Context context) {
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

  private Optional<byte[]> read(String file) {
    try (InputStream in = PageRoutes.class.getResourceAsStream(root + "/" + file)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
