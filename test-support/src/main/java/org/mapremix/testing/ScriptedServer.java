package org.mapremix.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** An HTTP server on loopback that gives prepared answers in turn, and 410 once they are spent. */
public final class ScriptedServer implements AutoCloseable {
  private record Answer(int status, byte[] body, int claimedLength, Map<String, String> headers) {}

  private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server;

  public ScriptedServer() {
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::answer);
    server.start();
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/api";
  }

  public ScriptedServer then(int status, String body) {
    return then(status, body.getBytes(StandardCharsets.UTF_8), Map.of());
  }

  public ScriptedServer then(int status, byte[] body, Map<String, String> headers) {
    answers.add(new Answer(status, body, body.length, headers));
    return this;
  }

  /** Promises the whole body, sends half and hangs up. */
  public ScriptedServer thenBreakOff(byte[] body) {
    answers.add(new Answer(200, Arrays.copyOf(body, body.length / 2), body.length, Map.of()));
    return this;
  }

  /** Each request so far: its method, address, user agent and decoded form. */
  public List<String> requests() {
    return List.copyOf(requests);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
      requests.add(
          String.join(
              " ",
              exchange.getRequestMethod(),
              exchange.getRequestURI().toString(),
              exchange.getRequestHeaders().getFirst("User-Agent"),
              URLDecoder.decode(form, StandardCharsets.UTF_8)));
      Answer answer =
          Objects.requireNonNullElse(answers.poll(), new Answer(410, new byte[0], 0, Map.of()));
      answer.headers.forEach(exchange.getResponseHeaders()::add);
      exchange.sendResponseHeaders(
          answer.status, answer.claimedLength == 0 ? -1 : answer.claimedLength);
      exchange.getResponseBody().write(answer.body);
      exchange.getResponseBody().flush();
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
