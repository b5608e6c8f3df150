package org.mapremix.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A PostgreSQL cluster on loopback that shares nothing with the system's, one for each JVM. */
public final class PrivatePostgres {
  private static final File VERSIONS = new File("/usr/lib/postgresql");
  private static final String USER = "mapremix";

  /** PostgreSQL refuses to run as root. */
  private static final boolean ROOT = System.getProperty("user.name").equals("root");

  private static PrivatePostgres shared;

  private final String port = String.valueOf(Daemon.freePort());
  private final Path programs;
  private final Path folder;
  private final String cluster;
  private int databases;
  private volatile boolean running;

  private PrivatePostgres(Path programs) throws IOException {
    this.programs = programs;
    folder = Scratch.folder("mapremix-postgres", this::stop);
    cluster = folder.resolve("cluster").toString();
    if (ROOT) {
      Tools.run("chown", "nobody", folder);
    }
    run(
        "initdb",
        "-D",
        cluster,
        "-U",
        USER,
        "--auth=trust",
        "--encoding=UTF8",
        "--no-locale",
        "--no-sync");
  }

  /** The cluster, running. */
  public static synchronized PrivatePostgres get() throws IOException {
    Optional<Path> programs =
        Stream.ofNullable(VERSIONS.listFiles())
            .flatMap(Arrays::stream)
            .map(version -> version.toPath().resolve("bin"))
            .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
            .max(Comparator.naturalOrder());
    Prerequisites.require(programs.isPresent(), "postgresql is not installed");
    if (shared == null) {
      shared = new PrivatePostgres(programs.orElseThrow());
    }
    shared.start();
    return shared;
  }

  /** The JDBC URL of an empty database: a new schema, which is far quicker to make. */
  public String newDatabase() {
    databases++;
    String name = "test" + databases;
    run(
        "psql",
        "-X",
        "-h",
        "127.0.0.1",
        "-p",
        port,
        "-U",
        USER,
        "-c",
        "CREATE SCHEMA " + name,
        "postgres");
    return "jdbc:postgresql://127.0.0.1:"
        + port
        + "/postgres?user="
        + USER
        + "&currentSchema="
        + name;
  }

  /** Starts the cluster on its old port and data, unless it is running. */
  public void start() {
    if (!running) {
      running = true;
      run(
          "pg_ctl",
          "start",
          "-D",
          cluster,
          "-l",
          folder.resolve("log").toString(),
          "-t",
          String.valueOf(Daemon.PATIENCE.toSeconds()),
          "-o",
          "-h 127.0.0.1 -p " + port + " -c unix_socket_directories=");
    }
  }

  /** Stops the cluster, cutting off its clients. */
  public void stop() {
    stop("fast");
  }

  /** Ends its processes at once, so that the next start has to recover from the log. */
  public void kill() {
    stop("immediate");
  }

  private void stop(String mode) {
    if (running) {
      running = false;
      run("pg_ctl", "stop", "-D", cluster, "-m", mode);
    }
  }

  private void run(String program, String... arguments) {
    List<String> asNobody =
        List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups");
    Tools.run(
        "env",
        "-C",
        folder,
        ROOT ? asNobody : List.of(),
        programs.resolve(program),
        List.of(arguments));
  }
}
