package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapremix.core.feature.Place;
import org.mapremix.core.map.MapFolder;

class NamesOptionTest {
  @TempDir static Path shared;
  private static Path map;

  @TempDir Path folder;

  @BeforeAll
  static void nameAMapFromAList() throws IOException {
    map = shared.resolve("map");
    Path list = shared.resolve("names.txt");
    Files.writeString(
        list, "Тверь\r\nРжев\r\nТоржок\r\nСтарица\r\nКалязин\r\nКашин", StandardCharsets.UTF_16);
    generate(map, list).output();
    Files.delete(list);
  }

  @Test
  void newLandIsNamedFromTheListThatTheMapWasMadeWith() {
    Path wider = folder.resolve("wider");

    Invocation.of("extend", map, "--west", 64, "--seed", 1, "--out", wider).output();

    assertThat(names(map)).isNotEmpty();
    assertThat(names(wider))
        .containsAll(names(map))
        .hasSizeGreaterThan(names(map).size())
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("\\p{IsCyrillic}+"));
  }

  @Test
  void noneHoldsForLaterVersionsToo() {
    Path bare = folder.resolve("bare");
    Path wider = folder.resolve("wider");

    Invocation.of(
            "zoom", map, "--window", "0,0,48,48", "--cell", 45, "--names", "none", "--out", bare)
        .output();
    Invocation.of("extend", bare, "--east", 16, "--out", wider).output();

    assertThat(names(bare)).isEmpty();
    assertThat(names(wider)).isEmpty();
  }

  @Test
  void aMissingListIsRefused() {
    generate(folder.resolve("out"), folder.resolve("gone.txt"))
        .assertRefused("gone.txt", "no such file");
  }

  private static Invocation generate(Path out, Path list) {
    return Invocation.of(
        "generate",
        Path.of(System.getProperty("mapremix.home"), "examples", "valley.png"),
        List.of("--size", 64, "--cell", 60, "--seed", 1, "--layers", "rivers"),
        List.of("--names", list, "--out", out));
  }

  private static List<String> names(Path folder) {
    return MapFolder.read(folder).features().places().stream().map(Place::name).toList();
  }
}
