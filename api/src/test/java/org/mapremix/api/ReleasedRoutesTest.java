package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The release's routes are still served, with their parameters and fields. Those are read from the
 * OpenAPI document, which {@link OpenApiTest} holds to the server.
 */
class ReleasedRoutesTest {
  /** Freezes a release: takes an empty folder to serve from, and the file for the list. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[1]), surface(Path.of(arguments[0])));
  }

  @Test
  void allAreStillThere(@TempDir Path data) throws IOException {
    Set<String> now = surface(data);
    Path list =
        Path.of(System.getProperty("mapremix.home"), "cli/src/test/resources/release/routes.txt");

    assertThat(Files.readAllLines(list))
        .isNotEmpty()
        .filteredOn(line -> !now.contains(line))
        .as("released, and now gone or changed")
        .isEmpty();
  }

  private static SortedSet<String> surface(Path data) {
    try (TestServer server = new TestServer(data)) {
      SortedSet<String> lines = new TreeSet<>(server.server.routes());
      lines.removeIf(route -> route.startsWith("BEFORE"));
      JsonNode document = server.client.json("/api/openapi.json");
      document
          .path("paths")
          .forEachEntry(
              (path, item) ->
                  item.findValues("parameters").stream()
                      .flatMap(JsonNode::valueStream)
                      .map(
                          given ->
                              given.has("$ref")
                                  ? document.at(given.path("$ref").asText().substring(1))
                                  : given)
                      .forEach(given -> lines.add(path + " takes " + given.path("name").asText())));
      document
          .at("/components/schemas")
          .forEachEntry(
              (schema, item) ->
                  item.findValues("properties").stream()
                      .flatMap(JsonNode::propertyStream)
                      .forEach(field -> lines.add(schema + " has " + field.getKey())));
      return lines;
    }
  }
}
