package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.map.MapFolder;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateRabbit;
import org.yaml.snakeyaml.Yaml;

/** The service as real processes that make real maps, and are killed while they do. */
class ServiceTest {
  private static final Path HOME = Path.of(System.getProperty("mapremix.home"));
  private static final Path SKETCH = HOME.resolve("examples/island.png");
  private static final String TOKEN = "a-token";

  /** Takes some seconds, so that there is time to kill its worker. */
  private static final int SLOW_SIZE = 160;

  private static final int SMALL_SIZE = 32;

  @TempDir Path folder;
  private final List<Daemon> processes = new ArrayList<>();

  @AfterEach
  void killAll() {
    processes.forEach(Daemon::kill);
  }

  @Test
  void oneMachineSurvivesBeingKilled() throws IOException {
    List<String> serve =
        List.of("serve", "--port", "0", "--data", folder.resolve("data").toString());
    Daemon first = start(serve, Map.of());
    ApiClient client = clientOf(first);
    String interrupted = orderMap(client, SLOW_SIZE);
    String queued = orderMap(client, SMALL_SIZE);
    awaitUnderWay(client, interrupted);

    first.kill();
    client = clientOf(start(serve, Map.of()));

    assertMadeOnce(client, interrupted, queued);
    assertThat(client.job(interrupted).path("tries").asInt()).isGreaterThan(1);
    assertSameAsGenerate(client, queued, List.of(SKETCH));
    String dreamed = client.postForm("/api/maps", "size", SMALL_SIZE, "seed", 1).accepted();
    assertSameAsGenerate(client, client.done(dreamed), List.of());
    String dreams = client.done(client.postJson("/api/dreams", Map.of("count", 2)).accepted());
    client.get("/api/dreams/" + dreams + "/files/1-preview.png").expect(200);
    assertRegionIsRemixed(client);
  }

  @Test
  void theComposeFilesServicesSurviveAKilledAndAStoppedWorker() throws IOException {
    Map<String, String> local =
        Map.of(
            "MAPREMIX_BROKER", PrivateRabbit.get().url(),
            "MAPREMIX_DATABASE", PrivatePostgres.get().newDatabase(),
            "MAPREMIX_DATA", folder.resolve("data").toString(),
            "MAPREMIX_HEALTH_FILE", folder.resolve("healthy").toString(),
            "MAPREMIX_HOST", "127.0.0.1",
            "MAPREMIX_PORT", "0",
            "MAPREMIX_TOKEN", TOKEN);
    ApiClient client = clientOf(startComposed("api", local));
    String slow = orderMap(client, SLOW_SIZE);

    Daemon stopped = startComposed("worker", local);
    awaitUnderWay(client, slow);
    stopped.terminate();
    assertThat(client.job(slow).path("status").asText()).isEqualTo("queued");
    assertThat(client.job(slow).path("tries").asInt()).isZero();

    Daemon killed = startComposed("gpu-worker", local);
    awaitUnderWay(client, slow);
    String queued = orderMap(client, SMALL_SIZE);
    killed.kill();
    startComposed("worker", local);

    assertMadeOnce(client, slow, queued);
    assertThat(client.job(slow).path("tries").asInt()).isGreaterThan(1);
    assertThat(killed.output()).contains("back end: CPU", "CUDA is", "map, training");
    assertThat(client.get("/metrics").text()).contains("mapremix_workers{backend=\"cpu\",device=");
    assertRegionIsRemixed(client);
    client.with("Authorization", "").delete("/api/maps/" + slow).expect(401);
    assertThat(client.json("/health").path("status").asText()).isEqualTo("ok");
    Daemon.until("the health file", () -> Files.exists(folder.resolve("healthy")));
  }

  @Test
  void badOptionsAreRefusedWithoutShowingPasswords() {
    Path data = folder.resolve("data");

    Invocation.of("worker", "--data", data).assertRefused("--broker");
    Invocation.of("serve", "--data", data, "--port", 70_000).assertRefused("--port");
    Invocation.of("serve", "--data", data, "--database", "postgres://localhost")
        .assertRefused("jdbc:postgresql:");
    Invocation broker =
        Invocation.of("worker", "--data", data, "--broker", "amqp://user:hid den@localhost");
    Invocation database =
        Invocation.of(
            "serve",
            "--data",
            data,
            "--database",
            "jdbc:sqlite:" + folder + "/missing/jobs.db?password=hidden");

    broker.assertRefused("amqp://");
    assertThat(database.err()).contains("cannot open the database").hasLineCount(1);
    assertThat(broker.err() + database.err()).doesNotContain("hid");
  }

  private void assertMadeOnce(ApiClient client, String... ids) {
    for (String id : ids) {
      client.done(id);
      Daemon.until("the log of " + id, () -> logs().contains(id + ": done"));
      assertThat(logs()).containsOnlyOnce(id + ": done");
      assertThat(MapFolder.read(folder.resolve("data/maps/" + id)).height().max()).isPositive();
      client.get(client.json("/api/maps/" + id).path("thumbnail").asText()).expect(200);
    }
    assertThat(client.json("/api/maps").findValuesAsText("id")).containsExactlyInAnyOrder(ids);
  }

  private void assertSameAsGenerate(ApiClient client, String id, List<Path> sketch) {
    Path out = folder.resolve(id);
    Invocation.of("generate", sketch, "--size", SMALL_SIZE, "--seed", 1, "--out", out).output();
    for (String file : out.toFile().list()) {
      assertThat(out.resolve(file))
          .hasBinaryContent(client.get("/api/maps/" + id + "/files/" + file).expect(200).body());
    }
  }

  private void assertRegionIsRemixed(ApiClient client) throws IOException {
    ApiClient.Upload dem = ApiClient.Upload.of(RemixCommandTest.dem(folder));
    String region = client.done(client.postForm("/api/regions", "dem", dem).accepted());

    client.done(
        client
            .postJson("/api/batches", Map.of("regions", List.of(region), "count", 2, "seed", 5))
            .accepted());

    assertThat(client.json("/api/maps?name=hill-").findValuesAsText("name"))
        .containsExactly("hill-6", "hill-5");
  }

  private static String orderMap(ApiClient client, int size) throws IOException {
    return client
        .postForm("/api/maps", "sketch", ApiClient.Upload.of(SKETCH), "size", size, "seed", 1)
        .accepted();
  }

  private static void awaitUnderWay(ApiClient client, String id) {
    Daemon.until(
        "the start of " + id,
        () -> !client.job(id).path("stage").asText().matches("queued|starting"));
  }

  /** A service of docker-compose.yml, with local values for its addresses, folders and secrets. */
  private Daemon startComposed(String name, Map<String, String> local) throws IOException {
    Map<String, Map<String, Map<String, Object>>> file =
        new Yaml().load(Files.readString(HOME.resolve("docker-compose.yml")));
    JsonNode service = new JsonMapper().valueToTree(file.get("services").get(name));
    Map<String, String> environment = new HashMap<>();
    service
        .path("environment")
        .forEachEntry(
            (variable, value) ->
                environment.put(
                    variable,
                    local.getOrDefault(
                        variable, value.asText().replaceAll("\\$\\{\\w+:-(.*)}", "$1"))));
    return start(service.path("command").valueStream().map(JsonNode::asText).toList(), environment);
  }

  private Daemon start(List<String> arguments, Map<String, String> environment) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(arguments);
    Map<String, String> variables = new HashMap<>(environment);
    variables.putAll(Map.of("OMP_WAIT_POLICY", "passive", "MAPREMIX_LEASE", "8"));
    Daemon process = Daemon.start(command, variables, folder.resolve(processes.size() + ".log"));
    processes.add(process);
    return process;
  }

  private static ApiClient clientOf(Daemon server) {
    int port = Integer.parseInt(server.awaitOutput("Serving http://127.0.0.1:(\\d+)/").group(1));
    return new ApiClient(port).with("Authorization", "Bearer " + TOKEN);
  }

  private String logs() {
    return processes.stream().map(Daemon::output).collect(Collectors.joining());
  }
}
