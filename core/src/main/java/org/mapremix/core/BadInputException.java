package org.mapremix.core;

import java.io.Serial;
import java.nio.file.Files;
import java.nio.file.Path;

/** The user's file or option cannot be used. The message names it and the cause, for the user. */
public final class BadInputException extends RuntimeException {
  @Serial private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  public static BadInputException of(Path file, String problem) {
    return new BadInputException(file + ": " + problem);
  }

  public static BadInputException of(Path file, String problem, Throwable cause) {
    return new BadInputException(file + ": " + problem, cause);
  }

  /** Refuses a path that is missing, a folder, unreadable or empty. */
  public static void requireFile(Path file) {
    if (!Files.exists(file)) {
      throw of(file, "no such file");
    }
    if (Files.isDirectory(file)) {
      throw of(file, "is a folder, not a file");
    }
    if (!Files.isReadable(file)) {
      throw of(file, "cannot be read: permission denied");
    }
    if (file.toFile().length() == 0) {
      throw of(file, "the file is empty");
    }
  }
}
