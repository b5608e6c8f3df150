package org.mapremix.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.mapremix.jobs.Status;

/**
 * Server-sent events: a job's JSON whenever it changes, until the job has ended. Streams watch the
 * database, so they work on any server, and they hold no thread while they wait.
 */
final class EventStreams implements AutoCloseable {
  static final int MOST_STREAMS = 500;

  private static final Duration POLL = Duration.ofMillis(200);

  // Previews end within moments and someone waits for each, so a new stream looks more often.
  private static final Duration EARLY_POLL = Duration.ofMillis(20);
  private static final int EARLY_POLLS = 100;

  /** A comment this often keeps proxies from closing the stream, and finds clients that left. */
  private static final int QUIET_POLLS = 50;

  private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);
  private final Set<Watch> open = ConcurrentHashMap.newKeySet();

  /**
   * @param state empty once the job has been deleted
   */
  void open(Context context, Supplier<Optional<JsonNode>> state) throws IOException {
    if (open.size() >= MOST_STREAMS) {
      throw new Problem(
          HttpStatus.TOO_MANY_REQUESTS,
          "the limit of " + MOST_STREAMS + " event streams is reached; poll the job instead");
    }
    context
        .contentType("text/event-stream")
        .header(Header.CACHE_CONTROL, "no-store")
        .header("X-Accel-Buffering", "no");
    Watch watch = new Watch(context.res().getOutputStream(), state);
    context.future(
        () -> {
          open.add(watch);
          timer.execute(() -> follow(watch, 0));
          return watch.over.whenComplete((nothing, failure) -> open.remove(watch));
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A poll reports its own failure.
  private void follow(Watch watch, int polls) {
    if (!watch.over.isDone()) {
      watch.poll();
      timer.schedule(
          () -> follow(watch, Math.min(EARLY_POLLS, polls + 1)),
          (polls < EARLY_POLLS ? EARLY_POLL : POLL).toMillis(),
          TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public void close() {
    open.forEach(watch -> watch.over.complete(null));
    timer.shutdown();
  }

  private static final class Watch {
    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private final OutputStream out;
    private final Supplier<Optional<JsonNode>> state;
    private JsonNode sent = Json.object();
    private int quiet;

    Watch(OutputStream out, Supplier<Optional<JsonNode>> state) {
      this.out = out;
      this.state = state;
    }

    void poll() {
      try {
        Optional<JsonNode> job = state.get();
        if (job.isEmpty() || !tell(job.get())) {
          over.complete(null);
        }
      } catch (IOException | RuntimeException e) {
        // The client has left or the database is down. A client that is still there reconnects.
        over.complete(null);
      }
    }

    /** Whether there is more to come. */
    private boolean tell(JsonNode job) throws IOException {
      if (!job.equals(sent)) {
        write("data: " + job);
        sent = job;
      } else if (++quiet >= QUIET_POLLS) {
        write(":");
      }
      return !Status.valueOf(job.path("status").asText().toUpperCase(Locale.ROOT)).ended();
    }

    private void write(String line) throws IOException {
      out.write((line + "\n\n").getBytes(StandardCharsets.UTF_8));
      out.flush();
      quiet = 0;
    }
  }
}
