package org.mapremix.jobs.storage;

import java.nio.file.Path;
import org.mapremix.core.Internal;

/** A folder on this machine's disk, to be used until the loan is closed. */
@Internal
public final class Loan implements AutoCloseable {
  private final Path folder;
  private final boolean temporary;

  private Loan(Path folder, boolean temporary) {
    this.folder = folder;
    this.temporary = temporary;
  }

  static Loan lasting(Path folder) {
    return new Loan(folder, false);
  }

  /** Closing the loan removes the folder. */
  static Loan temporary(Path folder) {
    return new Loan(folder, true);
  }

  public Path folder() {
    return folder;
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    if (temporary) {
      Disk.remove(folder);
    }
  }
}
