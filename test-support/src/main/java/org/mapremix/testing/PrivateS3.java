package org.mapremix.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * S3Proxy on loopback, one for each JVM. It checks signatures, and keeps objects as files. Maven
 * fetches it when this module's tests are built.
 */
public final class PrivateS3 {
  private static final String KEY = "mapremix";
  private static final String SECRET = "a-secret-for-tests";
  private static final Path JAR =
      Path.of(System.getProperty("mapremix.home", ""))
          .resolve("test-support/target/s3proxy.jar")
          .toAbsolutePath();
  private static PrivateS3 shared;

  private final int port = Daemon.freePort();
  private final Path folder;
  private volatile Daemon server;

  private PrivateS3() throws IOException {
    folder = Scratch.folder("mapremix-s3", this::kill);
    Files.writeString(
        folder.resolve("s3proxy.conf"),
        """
        s3proxy.endpoint=%s
        s3proxy.authorization=aws-v4
        s3proxy.identity=%s
        s3proxy.credential=%s
        jclouds.provider=filesystem
        jclouds.filesystem.basedir=%s
        """
            .formatted(endpoint(), KEY, SECRET, Files.createDirectory(folder.resolve("buckets"))));
  }

  /** The server, running. This JVM's AWS SDK gets its credentials. */
  public static synchronized PrivateS3 get() throws IOException {
    Prerequisites.require(Files.exists(JAR), JAR + " is missing; `mvn test` fetches it");
    if (shared == null) {
      shared = new PrivateS3();
    }
    System.setProperty("aws.accessKeyId", KEY);
    System.setProperty("aws.secretAccessKey", SECRET);
    shared.start();
    return shared;
  }

  public String endpoint() {
    return "http://127.0.0.1:" + port;
  }

  public String newBucket() throws IOException {
    String name = "bucket-" + UUID.randomUUID();
    Files.createDirectory(bucket(name));
    return name;
  }

  /** The variables that make a process use a bucket. */
  public Map<String, String> environment(String bucket) {
    return Map.of(
        "MAPREMIX_STORE",
        "s3://" + bucket + "/mapremix",
        "MAPREMIX_STORE_ENDPOINT",
        endpoint(),
        "AWS_ACCESS_KEY_ID",
        KEY,
        "AWS_SECRET_ACCESS_KEY",
        SECRET);
  }

  /**
   * The files in which the server keeps a bucket's objects, and the parts of uploads. Those that
   * end in a UUID are left out: a probe, or a file that the server was writing when it was killed.
   */
  public List<Path> objects(String bucket) {
    while (true) {
      try (Stream<Path> tree = Files.walk(bucket(bucket))) {
        return tree.filter(Files::isRegularFile)
            .filter(
                file ->
                    !file.getFileName()
                        .toString()
                        .matches(".*-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"))
            .toList();
      } catch (UncheckedIOException changedMeanwhile) {
        // The walk begins again.
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Starts the server on its old port and data, unless it is running. */
  public void start() {
    if (server == null) {
      server =
          Daemon.start(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:+UseSerialGC",
                  "-XX:TieredStopAtLevel=1",
                  "-Xmx256m",
                  "-jar",
                  JAR.toString(),
                  "--properties",
                  "s3proxy.conf"),
              Map.of("LC_ALL", "C.UTF-8"),
              folder.resolve("s3proxy.log"));
      server.awaitOutput("Started .*Server@");
    }
  }

  /** Sends SIGKILL. */
  public void kill() {
    if (server != null) {
      server.kill();
      server = null;
    }
  }

  private Path bucket(String name) {
    return folder.resolve("buckets").resolve(name);
  }
}
