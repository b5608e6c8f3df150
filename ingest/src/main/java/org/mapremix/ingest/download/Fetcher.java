package org.mapremix.ingest.download;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;

/** Fetches answers into files. It waits and tries again when a service is busy or breaks off. */
final class Fetcher {
  private static final String USER_AGENT = "mapremix/0.1 (terrain and map generator)";
  private static final int TRIES = 5;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
  private static final int CONNECT_MILLIS = 20_000;

  /** Both services think for minutes before they send the first byte. */
  private static final int SILENCE_MILLIS = 300_000;

  private static final long MOST_BYTES = 4L << 30;
  private static final int ERROR_BYTES = 1 << 14;
  private static final int LONGEST_MESSAGE = 400;

  /** Without a stated length, this many bytes count as half done. */
  private static final double USUAL_BYTES = 5 << 20;

  /** A try that failed for a reason that may pass. */
  private record Setback(String reason, Optional<Duration> askedWait, Duration leastWait) {
    /** Each wait is twice the last, unless the service names one. */
    Duration waitAfter(int tries) {
      Duration wait = askedWait.orElse(FIRST_WAIT.multipliedBy(1L << (tries - 1)));
      return wait.compareTo(leastWait) > 0 ? wait : leastWait;
    }
  }

  /** Lets time pass. */
  interface Sleeper {
    void sleep(Duration wait) throws InterruptedException;
  }

  private final Sleeper sleeper;

  Fetcher(Sleeper sleeper) {
    this.sleeper = sleeper;
  }

  /**
   * @throws BadInputException if the service refuses the request
   * @throws IOException with a message for the user, if the service keeps failing
   */
  void fetch(Request request, Path file, Progress progress) throws IOException {
    for (int tries = 1; ; tries++) {
      Optional<Setback> setback = attempt(request, file, progress);
      if (setback.isEmpty()) {
        return;
      }
      String reason = request + " " + request.withoutSecret(setback.get().reason());
      Duration wait = setback.get().waitAfter(tries);
      if (wait.compareTo(LONGEST_WAIT) > 0) {
        throw new IOException(reason + "; it asks for a wait of " + wait.toMinutes() + " minutes");
      }
      if (tries == TRIES) {
        throw new IOException(reason + "; gave up after " + TRIES + " tries");
      }
      progress.note(reason + "; trying again in " + wait.toSeconds() + " s");
      sleep(wait);
    }
  }

  /** The start of an answer as one line, without its markup. */
  static String excerpt(Request request, InputStream body) throws IOException {
    String text =
        request
            .withoutSecret(new String(body.readNBytes(ERROR_BYTES), StandardCharsets.UTF_8))
            .replaceAll("(?s)<head>.*?</head>|<[^>]*>", " ")
            .replaceAll("[\\s\\p{Cc}]+", " ")
            .strip();
    return text.substring(0, Math.min(LONGEST_MESSAGE, text.length()));
  }

  private static Optional<Setback> attempt(Request request, Path file, Progress progress)
      throws IOException {
    progress.update("asking " + request.service(), 0);
    HttpURLConnection connection = (HttpURLConnection) request.address().toURL().openConnection();
    try (OutputStream out = Files.newOutputStream(file)) {
      int status = send(request, connection);
      if (status / 100 == 2) {
        receive(request, connection, out, progress);
        return Optional.empty();
      }
      String answer = "answered " + status + error(request, connection);
      if (status < HttpURLConnection.HTTP_INTERNAL_ERROR && status != TOO_MANY_REQUESTS) {
        throw new BadInputException(request + " " + answer);
      }
      Duration leastWait = status == TOO_MANY_REQUESTS ? request.leastWait() : Duration.ZERO;
      return Optional.of(new Setback(answer, askedWait(connection), leastWait));
    } catch (IOException e) {
      return Optional.of(
          new Setback("gave no whole answer (" + e + ")", Optional.empty(), Duration.ZERO));
    } finally {
      connection.disconnect();
    }
  }

  /** {@code Retry-After} holds seconds, or a time by the service's clock. */
  private static Optional<Duration> askedWait(HttpURLConnection connection) {
    int seconds = connection.getHeaderFieldInt("Retry-After", -1);
    if (seconds >= 0) {
      return Optional.of(Duration.ofSeconds(seconds));
    }
    long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
    long then = connection.getHeaderFieldDate("Retry-After", now);
    return then > now ? Optional.of(Duration.ofMillis(then - now)) : Optional.empty();
  }

  private static int send(Request request, HttpURLConnection connection) throws IOException {
    connection.setConnectTimeout(CONNECT_MILLIS);
    connection.setReadTimeout(SILENCE_MILLIS);
    connection.setRequestProperty("User-Agent", USER_AGENT);
    connection.setRequestProperty("Accept", "*/*");
    if (!request.form().isEmpty()) {
      connection.setRequestProperty("Accept-Encoding", "gzip");
      connection.setDoOutput(true);
      try (OutputStream body = connection.getOutputStream()) {
        body.write(request.form().getBytes(StandardCharsets.UTF_8));
      }
    }
    return connection.getResponseCode();
  }

  /** A gzipped answer is kept as it is: the readers unpack it. */
  private static void receive(
      Request request, HttpURLConnection connection, OutputStream out, Progress progress)
      throws IOException {
    long length = connection.getContentLengthLong();
    long received = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = connection.getInputStream()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        received += count;
        if (Math.max(length, received) > MOST_BYTES) {
          throw new BadInputException(
              request + " sends more than the limit of 4 GB; choose a smaller --bbox");
        }
        out.write(buffer, 0, count);
        progress.update(
            "downloading from " + request.service(),
            received / (length > 0 ? length : received + USUAL_BYTES));
      }
    }
    if (received < length) {
      throw new EOFException(received + " of " + length + " bytes");
    }
  }

  private static String error(Request request, HttpURLConnection connection) throws IOException {
    try (InputStream body = connection.getErrorStream()) {
      if (body == null) {
        return "";
      }
      boolean packed = "gzip".equals(connection.getContentEncoding());
      return ": " + excerpt(request, packed ? new GZIPInputStream(body) : body);
    }
  }

  private void sleep(Duration wait) throws InterruptedIOException {
    try {
      sleeper.sleep(wait);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the download was interrupted");
    }
  }
}
