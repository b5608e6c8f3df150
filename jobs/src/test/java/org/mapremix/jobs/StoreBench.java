package org.mapremix.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.jobs.storage.Storage;
import org.mapremix.jobs.storage.StoreAddress;
import org.mapremix.testing.PrivatePostgres;
import org.mapremix.testing.PrivateS3;

/** A new bucket and a new database, for job systems that share no folder. */
final class StoreBench implements AutoCloseable {
  static final int CACHE_BYTES = 1 << 20;

  final PrivateS3 s3 = PrivateS3.get();
  final String bucket = s3.newBucket();
  final String database = PrivatePostgres.get().newDatabase();
  final StoreAddress address =
      StoreAddress.parse("s3://" + bucket + "/my maps+/é/", Optional.of(s3.endpoint()));

  private final Path folder;
  private final List<Bench> machines = new ArrayList<>();

  StoreBench(Path folder) throws IOException {
    this.folder = folder;
  }

  Bench machine() throws IOException {
    return machine(Optional.empty(), address);
  }

  Bench machine(Optional<String> broker, StoreAddress store) throws IOException {
    Path data = Files.createTempDirectory(folder, "machine");
    machines.add(
        new Bench(
            new JobSystem.Settings(data, Optional.of(database), broker, Duration.ofMinutes(10), 4),
            Bench.SHORT_TIMEOUT,
            Optional.of(new JobSystem.Store(store, CACHE_BYTES))));
    return machines.get(machines.size() - 1);
  }

  /** A folder of files, given as names and texts in turn. */
  Path draft(String... files) throws IOException {
    Path draft = Files.createTempDirectory(folder, "draft");
    for (int i = 0; i < files.length; i += 2) {
      Files.createDirectories(draft.resolve(files[i]).getParent());
      Files.writeString(draft.resolve(files[i]), files[i + 1]);
    }
    return draft;
  }

  List<Path> objects() {
    return s3.objects(bucket);
  }

  static Storage storage(Bench machine) {
    return machine.jobs.data().storage();
  }

  static String read(Bench machine, JobFolder folder, String name) throws IOException {
    try (Loan loan = storage(machine).borrow(folder)) {
      return Files.readString(loan.file(name));
    }
  }

  static void sweep(Bench machine) throws IOException {
    new Sweeper(machine.jobs.jdbi(), machine.jobs.data(), Duration.ZERO, Duration.ZERO).run();
  }

  @Override
  public void close() {
    machines.forEach(Bench::close);
  }
}
