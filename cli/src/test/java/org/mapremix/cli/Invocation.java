package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line in this JVM. A list among the arguments stands for its items. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(
                Arrays.stream(arguments)
                    .flatMap(item -> item instanceof List<?> list ? list.stream() : Stream.of(item))
                    .map(String::valueOf)
                    .toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Standard output, the run having succeeded. */
  String output() {
    assertThat(status).as("%s", err).isZero();
    return out;
  }

  /** The run must have ended with status 2 and one line that holds these parts. */
  void assertRefused(String... parts) {
    assertThat(err).contains(parts).hasLineCount(1);
    assertThat(status).isEqualTo(2);
  }
}
