package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.map.MapFolder;
import org.mapremix.testing.Tools;

/** Runs the archive's launcher on a stand-in for Java that prints its arguments, a line each. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path SCRIPTS =
      Path.of(System.getProperty("mapremix.home"), "distribution", "src", "bin");
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in -XX:ArchiveClassesAtExit=*)
          echo rehearsed >>"$JAVA_HOME/rehearsals"
          echo classes >"${word#*=}"
          exit "${REHEARSAL_STATUS:-0}"
        esac
      done
      printf '%s\\n' "$@"
      """;

  @TempDir Path folder;
  private Path home;
  private Path javaHome;

  @BeforeEach
  void unpack() throws IOException {
    home = folder.resolve("my tools");
    javaHome = folder.resolve("a jdk");
    Path lib = Files.createDirectories(home.resolve("lib"));
    Files.copy(SCRIPTS.resolve("mapremix"), home.resolve("mapremix"));
    for (String name : List.of("start.sh", "settings.sh", "jvm.options")) {
      Files.copy(SCRIPTS.resolve(name), lib.resolve(name));
    }
    Path java = Files.createDirectories(javaHome.resolve("bin")).resolve("java");
    assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
  }

  @Test
  void passesArgumentsOnAsTheyAre() {
    List<String> arguments = List.of("generate", "my sketch *.png", "", "$HOME", "--out=a'b");

    assertThat(launch("MAPREMIX_JAVA_OPTS=-Xmx1g -Da=b", arguments))
        .containsSequence("-Xmx1g", "-Da=b")
        .containsSequence(
            Stream.concat(Stream.of(Main.class.getName()), arguments.stream()).toList());
  }

  @Test
  void rehearsesOnceAndThenSharesClasses() {
    for (int run = 0; run < 2; run++) {
      assertThat(launch("REHEARSAL_STATUS=0", List.of("styles"))).anyMatch(LauncherTest::shares);
    }
    assertThat(javaHome.resolve("rehearsals")).content().hasLineCount(1);
  }

  @Test
  void aFailedRehearsalIsNeitherUsedNorRepeated() {
    for (int run = 0; run < 2; run++) {
      assertThat(launch("REHEARSAL_STATUS=1", List.of("styles")))
          .contains("styles")
          .noneMatch(LauncherTest::shares);
    }
    assertThat(javaHome.resolve("rehearsals")).content().hasLineCount(1);
  }

  @Test
  void theRehearsalCanBeTurnedOff() {
    assertThat(launch("MAPREMIX_REHEARSE=no", List.of("styles")))
        .contains("styles")
        .noneMatch(LauncherTest::shares);
    assertThat(javaHome.resolve("rehearsals")).doesNotExist();
  }

  @Test
  void theRehearsalGetsAsFarAsItsRegion() {
    Rehearsal.run(folder);

    assertThat(MapFolder.read(folder.resolve("region")).features().roads()).isNotEmpty();
  }

  private static boolean shares(String word) {
    return word.startsWith("-XX:SharedArchiveFile=");
  }

  private List<String> launch(String variable, List<String> arguments) {
    return Tools.run(
            "env", "JAVA_HOME=" + javaHome, variable, "sh", home.resolve("mapremix"), arguments)
        .lines()
        .toList();
  }
}
