package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.testing.ApiClient;
import org.mapremix.testing.Daemon;

/** Runs the README's {@code ./mapremix} commands as they stand, and follows the docs' links. */
class ReadmeTest {
  private static final Path HOME = Path.of(System.getProperty("mapremix.home"));
  private static final Pattern LINK = Pattern.compile("(?:]\\(|]: )(?!http|#)([^)#\\s]+)");

  @TempDir Path folder;

  @Test
  void itsCommandsWork() throws IOException {
    List<List<String>> commands =
        Files.readAllLines(HOME.resolve("README.md")).stream()
            .filter(line -> line.startsWith("./mapremix "))
            .map(
                line ->
                    Pattern.compile(" +")
                        .splitAsStream(line.replaceFirst(" +#.*", ""))
                        .skip(1)
                        .toList())
            .toList();
    assertThat(commands).extracting(command -> command.get(0)).contains("generate", "serve");
    Set<String> made = new HashSet<>();
    for (List<String> command : commands) {
      if (command.get(0).equals("serve")) {
        serve(command);
      } else {
        made.add(command.get(command.indexOf("--out") + 1));
        Invocation.of(
                command.stream()
                    .map(
                        word ->
                            made.contains(word)
                                ? folder.resolve(word)
                                : word.startsWith("examples/") ? HOME.resolve(word) : word)
                    .toList())
            .output();
      }
    }
    assertThat(made).allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyDirectory());
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(HOME.resolve("README.md"), HOME.resolve("ARCHITECTURE.md")));
    try (DirectoryStream<Path> docs = Files.newDirectoryStream(HOME.resolve("docs"), "*.md")) {
      docs.forEach(pages::add);
    }
    for (Path page : pages) {
      assertThat(
              LINK.matcher(Files.readString(page))
                  .results()
                  .map(link -> page.resolveSibling(link.group(1))))
          .as("%s", page)
          .allMatch(Files::exists);
    }
  }

  private void serve(List<String> arguments) {
    List<String> command = Invocation.inItsOwnJvm();
    command.addAll(arguments);
    int port = Daemon.freePort();
    try (Daemon server =
        Daemon.start(
            command,
            Map.of(
                "MAPREMIX_PORT",
                String.valueOf(port),
                "MAPREMIX_DATA",
                folder.resolve("data").toString()),
            folder.resolve("serve.log"))) {
      server.awaitOutput("Serving");
      assertThat(new ApiClient(port).json("/api/styles").path("items")).isNotEmpty();
    }
  }
}
