package org.mapremix.generator.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.Layer;
import org.mapremix.generator.archive.Archive;
import org.mapremix.testing.Damage;

class StyleTest {
  @TempDir Path folder;

  private Path small() {
    Path file = folder.resolve("small.style");
    Style.write(StyleInfo.BLANK, Map.of("draft", new float[] {1, -2.5f}), file);
    return file;
  }

  @Test
  void readsBackWhatWasWritten() {
    Style style = Style.read(small());

    assertThat(style.info()).isEqualTo(StyleInfo.BLANK);
    assertThat(style.weights().get("draft")).containsExactly(1, -2.5f);
    assertThat(Style.read(small()).hash()).isEqualTo(style.hash()).hasSize(16);
  }

  @Test
  void aNewerFormatIsRefused() {
    Path file = folder.resolve("new.style");
    new Archive(Archive.JSON.createObjectNode().put("format", 2), Map.of()).write(file);

    assertThatThrownBy(() -> Style.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("new.style", "format 2");
  }

  @Test
  void aTruncatedFileIsRefused() throws IOException {
    Path file = small();
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 120));

    assertThatThrownBy(() -> Style.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a usable style");
  }

  @Test
  void aDamagedFileIsReadRightOrRefused() throws IOException {
    Path file = small();
    byte[] sound = Files.readAllBytes(file);
    for (int seed = 0; seed < 300; seed++) {
      Files.write(file, Damage.of(sound, seed));
      try {
        assertThat(Style.read(file).info()).isEqualTo(StyleInfo.BLANK);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageContaining("small.style");
      }
    }
  }

  @Test
  void anUntrainedLayerIsRefused() {
    assertThatThrownBy(() -> Style.read(small()).require(Layer.HEIGHT))
        .hasMessageContaining("not trained to make height");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Styles.find("alpin"))
        .hasMessageContainingAll("alpin:", "alpine, desert");
  }
}
