package org.mapremix.ingest.download;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.mapremix.core.BadInputException;

/**
 * One thing to ask of a service.
 *
 * @param service its name, for messages
 * @param form the body of a POST; empty for a GET
 * @param secret a part of the address that no message may show; may be empty
 * @param leastWait what the service asks for once it has answered "too many requests"
 */
record Request(String service, URI address, String form, String secret, Duration leastWait) {
  /** Refuses a setting that is not an HTTP or HTTPS address. */
  static URI endpoint(String service, String text) {
    try {
      URI address = new URI(text);
      if (String.valueOf(address.getScheme()).matches("https?") && address.getHost() != null) {
        return address;
      }
    } catch (URISyntaxException e) {
      throw new BadInputException("the address of " + service + " is not a URL: " + text, e);
    }
    throw new BadInputException(
        "the address of " + service + " must start with http:// or https://");
  }

  static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  String withoutSecret(String text) {
    return secret.isEmpty() ? text : text.replace(secret, "***").replace(encode(secret), "***");
  }

  @Override
  public String toString() {
    return service + " at " + address.getHost();
  }
}
