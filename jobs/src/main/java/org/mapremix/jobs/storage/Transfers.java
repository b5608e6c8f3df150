package org.mapremix.jobs.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Moves a few files at a time, since a far store's delay would add up over a folder. */
final class Transfers implements AutoCloseable {
  private static final int AT_ONCE = 4;

  interface Transfer<T> {
    void run(T item) throws IOException;
  }

  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "transfer");
            thread.setDaemon(true);
            return thread;
          });

  /** After a failure no more are started. None is still running when this returns or throws. */
  <T> void all(Collection<T> items, Transfer<T> transfer) throws IOException {
    Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
    CompletableFuture<?>[] running =
        IntStream.range(0, Math.min(AT_ONCE, items.size()))
            .mapToObj(i -> CompletableFuture.runAsync(() -> drain(waiting, transfer), threads))
            .toArray(CompletableFuture<?>[]::new);
    try {
      CompletableFuture.allOf(running).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  private static <T> void drain(Queue<T> waiting, Transfer<T> transfer) {
    try {
      for (T item = waiting.poll(); item != null; item = waiting.poll()) {
        transfer.run(item);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      waiting.clear();
    }
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
