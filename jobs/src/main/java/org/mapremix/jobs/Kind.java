package org.mapremix.jobs;

import java.util.Locale;

/** What a job makes. A worker can be limited to some kinds. */
public enum Kind {
  MAP,
  REGION,
  TRAINING,
  DREAM;

  /** The name used in options and JSON. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
