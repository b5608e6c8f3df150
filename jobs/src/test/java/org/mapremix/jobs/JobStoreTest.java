package org.mapremix.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.jobs.order.DreamOrder;
import org.mapremix.jobs.order.EditChoices;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.order.RepaintOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.testing.PrivatePostgres;

/** Listing, limits and sweeping, on each database. */
@ParameterizedClass
@ValueSource(strings = {"SQLite", "PostgreSQL"})
class JobStoreTest {
  @Parameter String database;
  @TempDir Path data;
  private Bench bench;

  @BeforeEach
  void open() throws IOException {
    bench =
        new Bench(
            data,
            database.equals("SQLite")
                ? Optional.empty()
                : Optional.of(PrivatePostgres.get().newDatabase()),
            Optional.empty());
  }

  @AfterEach
  void close() {
    if (bench != null) {
      bench.close();
    }
  }

  @Test
  void aWorkersDeviceIsListedOnceAndUntilItFallsSilent() {
    Roster.Device gpu = new Roster.Device("cuda", "NVIDIA A10");
    Roster living = new Roster(bench.jobs.jdbi(), Duration.ofMinutes(1));
    Roster other = new Roster(bench.jobs.jdbi(), Duration.ofMinutes(1));
    Roster silent = new Roster(bench.jobs.jdbi(), Duration.ofMinutes(-1));

    living.renew(gpu);
    living.renew(gpu);
    other.renew(gpu);
    silent.renew(new Roster.Device("cpu", "amd64"));

    assertThat(bench.jobs.devices()).containsExactly(new Roster.Count(gpu, 2));
  }

  @Test
  void namesAreSearchedAsPlainTextInAnyCase() {
    Stream.of("Île 100%", "ile 1000", "a_b!", "'); DROP TABLE jobs; --")
        .forEach(name -> bench.submit(name, Bench.MAP));

    assertThat(names("", "îLE")).containsExactly("Île 100%");
    assertThat(names("", "0%")).containsExactly("Île 100%");
    assertThat(names("", "_")).containsExactly("a_b!");
    assertThat(names("", "!")).containsExactly("a_b!");
    assertThat(names("hILLS", "')")).containsExactly("'); DROP TABLE jobs; --");
    assertThat(names("alpine", "")).isEmpty();
    assertThat(names("", "100")).containsExactly("ile 1000", "Île 100%");
  }

  @Test
  void theBatchOfExamplesHoldsAStyleOnceUntilThatMapIsDeleted() {
    Optional<String> examples = Optional.of("00000000-0000-0000-0000-000000000001");
    Runnable order =
        () -> bench.jobs.submit(List.of(new Submission(Job.newId(), "a", examples, Bench.MAP)), 3);
    order.run();

    assertThatThrownBy(order::run).isInstanceOf(RefusedException.class);
    bench.jobs.store().batch(examples.get()).forEach(bench.jobs::delete);
    order.run();

    assertThat(bench.jobs.store().batch(examples.get())).map(Job::lane).containsExactly(Lane.BATCH);
  }

  @Test
  void aBatchThatDoesNotFitIsRefusedWholeAndAFullLaneBlocksNoOther() {
    String batch = Job.newId();
    Supplier<Submission> remix =
        () -> new Submission(Job.newId(), "remix", Optional.of(batch), Bench.REMIX);
    bench.jobs.submit(Stream.generate(remix).limit(2).toList(), 3);

    assertThatThrownBy(() -> bench.jobs.submit(Stream.generate(remix).limit(2).toList(), 3))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("limit of 3");
    bench.jobs.submit(List.of(Submission.of("single", Bench.MAP)), 1);
    bench.jobs.store().cancel(batch);

    assertThat(bench.jobs.store().counts())
        .containsExactlyInAnyOrder(
            new JobStore.Count(Lane.BATCH, Status.CANCELLED, 2),
            new JobStore.Count(Lane.MAP, Status.QUEUED, 1));
  }

  @Test
  void aStylesNameIsTakenUntilItsJobIsCancelled() {
    String first = bench.submit("Alps", Bench.STYLE);

    assertThatThrownBy(() -> bench.submit("alps", Bench.STYLE))
        .isInstanceOf(RefusedException.class);
    bench.jobs.store().cancel(first);
    assertThat(bench.job(bench.submit("alps", Bench.STYLE)).status()).isEqualTo(Status.QUEUED);
  }

  @Test
  void sweepingRemovesPreviewsAndLeftoversButNoMap() throws IOException {
    DataFolder folder = bench.jobs.data();
    String map = bench.submit("map", Bench.MAP);
    String preview = bench.submit("preview", Bench.PREVIEW);
    String dreams = bench.submit("dreams", new DreamOrder("dcgan", 1, Optional.of(2L), 3));
    Path sketch = Files.createDirectory(folder.uploads(map));
    try (Loan work = folder.storage().borrow(JobFolder.work(map))) {
      Files.createDirectories(work.folder());
    }
    assertThat(folder.work(map)).exists();
    Path unknown = Files.createDirectory(folder.result(Kind.MAP, Job.newId()));
    Path stale =
        Files.setLastModifiedTime(
            Files.createFile(folder.incoming().resolve("stale")), FileTime.fromMillis(1000));
    Path arriving = Files.createFile(folder.incoming().resolve("arriving"));
    bench.startWorker();
    bench.assertDoneOnce(List.of(map, preview, dreams));

    new Sweeper(bench.jobs.jdbi(), folder, Duration.ZERO, Duration.ZERO).run();

    assertThat(bench.jobs.store().find(preview)).isEmpty();
    assertThat(
            List.of(
                folder.result(Kind.MAP, preview),
                folder.result(Kind.DREAM, dreams),
                folder.work(map),
                stale))
        .noneMatch(Files::exists);
    assertThat(List.of(bench.result(map), sketch, unknown, arriving)).allMatch(Files::exists);
  }

  @Test
  void aLineOfVersionsClosesOverADeletedOne() throws IOException {
    bench.startWorker();
    Job first = bench.ended(bench.submit("first", Bench.MAP));
    Job second = edit(first, false);
    Job third = edit(second, false);
    Job branch = edit(first, false);
    Versions versions = bench.jobs.versions();
    assertThat(versions.family(branch.id())).containsExactly(first, second, third, branch);

    bench.jobs.delete(second);
    assertThat(versions.children(first.id())).map(Job::id).containsExactly(third.id(), branch.id());
    assertThatThrownBy(() -> edit(second, false)).hasMessageContaining("has just been deleted");
    bench.jobs.delete(first);

    assertThat(bench.job(third.id()).parent()).isEmpty();
    assertThat(versions.family(third.id())).map(Job::id).containsExactly(third.id());
  }

  @Test
  void sweepingRemovesTheVariantsThatWereNotKeptAndTheCopiesOfParents() throws IOException {
    DataFolder folder = bench.jobs.data();
    bench.startWorker();
    Job parent = bench.ended(bench.submit("parent", Bench.MAP));
    String kept = edit(parent, true).id();
    String left = edit(parent, true).id();
    assertThat(folder.path(JobFolder.parent(kept)).resolve("name")).hasContent("parent");
    bench.jobs.versions().keep(kept);

    new Sweeper(bench.jobs.jdbi(), folder, Duration.ZERO, Duration.ZERO).run();

    assertThat(bench.jobs.store().find(left)).isEmpty();
    assertThat(
            List.of(
                folder.result(Kind.MAP, left),
                folder.uploads(left),
                folder.path(JobFolder.parent(kept))))
        .noneMatch(Files::exists);
    assertThat(bench.result(kept).resolve("name")).exists();
    assertThat(bench.result(parent.id()).resolve("name")).hasContent("parent");
  }

  @Test
  void aDatabaseFromBeforeVersionsIsBroughtUpToDate() throws IOException {
    String old = bench.submit("old", Bench.MAP);
    bench
        .jobs
        .jdbi()
        .useHandle(
            sql -> {
              List.of("generations", "store", "objects", "folders", "files", "workers")
                  .forEach(table -> sql.execute("DROP TABLE " + table));
              sql.execute("ALTER TABLE jobs DROP COLUMN generation");
              sql.execute("DROP INDEX examples");
              sql.execute("DROP INDEX jobs_by_parent");
              sql.execute("ALTER TABLE jobs DROP COLUMN parent");
              sql.execute("DELETE FROM flyway_schema_history WHERE version <> '1'");
            });
    bench.close();

    bench = new Bench(bench.settings);
    bench.startWorker();

    assertThat(edit(bench.ended(old), false).parent()).contains(old);
  }

  private Job edit(Job parent, boolean variant) throws IOException {
    Order order = RepaintOrder.of(parent.id(), "mask.png", EditChoices.of(1));
    Submission edit = new Submission(Job.newId(), "edit", Optional.empty(), order, variant);
    Path files = Files.createDirectory(bench.jobs.data().incoming().resolve(edit.id()));
    bench.jobs.submitEdit(edit, parent, files, 1);
    Job ended = bench.ended(edit.id());
    assertThat(ended.order()).isEqualTo(order);
    return ended;
  }

  private List<String> names(String style, String part) {
    return bench
        .jobs
        .store()
        .list(
            new JobQuery(
                Set.of(Lane.MAP),
                Set.of(Status.QUEUED),
                Optional.of(style),
                Optional.of(part),
                Long.MAX_VALUE,
                10))
        .stream()
        .map(Job::name)
        .toList();
  }
}
