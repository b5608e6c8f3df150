package org.mapremix.jobs;

import java.io.IOException;
import java.nio.file.Path;
import org.mapremix.core.Progress;

/** Does the work of jobs. It may be called from several threads, and twice for one job. */
public interface JobHandler {
  /** How a call ended. */
  enum Outcome {
    /** The draft is the whole result. */
    FINISHED,
    /** A step is saved in {@link DataFolder#work}; the job goes back in the queue for the next. */
    UNFINISHED
  }

  /**
   * A {@link BadInputException} fails the job at once; anything else thrown has it tried again.
   *
   * @param draft an empty folder for the result
   * @param progress throws when the job is cancelled or the worker is stopping
   */
  Outcome run(Job job, Path draft, Progress progress) throws IOException;
}
