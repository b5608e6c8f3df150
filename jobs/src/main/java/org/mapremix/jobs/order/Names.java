package org.mapremix.jobs.order;

import java.util.stream.Stream;

/** Tells the names of built-in styles and models from those of files. */
final class Names {
  private Names() {}

  /** A bare word is no file, so that the map of the style island may be the folder island. */
  static Stream<String> ifFile(String name) {
    return Stream.of(name).filter(text -> !text.matches("\\w+"));
  }
}
