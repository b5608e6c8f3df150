package org.mapremix.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** Runs the outside programs that tests check against, such as GDAL and osmium. */
public final class Tools {
  private Tools() {}

  /**
   * Returns what the program printed, errors included, and fails the test unless it succeeds. The
   * program is a {@link Prerequisites prerequisite}. A list stands for its items.
   */
  public static String run(String program, Object... arguments) {
    Prerequisites.tool(program);
    List<String> command =
        Stream.concat(Stream.of(program), Arrays.stream(arguments).flatMap(Tools::words)).toList();
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      Assertions.assertEquals(0, process.onExit().join().exitValue(), command + "\n" + output);
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> words(Object argument) {
    return argument instanceof List<?> list
        ? list.stream().map(String::valueOf)
        : Stream.of(String.valueOf(argument));
  }
}
