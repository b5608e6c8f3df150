package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.testing.ApiClient;

class ExamplesTest {
  @Test
  void eachStyleHasOneHoweverOftenTheyAreOrdered(@TempDir Path data) throws IOException {
    try (TestServer one = new TestServer(data);
        TestServer other = new TestServer(data)) {
      ApiClient client = one.client;
      Stream.of(one, other, one, other)
          .map(
              server ->
                  CompletableFuture.runAsync(() -> order(server), task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);
      List<String> first = order(one);
      assertThat(first).hasSize(2);

      client.delete("/api/jobs/" + first.get(0));
      one.startWorker();
      other.server.orderExamples();
      client.done(Examples.BATCH);

      assertThat(order(one)).hasSize(2).contains(first.get(1)).doesNotContain(first.get(0));
      JsonNode gallery = client.json("/api/maps").path("items");
      assertThat(gallery.valueStream().map(map -> map.path("style").asText()))
          .containsExactlyInAnyOrder("hills", "alpine");
      gallery.forEach(map -> client.get(map.path("sketch").asText()).expect(200));
      assertThat(one.jobs.data().incoming()).isEmptyDirectory();
    }
  }

  private static List<String> order(TestServer server) {
    return server
        .client
        .postJson("/api/examples", Map.of())
        .expect(202)
        .json()
        .path("jobs")
        .findValuesAsText("id");
  }
}
