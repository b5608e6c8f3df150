package org.mapremix.jobs;

import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.mapremix.core.Internal;

/** The processes that run jobs, and what each computes on. One that falls silent drops out. */
@Internal
public final class Roster {
  /**
   * @param backend {@code cpu} or {@code cuda}; {@code none} for a worker that runs no network
   * @param name that of the GPUs, or the kind of processor
   */
  public record Device(String backend, String name) {}

  /** How many living processes have this device. */
  public record Count(Device device, long processes) {}

  private final Jdbi jdbi;
  private final Duration term;
  private final String self = Job.newId();

  Roster(Jdbi jdbi, Duration term) {
    this.jdbi = jdbi;
    this.term = term;
  }

  /** Lists this process for one more term, and strikes off those whose term is over. */
  void renew(Device device) {
    String statement =
        """
        INSERT INTO workers (id, backend, device, listed_until) VALUES (?, ?, ?, <now> + ?)
        ON CONFLICT (id) DO UPDATE SET listed_until = excluded.listed_until""";
    jdbi.useHandle(
        sql -> {
          sql.execute(statement, self, device.backend, device.name, term.toMillis());
          sql.execute("DELETE FROM workers WHERE listed_until < <now>");
        });
  }

  List<Count> counts() {
    String query =
        """
        SELECT backend, device, count(*) FROM workers WHERE listed_until >= <now>
        GROUP BY backend, device""";
    return jdbi.withHandle(
        sql ->
            sql.select(query)
                .map(
                    (row, context) ->
                        new Count(new Device(row.getString(1), row.getString(2)), row.getLong(3)))
                .list());
  }
}
