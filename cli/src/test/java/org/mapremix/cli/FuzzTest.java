package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.testing.Daemon;

/** A spoilt file gives a result or a refusal. {@code -Dfuzz.rounds} makes the run longer. */
class FuzzTest {
  /** The start of a protobuf group with field number 15. */
  private static final byte OPEN_GROUP = 15 << 3 | 3;

  @TempDir Path folder;

  @Test
  void everyParserWithinASmallHeap() {
    List<String> command =
        Invocation.inItsOwnJvm(
            "-Xmx128m", "-Dmapremix.home=" + System.getProperty("mapremix.home"));
    command.set(command.size() - 1, Fuzzer.class.getName());
    command.addAll(List.of(folder.toString(), "0", System.getProperty("fuzz.rounds", "600")));

    try (Daemon fuzzer = Daemon.start(command, Map.of(), folder.resolve("fuzz.log"))) {
      fuzzer.awaitOutput("a.model: ");

      System.out.print(fuzzer.output());
      assertThat(fuzzer.output()).doesNotContain("FAULT", ": 0 of");
    }
  }

  @Test
  void aBlockOfNestedGroupsIsRefused() throws IOException {
    byte[] block = new byte[100_000];
    Arrays.fill(block, OPEN_GROUP);
    Path file = Files.write(folder.resolve("nested.osm.pbf"), PbfFiles.withBlock(block));

    assertThat(Files.size(file)).isLessThan(200);
    Invocation.of("info", file).assertRefused("nested.osm.pbf", "damaged");
  }
}
