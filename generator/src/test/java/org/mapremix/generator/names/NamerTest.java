package org.mapremix.generator.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.generator.archive.Archive;
import org.mapremix.generator.style.Styles;

class NamerTest {
  private static final List<String> VILLAGES =
      List.of(
          "Ashby Barnby Selby Kirkby Thornton Barton Ashton Walton Halton Marton Denby Danby Malby Welton Hornby"
              .split(" ", -1));

  @TempDir Path folder;

  @Test
  void namesAreNewAndUniqueAndEndAsTheRealOnesDo() {
    List<String> names = invent(learn(Map.of(PlaceKind.VILLAGE, VILLAGES)), PlaceKind.TOWN, 60);

    assertThat(names)
        .hasSize(60)
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(VILLAGES)
        .allMatch(name -> name.matches("[A-Z][a-z]+(by|on)") && Spelling.cluster(name) <= 3);
  }

  @Test
  void eachKindKeepsItsGenericWordsAndTheirElision() {
    NameModel model =
        learn(
            Map.of(
                PlaceKind.VILLAGE, VILLAGES,
                PlaceKind.PEAK,
                    List.of("Pic de Marella", "Pic de Torella", "Pic d'Arnella", "Pic d'Estella"),
                PlaceKind.BAY, List.of("* Sound")));

    assertThat(invent(model, PlaceKind.PEAK, 20))
        .anyMatch(name -> name.startsWith("Pic d'"))
        .allMatch(name -> name.matches("(Pic de [^AEIOUY]|Pic d'[AEIOUY]|[A-Z])[a-z]+"));
    assertThat(invent(model, PlaceKind.BAY, 5))
        .hasSize(5)
        .allMatch(name -> name.endsWith(" Sound"));
    assertThat(invent(model, PlaceKind.LAKE, 20)).hasSize(20).noneMatch(name -> name.contains(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "Тверь Ржев Торжок Старица Калязин Кашин, \\p{IsCyrillic}+",
    "東京 京都 大阪 横浜 長崎 川崎 松山 山形, \\p{IsHan}+",
    "दिल्ली जयपुर नागपुर कानपुर शिमला पटना, \\p{L}\\p{IsDevanagari}+",
    "Ann Ben Carla, [A-Z][a-z]+"
  })
  void aShortListInAnyScriptGivesNames(String list, String pattern) {
    List<String> real = List.of(list.split(" ", -1));

    assertThat(invent(learn(Map.of(PlaceKind.VILLAGE, real)), PlaceKind.PEAK, 20))
        .hasSize(20)
        .doesNotContainAnyElementsOf(real)
        .allMatch(name -> name.matches(pattern));
  }

  @Test
  void ofNamesInTwoScriptsOnlyTheCommonerIsLearned() {
    List<String> names = new ArrayList<>(VILLAGES);
    names.addAll(List.of("Moroni موروني", "دوموني Domoni", "سيما"));

    assertThat(invent(learn(Map.of(PlaceKind.VILLAGE, names)), PlaceKind.VILLAGE, 100))
        .allMatch(name -> name.matches("[A-Za-z]+"));
  }

  @Test
  void aSavedModelIsTheSameAndSpellsOutNoName() {
    NameModel model = learn(Map.of(PlaceKind.VILLAGE, VILLAGES));
    model.archive().write(folder.resolve("own.names"));

    assertThat(NameModel.read(folder.resolve("own.names"))).isEqualTo(model);
    assertThat(model.archive().document().toString()).doesNotContain("hornton", "kirkby", "Ashby");
  }

  @Test
  void aDamagedModelIsBadInput() {
    ObjectNode json = (ObjectNode) NameModel.builtIn("hills").archive().document();
    json.withObject("/kinds/VILLAGE/grams").put("", 1);
    new Archive(json, Map.of()).write(folder.resolve("own.names"));

    assertThatThrownBy(() -> NameModel.read(folder.resolve("own.names")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void theBuiltInStylesNameEveryKindAndShareHardlyAName() {
    List<String> all = new ArrayList<>();
    for (String style : Styles.BUILT_IN) {
      for (PlaceKind kind :
          List.of(PlaceKind.VILLAGE, PlaceKind.PEAK, PlaceKind.RIVER, PlaceKind.BAY)) {
        all.addAll(invent(NameModel.builtIn(style), kind, 25));
      }
    }

    assertThat(Set.copyOf(all)).hasSizeGreaterThan(590);
  }

  private static NameModel learn(Map<PlaceKind, List<String>> names) {
    return NameModel.learn(names, List.of()).orElseThrow();
  }

  private static List<String> invent(NameModel model, PlaceKind kind, int count) {
    Namer namer = new Namer(model, List.of());
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, count)
        .boxed()
        .flatMap(i -> namer.name(kind, random).stream())
        .toList();
  }
}
