package org.mapremix.jobs.storage;

import java.io.Serial;
import org.mapremix.core.Internal;

/** The object store does not answer, or refuses every request. Trying later may help. */
@Internal
public final class StoreDownException extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;

  private final boolean refusal;

  StoreDownException(String message, boolean refusal) {
    super(message);
    this.refusal = refusal;
  }

  /** Whether it does answer, to say that the bucket or the credentials are wrong. */
  boolean refusal() {
    return refusal;
  }
}
