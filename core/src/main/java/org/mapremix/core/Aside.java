package org.mapremix.core;

import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/**
 * Work that a spare core does while its starter goes on. If no core has taken it by the time that
 * the result is asked for, the asker does it.
 */
@Internal
public final class Aside<T> implements Supplier<T> {
  private final ForkJoinTask<Supplier<T>> task;

  /** A task would wrap a failure in a copy, and lose its message. */
  private Aside(Supplier<T> work) {
    task =
        ForkJoinTask.<Supplier<T>>adapt(
                () -> {
                  try {
                    T result = work.get();
                    return () -> result;
                  } catch (RuntimeException | Error failure) {
                    return () -> {
                      throw failure;
                    };
                  }
                })
            .fork();
  }

  /** Nothing may change what {@code work} reads until the result has been asked for. */
  public static <T> Aside<T> start(Supplier<T> work) {
    return new Aside<>(work);
  }

  /** Waits for the result, and throws what the work threw. */
  @Override
  public T get() {
    return task.join().get();
  }
}
