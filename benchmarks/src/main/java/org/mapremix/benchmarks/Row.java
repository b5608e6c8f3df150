package org.mapremix.benchmarks;

import java.util.Locale;

/** A line of a table of results. */
record Row(String what, String measured) {
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** A time, and the work that raw convolution at {@code gflops} would do in it. */
  static String work(double seconds, double gflops) {
    return format("%.2f TFLOP / R (%.2f s)", seconds * gflops / 1000, seconds);
  }

  void print() {
    System.out.println(format("| %s | %s |", what, measured));
  }
}
