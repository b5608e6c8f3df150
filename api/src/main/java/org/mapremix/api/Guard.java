package org.mapremix.api;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps other sites and strangers out. Checking Host defeats DNS rebinding, checking Origin defeats
 * forms and scripts on other sites, and the token guards every write.
 */
final class Guard {
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
  private static final String BEARER = "Bearer ";
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; connect-src 'self' data: blob:; "
          + "worker-src 'self' blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

  private final Optional<String> token;
  private final Set<String> names;
  private final boolean anyHost;

  Guard(ApiServer.Settings settings) {
    token = settings.token();
    names =
        Stream.concat(settings.allowedHosts().stream(), Stream.of(settings.host()))
            .map(Guard::nameIn)
            .collect(Collectors.toSet());
    anyHost = !settings.loopback() && settings.allowedHosts().isEmpty();
  }

  void check(Context context) {
    context
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Cross-Origin-Resource-Policy", "same-origin");
    String host = Objects.requireNonNullElse(context.header(Header.HOST), "");
    if (!anyHost && !names.contains(nameIn(host)) && !LOOPBACK.matcher(nameIn(host)).matches()) {
      throw new Problem(
          HttpStatus.FORBIDDEN,
          "this server does not answer to the Host " + host + "; see serve --allow-host");
    }
    String origin = context.header(Header.ORIGIN);
    if (origin != null && !isOwn(origin, host)) {
      throw new Problem(HttpStatus.FORBIDDEN, "requests from pages of " + origin + " are refused");
    }
    if (!READS.contains(context.req().getMethod()) && !authorised(context)) {
      throw new Problem(
          HttpStatus.UNAUTHORIZED,
          "changes need the server's token, sent as Authorization: Bearer TOKEN");
    }
  }

  /** A proxy may put its own target in Host, so a name that was allowed is its own on any port. */
  private boolean isOwn(String origin, String host) {
    String site = origin.replaceFirst("^https?://", "");
    return site.equalsIgnoreCase(host)
        || (!anyHost && names.contains(nameIn(site)) && !LOOPBACK.matcher(nameIn(site)).matches());
  }

  private boolean authorised(Context context) {
    String given = Objects.requireNonNullElse(context.header(Header.AUTHORIZATION), "");
    return token.isEmpty()
        || (given.regionMatches(/* ignoreCase= */ true, 0, BEARER, 0, BEARER.length())
            && MessageDigest.isEqual(
                given.substring(BEARER.length()).strip().getBytes(StandardCharsets.UTF_8),
                token.get().getBytes(StandardCharsets.UTF_8)));
  }

  private static String nameIn(String hostAndPort) {
    return hostAndPort.toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", "");
  }
}
