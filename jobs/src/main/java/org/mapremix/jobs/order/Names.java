package org.mapremix.jobs.order;

import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.feature.Place;

/** Tells the names of built-in styles and models from those of files. */
final class Names {
  private Names() {}

  /** The file that the option {@code names} gives, if any. */
  static Stream<String> list(Optional<String> names) {
    return names.stream().filter(name -> !name.equalsIgnoreCase(Place.NO_NAMES));
  }

  /** A bare word is no file, so that the map of the style island may be the folder island. */
  static Stream<String> ifFile(String name) {
    return Stream.of(name).filter(text -> !text.matches("\\w+"));
  }
}
