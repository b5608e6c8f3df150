package org.mapremix.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mapremix.jobs.StoreBench.read;
import static org.mapremix.jobs.StoreBench.storage;
import static org.mapremix.jobs.StoreBench.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.jobs.order.EditChoices;
import org.mapremix.jobs.order.RepaintOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.jobs.storage.Storage;
import org.mapremix.jobs.storage.StoreAddress;

/** Files in a real S3 server, as machines that share no folder see them. */
class StoreTest {
  private final JobFolder result = DataFolder.resultOf(Kind.MAP, Job.newId());

  @TempDir Path folder;
  private StoreBench store;

  @BeforeEach
  void open() throws IOException {
    store = new StoreBench(folder);
  }

  @AfterEach
  void close() {
    if (store != null) {
      store.close();
    }
  }

  @Test
  void filesOfAnyNameAndSizeArriveAndALateTryChangesNothing() throws IOException {
    Storage one = storage(store.machine());
    Bench other = store.machine();
    Path draft = store.draft("dem/a b+(1).tif", "spaces", "dem/a_20b+(1).tif", "x", "empty", "");
    byte[] large = new byte[17 << 20];
    new Random(1).nextBytes(large);
    Files.write(draft.resolve("large"), large);

    one.publish(draft, result);
    storage(other).publish(store.draft("empty", "late", "more", "late"), result);
    sweep(other);

    assertThat(storage(other).names(result))
        .containsExactly("dem/a b+(1).tif", "dem/a_20b+(1).tif", "empty", "large");
    try (Loan loan = storage(other).borrow(result)) {
      for (String name : one.names(result)) {
        assertThat(Files.mismatch(loan.file(name), draft.resolve(name))).as(name).isNegative();
      }
    }
    assertThat(store.objects()).hasSize(4);
    one.remove(result);
    assertThat(store.objects()).isEmpty();
  }

  @Test
  void theCacheIsBoundedAndSparesWhatIsBeingRead() throws IOException {
    Bench machine = store.machine();
    String text = "x".repeat(StoreBench.CACHE_BYTES / 3);
    storage(machine).publish(store.draft("name", "first" + text), result);

    try (Loan held = storage(machine).borrow(result)) {
      for (int i = 0; i < 8; i++) {
        JobFolder next = JobFolder.uploads(Job.newId());
        storage(machine).publish(store.draft("name", i + text), next);
        assertThat(read(machine, next, "name")).isEqualTo(i + text);
      }
      storage(machine).remove(result);
      assertThat(Files.readString(held.file("name"))).isEqualTo("first" + text);
    }

    assertThat(FileUtils.sizeOfDirectory(machine.jobs.data().cache().toFile()))
        .isBetween(1L, (long) StoreBench.CACHE_BYTES);
  }

  @Test
  void aDamagedObjectIsAnErrorAndNoOutage() throws IOException {
    Storage storage = storage(store.machine());
    storage.publish(store.draft("name", "whole"), result);

    Files.writeString(store.objects().get(0), "wh0le");

    assertThatThrownBy(() -> storage.borrow(result))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("not what was stored");
    assertThat(storage.answers()).isTrue();
  }

  @Test
  void aChangeThatComesSecondBuildsOnTheFirst() throws IOException {
    Bench one = store.machine();
    Bench other = store.machine();
    storage(one).publish(store.draft("list", "a"), result);

    storage(one)
        .rewrite(
            result,
            "list",
            (old, draft) -> {
              if (Files.readString(old.resolve("list")).equals("a")) {
                storage(other).rewrite(result, "list", appending("b"));
              }
              return appending("c").write(old, draft);
            });

    assertThat(read(other, result, "list")).isEqualTo("abc");
    storage(one).remove(result);
    sweep(one);
    assertThat(store.objects()).isEmpty();
  }

  @Test
  void anEditKeepsItsParentAndSweepingFreesAllThatIsOver() throws IOException {
    Bench server = store.machine();
    Worker worker = store.machine().startWorker();
    Job parent = server.ended(server.submit("parent", Bench.MAP));
    server.ended(server.submit("preview", Bench.PREVIEW));
    worker.close();
    Submission edit = Submission.of("edit", RepaintOrder.of(parent.id(), "m", EditChoices.of(1)));
    server.jobs.submitEdit(edit, parent, store.draft("m", "mask"), 1);
    storage(server).keepWork(edit.id(), store.draft("checkpoint", "1").resolve("checkpoint"));
    storage(server).keepWork(edit.id(), store.draft("checkpoint", "2").resolve("checkpoint"));
    storage(server).publish(store.draft("name", "has no job"), result);
    server.jobs.jdbi().useHandle(sql -> sql.execute("UPDATE folders SET created_at = 0"));

    server.jobs.delete(parent);
    sweep(server);

    Bench late = store.machine();
    assertThat(read(late, JobFolder.parent(edit.id()), "name")).isEqualTo("parent");
    assertThat(read(late, JobFolder.work(edit.id()), "checkpoint")).isEqualTo("2");
    late.startWorker();
    Job done = server.ended(edit.id());
    sweep(server);
    assertThat(store.objects()).map(Files::readString).containsExactlyInAnyOrder("mask", "edit");
    server.jobs.delete(done);
    assertThat(store.objects()).isEmpty();
  }

  @Test
  void aProcessWithTheWrongStoreOrNoneIsRefused() throws IOException {
    storage(store.machine()).publish(store.draft("name", "x"), result);

    assertRefused("s3://missing", "has no bucket missing");
    assertRefused("s3://" + store.bucket + "/other", "lacks the files");
    assertThatThrownBy(() -> new Bench(folder, Optional.of(store.database), Optional.empty()))
        .hasMessageContaining("give it with --store");
    System.setProperty("aws.secretAccessKey", "wrong");
    assertRefused("s3://" + store.bucket, "refuses the credentials");
  }

  @Test
  void aFolderMovesIntoAStoreAndItsJobsIntoPostgresql() throws IOException {
    Path data = folder.resolve("data");
    Job parent;
    Submission edit;
    try (Bench old = new Bench(data, Optional.empty(), Optional.empty())) {
      Worker worker = old.startWorker();
      parent = old.ended(old.submit("parent", Bench.MAP));
      worker.close();
      edit = Submission.of("edit", RepaintOrder.of(parent.id(), "m", EditChoices.of(1)));
      old.jobs.submitEdit(edit, parent, store.draft("m", "mask"), 1);
    }
    JobSystem.Settings embedded = JobSystem.Settings.embedded(data);
    Optional<JobSystem.Store> address = Optional.of(new JobSystem.Store(store.address, 0));
    assertThatThrownBy(() -> JobSystem.open(embedded, address)).hasMessageContaining("move");

    assertThat(Move.run(data, Optional.empty(), store.address, false, Progress.SILENT))
        .isEqualTo(new Move.Summary(2, "parent parent mask".replace(" ", "").length()));
    JobSystem.open(embedded, address).close();
    assertThat(Move.run(data, Optional.of(store.database), store.address, true, Progress.SILENT))
        .isEqualTo(new Move.Summary(2, 0));

    Bench moved = store.machine();
    assertThat(List.of(data.resolve("maps"), data.resolve("uploads")))
        .allSatisfy(left -> assertThat(left).isEmptyDirectory());
    assertThat(moved.job(parent.id())).isEqualTo(parent);
    assertThat(read(moved, parent.result(), "name")).isEqualTo("parent");
    assertThat(read(moved, JobFolder.parent(edit.id()), "name")).isEqualTo("parent");
    assertThat(storage(moved).names(JobFolder.uploads(edit.id()))).containsExactly("m");
    moved.startWorker();
    moved.assertDoneOnce(List.of(edit.id()));
  }

  private void assertRefused(String url, String why) {
    StoreAddress address = StoreAddress.parse(url, store.address.endpoint().map(String::valueOf));
    assertThatThrownBy(() -> store.machine(Optional.empty(), address))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(why);
  }

  private static Storage.Rewrite<Path> appending(String text) {
    return (old, draft) ->
        Files.writeString(draft.resolve("list"), Files.readString(old.resolve("list")) + text);
  }
}
