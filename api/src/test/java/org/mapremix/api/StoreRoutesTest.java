package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.PlaceFile;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.jobs.storage.Storage;
import org.mapremix.jobs.storage.StoreAddress;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivateS3;

/** Two servers that share a database and an object store, and no data folder. */
class StoreRoutesTest {
  @TempDir Path folder;

  @Test
  void eachServesWhatTheOtherWasGiven() throws IOException {
    PrivateS3 s3 = PrivateS3.get();
    String bucket = s3.newBucket();
    StoreAddress store = StoreAddress.parse("s3://" + bucket, Optional.of(s3.endpoint()));
    try (TestServer first = start("first", store);
        TestServer second = start("second", store)) {
      ApiClient one = first.client;
      ApiClient other = second.client;
      first.startWorker();
      String id = first.map("sketch", TestServer.sketch(), "size", 32);
      String map = "/api/maps/" + id;
      addPlace(first.jobs.data().storage(), id);

      assertThat(other.get(map + "/sketch").body()).isEqualTo(TestServer.sketch().content());
      assertThat(other.json(map)).isEqualTo(one.json(map));
      assertThat(other.get(map + "/files/height.tif").expect(200).header("ETag"))
          .isEqualTo(one.get(map + "/files/height.tif").header("ETag"));
      for (String path : List.of("/tiles/map/0/0/0", "/picture?pixels=32", "/exports/unity")) {
        other.get(map + path).expect(200);
      }
      other.postForm(map + "/repaint", "sketch", TestServer.sketch()).expect(422);
      String edit = other.done(other.postForm(map + "/extend", "east", 16).accepted());
      assertThat(other.json("/api/maps/" + edit).path("width").asInt()).isEqualTo(48);

      assertThat(other.get(map + "/files/places.geojson").text()).contains("Old Tor");
      one.send(
              "PATCH",
              map + "/places/0",
              HttpRequest.BodyPublishers.ofString("{\"name\": \"New Tor\"}"))
          .expect(200);
      assertThat(other.get(map + "/files/places.geojson").text()).contains("New Tor");

      s3.kill();
      other.get("/api/maps/" + edit + "/tiles/map/0/0/0").expect(503);
      other.postForm("/api/maps", "sketch", TestServer.sketch(), "size", 32).expect(503);
      other.get(map + "/files/height.tif").expect(200);
      assertThat(other.json("/health").toString()).contains("degraded", "\"store\":false");
      s3.start();
      Daemon.until("health", () -> other.json("/health").path("store").asBoolean());

      other.delete("/api/maps/" + edit).expect(204);
      other.delete(map).expect(204);
      one.get(map + "/tiles/map/0/0/0").expect(404);
      assertThat(s3.objects(bucket)).noneMatch(file -> file.toString().contains(id));
    }
  }

  private TestServer start(String name, StoreAddress store) {
    JobSystem.Settings settings =
        new JobSystem.Settings(
            folder.resolve(name),
            Optional.of("jdbc:sqlite:" + folder.resolve("jobs.db")),
            Optional.empty(),
            Duration.ofMinutes(10),
            4);
    return new TestServer(
        JobSystem.open(settings, Optional.of(new JobSystem.Store(store, 1 << 20))),
        Optional.empty(),
        List.of());
  }

  private static void addPlace(Storage storage, String id) throws IOException {
    try (Loan map = storage.borrow(DataFolder.resultOf(Kind.MAP, id))) {
      storage.rewrite(
          DataFolder.resultOf(Kind.MAP, id),
          PlaceFile.NAME,
          (old, draft) -> {
            PlaceFile.write(
                List.of(new Place("Old Tor", PlaceKind.PEAK, 70, 400, 9, 120)),
                MapFolder.describe(map.folder()).grid(),
                draft);
            return draft;
          });
    }
  }
}
