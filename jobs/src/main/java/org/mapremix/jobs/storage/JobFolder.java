package org.mapremix.jobs.storage;

import java.util.regex.Pattern;
import org.mapremix.core.Internal;

/**
 * Names some files of a job that are stored together.
 *
 * @param path where they lie in a data folder
 */
@Internal
public record JobFolder(String job, String path) {
  public static final String UPLOADS = "uploads";
  public static final String WORK = "work";

  private static final String PARENT = "parent";
  private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

  public JobFolder {
    if (!isId(job)) {
      throw new IllegalArgumentException("not a job's id: " + job);
    }
  }

  public static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  public static JobFolder in(String collection, String job) {
    return new JobFolder(job, collection + "/" + job);
  }

  /** The files that came with a job. */
  public static JobFolder uploads(String job) {
    return in(UPLOADS, job);
  }

  /** The map that an edit changes. It is removed after the job has ended. */
  public static JobFolder parent(String job) {
    return new JobFolder(job, uploads(job).path + "/" + PARENT);
  }

  /** What a job keeps between tries and steps. It is removed after the job has ended. */
  public static JobFolder work(String job) {
    return in(WORK, job);
  }

  /** In a data folder, uploads also hold an edit's parent, and work the drafts of tries. */
  boolean owns(String name) {
    return equals(work(job))
        ? !name.contains("/")
        : !(equals(uploads(job)) && name.startsWith(PARENT + "/"));
  }
}
