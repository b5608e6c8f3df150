package org.mapremix.jobs;

import java.util.Locale;

/** Where a job stands. The last three are final. */
public enum Status {
  QUEUED,
  RUNNING,
  DONE,
  FAILED,
  CANCELLED;

  static Status parse(String tag) {
    return valueOf(tag.toUpperCase(Locale.ROOT));
  }

  public boolean ended() {
    return this != QUEUED && this != RUNNING;
  }

  /** The name used in the database and in JSON. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
