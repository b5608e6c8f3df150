package org.mapremix.jobs;

import java.io.Serial;

/** A submission was not taken, and no job exists for it. The message is for the user. */
public final class RefusedException extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;

  /** Why. */
  public enum Reason {
    QUEUE_FULL,
    NAME_TAKEN
  }

  private final Reason reason;

  RefusedException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
