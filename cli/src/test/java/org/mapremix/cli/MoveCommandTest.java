package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.jobs.JobSystem;
import org.mapremix.testing.Daemon;
import org.mapremix.testing.PrivateS3;

/** The options of a store. What is moved, and how, is tested in the module jobs. */
class MoveCommandTest {
  @TempDir Path data;

  @Test
  void aFolderIsMovedOnlyIntoAStoreThatWorks() throws IOException {
    PrivateS3 s3 = PrivateS3.get();
    String store = "s3://" + s3.newBucket();
    List<Object> move = List.of("move", "--data", data, "--store-endpoint", s3.endpoint());
    Invocation.of(move, "--store", store).assertRefused("not a data folder");
    Invocation.of(
            "worker",
            "--data",
            data,
            "--broker",
            "amqp://127.0.0.1:" + Daemon.freePort(),
            "--store",
            store,
            "--store-endpoint",
            s3.endpoint())
        .assertRefused("--database");
    JobSystem.open(JobSystem.Settings.embedded(data)).close();

    Invocation.of(move).assertRefused("needs --store");
    Invocation.of(move, "--store", s3.endpoint()).assertRefused("s3://BUCKET");
    Invocation.of(move, "--store", store + "/a/../b").assertRefused("prefix");
    Invocation.of(move, "--store", "s3://missing").assertRefused("no bucket missing");
    List<Object> elsewhere = List.of("move", "--data", data, "--store", store, "--store-endpoint");
    Invocation secret = Invocation.of(elsewhere, "http://key:hidden@127.0.0.1");
    secret.assertRefused("AWS_SECRET_ACCESS_KEY");
    assertThat(secret.err()).doesNotContain("hidden");
    assertThat(Invocation.of(elsewhere, "http://127.0.0.1:" + Daemon.freePort()).err())
        .contains("does not answer")
        .hasLineCount(1);

    assertThat(Invocation.of(move, "--store", store).output()).contains("0 jobs are in " + store);
    Invocation.of("serve", "--data", data, "--port", 0).assertRefused(store, "--store");
  }
}
