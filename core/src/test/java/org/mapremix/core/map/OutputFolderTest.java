package org.mapremix.core.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;

class OutputFolderTest {
  private static final OutputFolder.Filler NEW = to -> Files.writeString(to.resolve("new"), "new");

  @TempDir Path parent;

  @Test
  void appearsOnlyWhenItIsWhole() {
    Path out = parent.resolve("a/b");
    OutputFolder.create(
        out,
        false,
        to -> {
          NEW.fill(to);
          assertThat(out).doesNotExist();
        });
    assertThat(out.resolve("new")).hasContent("new");
    assertThat(out.getParent().toFile().list()).containsExactly("b");
  }

  @Test
  void takesAnEmptyFolderWithoutForce() throws IOException {
    Path out = Files.createDirectory(parent.resolve("out"));
    OutputFolder.create(out, false, NEW);
    assertThat(out.resolve("new")).exists();
  }

  @Test
  void replacesAFullFolderOnlyWithForce() throws IOException {
    Path out = full("out");
    assertThatThrownBy(() -> OutputFolder.create(out, false, NEW)).hasMessageContaining("--force");
    assertThat(out.toFile().list()).containsExactly("old");
    OutputFolder.create(out, true, NEW);
    assertThat(out.toFile().list()).containsExactly("new");
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  @Test
  void aFailureKeepsTheOldFolderAndLeavesNothingElse() throws IOException {
    Path out = full("out");
    OutputFolder.Filler failing =
        to -> {
          NEW.fill(to);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> OutputFolder.create(out, true, failing)).hasMessageContaining("disk");
    assertThat(out.toFile().list()).containsExactly("old");
    assertThat(parent.toFile().list()).containsExactly("out");
  }

  @Test
  void anInterruptedProgramLeavesNothing() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process program =
        new ProcessBuilder(java, "-cp", classes, Stalling.class.getName(), parent + "/out").start();
    try {
      assertThat(program.getInputStream().read()).isEqualTo('w');
      assertThat(parent).isNotEmptyDirectory();
    } finally {
      program.toHandle().destroy();
      program.onExit().join();
    }
    assertThat(parent).isEmptyDirectory();
  }

  @Test
  void replacingDoesNotFollowLinksInside() throws IOException {
    Path out = full("out");
    Path kept = full("kept");
    Files.createSymbolicLink(out.resolve("link"), kept);
    OutputFolder.create(out, true, NEW);
    assertThat(kept.resolve("old")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "..", "/", "absent/..", "absent/../.."})
  void refusesTheWorkingDirectoryAndItsAncestors(String out) {
    assertThatThrownBy(() -> OutputFolder.check(Path.of(out), true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("working");
  }

  @Test
  void refusesAFileAndAFolderThatHoldsAnInput() throws IOException {
    Path file = full("out").resolve("old");
    assertThatThrownBy(() -> OutputFolder.check(file, true)).hasMessageContaining("is a file");
    assertThatThrownBy(() -> OutputFolder.check(file.resolve("x"), true))
        .hasMessageContaining("cannot be made");
    assertThatThrownBy(() -> OutputFolder.checkSpares(file.getParent(), List.of(file)))
        .hasMessageContaining("holds the input");
  }

  private Path full(String name) throws IOException {
    Path folder = Files.createDirectory(parent.resolve(name));
    Files.writeString(folder.resolve("old"), "old");
    return folder;
  }

  /** A program that starts to fill a folder and waits. */
  static final class Stalling {
    private Stalling() {}

    public static void main(String[] arguments) {
      OutputFolder.create(
          Path.of(arguments[0]),
          false,
          to -> {
            Files.writeString(to.resolve("half"), "half");
            System.out.println("writing");
            System.in.readAllBytes();
          });
    }
  }
}
