package org.mapremix.jobs;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.ShutdownSignalException;
import java.io.IOException;

/** Deletes queues that have been replaced. One that resists is in nobody's way, and is retried. */
final class QueueRemover implements Routine.Chore {
  private final Broker broker;
  private final Generations generations;

  QueueRemover(Broker broker, Generations generations) {
    this.broker = broker;
    this.generations = generations;
  }

  /** Waits a timeout first, or a process that has yet to move on would declare them again. */
  @Override
  public void run() throws IOException {
    IOException failure = null;
    for (QueueSet queues : generations.replaced(broker.timeout())) {
      boolean gone = true;
      for (String queue : queues.all()) {
        // A failure leaves its channel unusable.
        Channel channel = broker.connect("remover");
        try {
          queues.delete(channel, queue);
        } catch (IOException | ShutdownSignalException e) {
          gone = false;
          failure = new IOException("cannot delete " + queue, e);
        } finally {
          Broker.disconnect(channel);
        }
      }
      if (gone) {
        generations.forget(queues);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
