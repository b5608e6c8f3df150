package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.map.MapFolder;
import org.mapremix.testing.Daemon;

/** Compiles and runs the example of docs/java.md as it stands. */
class JavaPageTest {
  private static final Path HOME = Path.of(System.getProperty("mapremix.home"));

  @Test
  void itsExampleMakesTheMapThatTheCommandMakes(@TempDir Path folder) throws IOException {
    String source =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(HOME.resolve("docs/java.md")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    Path sketch =
        Files.copy(
            HOME.resolve("examples/island.png"),
            Files.createDirectory(folder.resolve("examples")).resolve("island.png"));
    List<String> command = Invocation.inItsOwnJvm();
    command.set(
        command.size() - 1, Files.writeString(folder.resolve("Example.java"), source).toString());

    try (Daemon example = Daemon.start(command, Map.of(), folder.resolve("example.log"))) {
      example.awaitOutput("highest point: [1-9]\\d* m");
    }

    Path same = folder.resolve("same");
    Invocation.of(
            "generate",
            sketch,
            "--size",
            96,
            "--style",
            "island",
            "--seed",
            7,
            "--ruggedness",
            1.2,
            "--out",
            same)
        .output();
    assertThat(MapFolder.read(folder.resolve("island")).height().values())
        .isEqualTo(MapFolder.read(same).height().values());
  }
}
