package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x86_64",
    "Linux, aarch64, linux-arm64",
    "Mac OS X, x86_64, macosx-x86_64",
    "Mac OS X, aarch64, macosx-arm64",
    "Windows Server 2022, amd64, windows-x86_64"
  })
  void aJavaRunsItsOwnArchiveAndTheOneForAll(String os, String processor, String platform)
      throws IOException {
    assertThat(mismatch(platform, os, processor)).isEmpty();
    assertThat(mismatch("all", os, processor)).isEmpty();
  }

  @Test
  void theWrongArchiveNamesBothPlatforms() throws IOException {
    assertThat(mismatch("macosx-arm64", "Mac OS X", "x86_64").orElseThrow())
        .contains("archive is for macosx-arm64", "Java is for macosx-x86_64");
    assertThat(mismatch("all", "Windows 11", "aarch64").orElseThrow())
        .contains("Java is for windows-arm64");
  }

  private static Optional<String> mismatch(String archive, String os, String processor)
      throws IOException {
    Path platforms = Path.of(System.getProperty("mapremix.home"), "distribution/src/platforms");
    Properties natives = new Properties();
    try (Reader reader = Files.newBufferedReader(platforms.resolve(archive + ".properties"))) {
      natives.load(reader);
    }
    Properties system = new Properties();
    system.setProperty("mapremix.platforms", natives.getProperty("natives.platforms"));
    system.setProperty("os.name", os);
    system.setProperty("os.arch", processor);
    return Platform.mismatch(system);
  }
}
