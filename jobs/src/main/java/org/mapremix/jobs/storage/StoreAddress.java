package org.mapremix.jobs.storage;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/**
 * Where an object store is.
 *
 * @param prefix empty, or ending in a slash
 * @param endpoint empty for Amazon S3
 */
@Internal
public record StoreAddress(String bucket, String prefix, Optional<URI> endpoint) {
  private static final Pattern URL = Pattern.compile("(?i)s3://(\\w[\\w.-]*)(?:/+(.*?))?/*");

  /** Proxies and servers that keep objects as files would take these for something else. */
  private static final Pattern ODD_PREFIX = Pattern.compile("(^|/)\\.{0,2}/|[\\p{Cntrl}\\\\]");

  /** Neither text is quoted in an error, as it may hold a secret. */
  public static StoreAddress parse(String url, Optional<String> endpoint) {
    Matcher parts = URL.matcher(url.strip());
    if (!parts.matches()) {
      throw new BadInputException(
          "the store must be given as s3://BUCKET or s3://BUCKET/PREFIX;"
              + " a server's address belongs in --store-endpoint");
    }
    String prefix = parts.group(2) == null || parts.group(2).isEmpty() ? "" : parts.group(2) + "/";
    if (ODD_PREFIX.matcher(prefix).find()) {
      throw new BadInputException(
          "the store's prefix must have no backslash, and no part that is empty, . or ..");
    }
    return new StoreAddress(parts.group(1), prefix, endpoint.map(StoreAddress::endpoint));
  }

  private static URI endpoint(String text) {
    String form =
        "the store's endpoint must be given as https://HOST or http://HOST:PORT;"
            + " credentials belong in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY";
    try {
      URI uri = new URI(text.strip().replaceAll("/+$", ""));
      if (!String.valueOf(uri.getScheme()).matches("https?")
          || uri.getHost() == null
          || uri.getUserInfo() != null
          || uri.getQuery() != null) {
        throw new BadInputException(form);
      }
      return uri;
    } catch (URISyntaxException e) {
      throw new BadInputException(form);
    }
  }

  @Override
  public String toString() {
    return ("s3://" + bucket + "/" + prefix).replaceAll("/$", "")
        + endpoint.map(uri -> " at " + uri).orElse("");
  }
}
