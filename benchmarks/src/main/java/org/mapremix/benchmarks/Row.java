package org.mapremix.benchmarks;

import java.util.Locale;

/** A line of a table of results. */
record Row(String what, String measured, String target, boolean met) {
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  void print() {
    System.out.println(
        format("| %s | %s | %s | %s |", what, measured, target, met ? "met" : "missed"));
  }
}
