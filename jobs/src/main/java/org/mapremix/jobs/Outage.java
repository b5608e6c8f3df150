package org.mapremix.jobs;

import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a failure that is retried every second once when it starts, and once when it is over. */
final class Outage {
  private static final Logger LOG = LoggerFactory.getLogger(Outage.class);

  private final String activity;
  private volatile boolean ongoing;

  Outage(String activity) {
    this.activity = activity;
  }

  /** The first line of what lies at the root of a failure. */
  static String reason(Throwable failure) {
    if (failure.getCause() != null && failure.getCause().getMessage() != null) {
      return reason(failure.getCause());
    }
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  void failed(Throwable failure) {
    if (!ongoing) {
      String reason = reason(failure);
      String what = failure instanceof IOException ? failure.getMessage() : null;
      LOG.warn(
          "{} failed and will be retried: {}",
          activity,
          what == null || what.startsWith(reason) ? reason : what + ": " + reason);
    }
    ongoing = true;
  }

  void succeeded() {
    if (ongoing) {
      LOG.info("{} works again", activity);
    }
    ongoing = false;
  }

  boolean ongoing() {
    return ongoing;
  }
}
