package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.testing.ApiClient;

/** The OpenAPI document against the running server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OpenApiTest {
  private TestServer server;
  private ApiClient client;
  private JsonNode document;

  @BeforeAll
  void start(@TempDir Path data) {
    server = new TestServer(data);
    server.startWorker();
    client = server.client;
    document = client.json("/api/openapi.json");
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void itListsExactlyTheRoutes() {
    List<String> documented =
        document
            .path("paths")
            .propertyStream()
            .flatMap(
                path ->
                    names(path.getValue()).stream()
                        .filter(key -> !key.equals("parameters"))
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
            .toList();

    assertThat(server.server.routes())
        .filteredOn(
            route -> !route.matches("BEFORE.*|GET /(|gallery|maps.*|regions.*|credits.*|assets.*)"))
        .containsExactlyInAnyOrderElementsOf(documented);
    assertThat(document.findValuesAsText("$ref"))
        .noneMatch(reference -> document.at(reference.substring(1)).isMissingNode());
  }

  /** A refusal of an unknown field lists the known ones. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/maps",
        "/api/regions",
        "/api/batches",
        "/api/styles",
        "/api/dreams",
        "/api/maps/{id}/repaint",
        "/api/maps/{id}/extend",
        "/api/maps/{id}/zoom"
      })
  void itListsExactlyTheFieldsOfEachOrder(String path) {
    JsonNode content = document.path("paths").path(path).at("/post/requestBody/content");

    ApiClient.Answer refusal =
        content.has("application/json")
            ? client.postJson(path, Map.of("unknown", 1))
            : client.postForm(path.replace("{id}", "any"), "unknown", 1);

    assertThat(
            refusal
                .json()
                .path("detail")
                .asText()
                .replaceFirst(".*the fields are ", "")
                .split(", ", -1))
        .containsExactlyInAnyOrderElementsOf(properties(content.findValue("schema")).keySet());
  }

  @Test
  void answersFitTheirSchemas() throws IOException {
    String region = server.region("hill");
    String batch =
        client.done(
            client
                .postJson("/api/batches", Map.of("regions", List.of(region), "seed", 1))
                .accepted());
    String style =
        client.done(client.postJson("/api/styles", Map.of("regions", List.of(region))).accepted());
    String map = server.map("sketch", TestServer.sketch());

    Stream.of("/api/maps", "/api/regions", "/api/styles", "/api/settings", "/health")
        .forEach(path -> assertDocumented(path, "", "200"));
    Map.of("maps", map, "regions", region, "batches", batch, "styles", style, "jobs", map)
        .forEach((things, id) -> assertDocumented("/api/" + things + "/{id}", id, "200"));
    String dreams = client.done(client.postJson("/api/dreams", Map.of("to", 2)).accepted());
    assertDocumented("/api/dreams/{id}", dreams, "200");
    String wider =
        client.done(client.postForm("/api/maps/" + map + "/extend", "east", 8).accepted());
    Stream.of("", "/versions", "/ground")
        .forEach(part -> assertDocumented("/api/maps/{id}" + part, wider, "200"));
    String zoom = "/api/maps/" + map + "/zoom";
    String finer = client.done(client.postForm(zoom, "window", "0,0,4,4", "cell", 2).accepted());
    assertDocumented("/api/maps/{id}", finer, "200");
    assertDocumented("/api/jobs/{id}", "unknown", "default");
  }

  private void assertDocumented(String path, String id, String status) {
    JsonNode response = resolve(document.path("paths").path(path).at("/get/responses/" + status));
    assertFits(client.get(path.replace("{id}", id)).json(), response.findValue("schema"), path);
  }

  private void assertFits(JsonNode value, JsonNode reference, String where) {
    JsonNode schema = resolve(reference);
    String type =
        value.isIntegralNumber()
            ? "integer|number"
            : value.getNodeType().name().toLowerCase(Locale.ROOT);
    assertThat(schema.has("allOf") ? "object" : schema.path("type").toString())
        .as(where)
        .containsPattern(type);
    if (value.isArray()) {
      value.forEach(item -> assertFits(item, schema.path("items"), where));
    } else if (value.isObject()) {
      schema
          .path("required")
          .forEach(name -> assertThat(names(value)).as(where).contains(name.asText()));
      Map<String, JsonNode> properties = properties(schema);
      value.forEachEntry(
          (name, field) ->
              assertFits(
                  field,
                  properties.getOrDefault(name, schema.path("additionalProperties")),
                  where + " " + name));
    }
  }

  private Map<String, JsonNode> properties(JsonNode reference) {
    Map<String, JsonNode> all = new HashMap<>();
    resolve(reference).path("allOf").forEach(part -> all.putAll(properties(part)));
    resolve(reference).path("properties").forEachEntry(all::put);
    return all;
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.at(node.path("$ref").asText().substring(1)) : node;
  }

  private static List<String> names(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }
}
