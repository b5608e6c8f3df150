package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.Serial;

/** A refusal, answered as problem details (RFC 9457). The message is for the user. */
final class Problem extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;
  private static final String RETRY_SECONDS = "30";

  private final HttpStatus status;

  Problem(HttpStatus status, String detail) {
    super(detail, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    this.status = status;
  }

  static Problem notFound(String detail) {
    return new Problem(HttpStatus.NOT_FOUND, detail);
  }

  static Problem conflict(String detail) {
    return new Problem(HttpStatus.CONFLICT, detail);
  }

  static Problem invalid(String detail) {
    return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, detail);
  }

  void send(Context context) {
    switch (status) {
      case UNAUTHORIZED -> context.header(Header.WWW_AUTHENTICATE, "Bearer");
      case TOO_MANY_REQUESTS, SERVICE_UNAVAILABLE -> context.header("Retry-After", RETRY_SECONDS);
      default -> {}
    }
    ObjectNode body =
        Json.object()
            .put("type", "about:blank")
            .put("title", status.getMessage())
            .put("status", status.getCode())
            .put("detail", getMessage());
    Json.send(context.status(status), body);
    context.contentType("application/problem+json");
  }
}
