package org.mapremix.jobs;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.mapremix.core.BadInputException;

/**
 * A pool of connections to SQLite or PostgreSQL, with the schema up to date. In statements, {@code
 * <now>} is the database's clock in milliseconds, so the clocks of workers do not matter.
 */
final class Database implements AutoCloseable {
  private static final Duration CONNECTION_WAIT = Duration.ofSeconds(10);
  private static final Pattern PASSWORD =
      Pattern.compile("(?i)(password=)[^&\\s]*|(//)[^/\\s]*(?=@)");

  /** What differs between the two databases. */
  private record Dialect(String prefix, String counter, String now, Map<String, String> settings) {}

  private static final Dialect SQLITE =
      new Dialect(
          "jdbc:sqlite:",
          "INTEGER PRIMARY KEY AUTOINCREMENT",
          "CAST(unixepoch('subsec') * 1000 AS INTEGER)",
          Map.of(
              "journal_mode",
              "WAL",
              "synchronous",
              "FULL",
              "busy_timeout",
              "30000",
              "transaction_mode",
              "IMMEDIATE"));
  private static final Dialect POSTGRESQL =
      new Dialect(
          "jdbc:postgresql:",
          "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY",
          "CAST(extract(epoch FROM statement_timestamp()) * 1000 AS BIGINT)",
          Map.of("ApplicationName", "mapremix", "socketTimeout", "60"));

  private final HikariDataSource pool;
  private final Jdbi jdbi;

  private Database(HikariDataSource pool, Dialect dialect) {
    this.pool = pool;
    jdbi = Jdbi.create(pool).define("now", dialect.now);
    jdbi.registerRowMapper(Job.class, (row, context) -> JobRows.read(row));
  }

  /** Opens SQLite in the data folder if {@code url} is empty. */
  static synchronized Database open(Optional<String> url, DataFolder data, int connections) {
    String address = url.orElse(SQLITE.prefix + data.database());
    Dialect dialect = dialectOf(address);
    HikariDataSource pool = pool(address, dialect, connections);
    // Flyway locks PostgreSQL while it migrates, but not SQLite.
    try (FileChannel lock = dialect.equals(SQLITE) ? data.lock() : null) {
      if (lock != null) {
        lock.lock();
      }
      Flyway.configure()
          .dataSource(pool)
          .locations("classpath:org/mapremix/jobs/migrations")
          .placeholders(Map.of("counter", dialect.counter))
          .ignoreMigrationPatterns(new String[0])
          .load()
          .migrate();
      return new Database(pool, dialect);
    } catch (IOException | RuntimeException e) {
      pool.close();
      throw new UncheckedIOException(
          hidePasswords("cannot open the database " + address + ": " + Outage.reason(e)),
          new IOException());
    }
  }

  private static Dialect dialectOf(String address) {
    return Stream.of(SQLITE, POSTGRESQL)
        .filter(dialect -> address.startsWith(dialect.prefix))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the database must be given as jdbc:postgresql://HOST/NAME or jdbc:sqlite:FILE"));
  }

  /** The pool connects on first use. */
  private static HikariDataSource pool(String address, Dialect dialect, int connections) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(address);
    pool.setMaximumPoolSize(connections);
    pool.setMinimumIdle(1);
    pool.setConnectionTimeout(CONNECTION_WAIT.toMillis());
    dialect.settings.forEach(pool::addDataSourceProperty);
    return pool;
  }

  private static String hidePasswords(String text) {
    return PASSWORD.matcher(text).replaceAll("$1$2***");
  }

  Jdbi jdbi() {
    return jdbi;
  }

  boolean answers() {
    try {
      return jdbi.withHandle(sql -> sql.createQuery("SELECT 1").mapTo(int.class).one()) == 1;
    } catch (JdbiException e) {
      return false;
    }
  }

  @Override
  public void close() {
    pool.close();
  }
}
