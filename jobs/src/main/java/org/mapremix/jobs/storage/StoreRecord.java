package org.mapremix.jobs.storage;

import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The database's note of the store that holds its files. It keeps out a process that would put
 * results where no other can find them.
 */
@Internal
public final class StoreRecord {
  private static final Logger LOG = LoggerFactory.getLogger(StoreRecord.class);

  private final Jdbi jdbi;

  public StoreRecord(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** Empty while the files are in a data folder. */
  public Optional<String> address() {
    return jdbi.withHandle(
        sql -> sql.select("SELECT address FROM store").mapTo(String.class).findOne());
  }

  public boolean lists(JobFolder folder) {
    return new ObjectIndex(jdbi).files(folder).isPresent();
  }

  /** For a process that has no store. */
  public void requireNone() {
    address()
        .ifPresent(
            address -> {
              throw new BadInputException(
                  "this database's files are in the store " + address + "; give it with --store");
            });
  }

  /** For a process that has one. A store that has worked before may be down now. */
  public void join(ObjectStorage storage) {
    // In this order, since another process may be joining, and taking its first job.
    if (hasJobs() && address().isEmpty()) {
      throw new BadInputException(
          "this database's files are in a data folder; bring them into the store with `mapremix move`");
    }
    try {
      check(storage);
      save(storage);
    } catch (StoreDownException e) {
      if (!address().equals(Optional.of(storage.address().toString()))) {
        throw e;
      }
      LOG.warn("{}; jobs wait until it does", e.getMessage());
    }
  }

  /** Its address may differ from the noted one: it may be a copy, or be reached by another name. */
  public void check(ObjectStorage storage) {
    try {
      if (!storage.holdsItsObjects()) {
        throw new BadInputException(
            "the store "
                + storage.address()
                + " lacks the files of this database"
                + address().map(address -> ", which were put in " + address).orElse(""));
      }
    } catch (StoreDownException e) {
      throw e.refusal() ? new BadInputException(e.getMessage(), e) : e;
    }
  }

  public void save(ObjectStorage storage) {
    String statement =
        "INSERT INTO store VALUES (1, ?) ON CONFLICT (id) DO UPDATE SET address = excluded.address";
    jdbi.useHandle(sql -> sql.execute(statement, storage.address().toString()));
  }

  private boolean hasJobs() {
    String statement = "SELECT id FROM jobs WHERE NOT deleted LIMIT 1";
    return jdbi.withHandle(sql -> sql.select(statement).mapTo(String.class).findOne().isPresent());
  }
}
