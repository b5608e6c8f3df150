package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.jobs.Job;
import org.mapremix.testing.ApiClient;

class GuardTest {
  @TempDir Path data;

  @Test
  void otherSitesAreRefused() throws IOException {
    try (TestServer server = new TestServer(data)) {
      int port = server.server.port();
      for (String origin : List.of("https://other.example", "null", "http://127.0.0.1:1")) {
        server.client.with("Origin", origin).postForm("/api/maps", "seed", 1).expect(403);
      }
      server
          .client
          .with("Origin", "http://127.0.0.1:" + port)
          .postForm("/api/maps", "seed", 1)
          .expect(202);

      assertThat(statusWithHost(port, "other.example:" + port)).isEqualTo(403);
      assertThat(statusWithHost(port, "localhost.other.example")).isEqualTo(403);
      assertThat(statusWithHost(port, "localhost:" + port)).isEqualTo(200);
    }
  }

  @Test
  void everyWriteNeedsTheTokenAndNoReadDoes() throws IOException {
    try (TestServer server = new TestServer(data, Optional.of("secret"), List.of("maps.example"))) {
      ApiClient stranger = server.client.with("Authorization", "Bearer secre");
      List<String> writes =
          server.server.routes().stream()
              .filter(route -> route.matches("(POST|PATCH|DELETE) .*"))
              .toList();
      for (String write : writes) {
        String[] parts = write.replace("{id}", Job.newId()).replace("{index}", "0").split(" ", -1);
        stranger.send(parts[0], parts[1], HttpRequest.BodyPublishers.noBody()).expect(401);
      }

      assertThat(writes).isNotEmpty();
      assertThat(server.client.delete("/api/maps/1").expect(401).header("WWW-Authenticate"))
          .isEqualTo("Bearer");
      assertThat(statusWithHost(server.server.port(), "maps.example")).isEqualTo(200);
      server
          .client
          .with("Authorization", "Bearer secret")
          .with("Origin", "https://maps.example")
          .postForm("/api/maps", "seed", 1)
          .expect(202);
    }
  }

  @Test
  void reachingBeyondThisMachineNeedsAToken() {
    assertThatThrownBy(
            () -> new ApiServer.Settings("0.0.0.0", 0, Optional.empty(), List.of(), Limits.USUAL))
        .hasMessageContaining("MAPREMIX_TOKEN");
    assertThatThrownBy(
            () ->
                new ApiServer.Settings(
                    "127.0.0.1", 0, Optional.empty(), List.of("maps.example"), Limits.USUAL))
        .hasMessageContaining("MAPREMIX_TOKEN");
  }

  /** Java's HTTP client does not let Host be set. */
  private static int statusWithHost(int port, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write(
              ("GET /api/maps HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.US_ASCII));
      return Integer.parseInt(
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split(" ", 3)[1]);
    }
  }
}
