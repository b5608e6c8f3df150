package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line in this JVM. A list among the arguments stands for its items. */
record Invocation(int status, String out, String err) {
  static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Arrays.stream(arguments)
            .flatMap(item -> item instanceof List<?> list ? list.stream() : Stream.of(item))
            .map(String::valueOf)
            .toArray(String[]::new);
    int status =
        Main.commandLine(words)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(words);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** The start of a command that runs the program in a process of its own. */
  static List<String> inItsOwnJvm(String... options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.awt.headless=true"));
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return command;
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
