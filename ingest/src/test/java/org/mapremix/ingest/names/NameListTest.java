package org.mapremix.ingest.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.PlaceKind;

class NameListTest {
  private static final List<String> NAMES = List.of("Åsby", "Kirk Ella", "Møn", "Thorpe");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anyUsualEncodingIsRead(String charset, boolean mark) throws IOException {
    String text = (mark ? "\ufeff" : "") + String.join("\r\n", NAMES) + "\r\n";

    assertThat(read(text, charset)).isEqualTo(Map.of(PlaceKind.VILLAGE, NAMES));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Mine\rÅsby \r\rKirk\u00a0Ella\rMøn\rThorpe",
        "Åsby,Kirk Ella, Møn,Thorpe",
        "Åsby, Kirk Ella, Møn,\nThorpe",
        "1. Åsby\n2) Kirk Ella\n- Møn\n• Thorpe",
        "* Åsby\n* Kirk Ella\n* Møn\n* Thorpe",
        "Name\nÅsby\n\"Kirk Ella\"\nMøn\nThorpe",
        "sep=;\nid;Land;Name\n1;Norge;Åsby\n2;\"York; East\";Kirk Ella\n3;;Møn\n4;;Thorpe",
        "1\tÅsby\tNorway\n2\tKirk Ella\tEngland\n3\tMøn\tDenmark\n4\tThorpe\tEngland",
        "Åsby,Norway\nKirk Ella,England\nMøn,Denmark\nThorpe,England",
        "[\"Åsby\", \"Kirk Ella\", {\"properties\": {\"name\": \"Møn\"}}, \"Thorpe\"]"
      })
  void anyUsualLayoutIsRead(String text) throws IOException {
    assertThat(read(text, "UTF-8")).isEqualTo(Map.of(PlaceKind.VILLAGE, NAMES));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind,name\nCity,Тверь\nriver,Волга\n,Ржев\nmountain,* Гора",
        "Тверь,town\nВолга,river\nРжев\n* Гора,peak",
        "{\"towns\": [\"Тверь\"], \"rivers\": [\"Волга\"], \"more\": [\"Ржев\"], \"peak\": [\"* Гора\"]}"
      })
  void kindsAreRead(String text) throws IOException {
    assertThat(read(text, "UTF-8"))
        .isEqualTo(
            Map.of(
                PlaceKind.TOWN, List.of("Тверь"),
                PlaceKind.RIVER, List.of("Волга"),
                PlaceKind.VILLAGE, List.of("Ржев"),
                PlaceKind.PEAK, List.of("* Гора")));
  }

  @ParameterizedTest
  @CsvSource({
    "'Ann,Ann,12', UTF-8, it has 1",
    "'Тверь,Волга,Ржев', windows-1251, save it as UTF-8",
    "'PK\3\4,Ann,Ben,Cal', UTF-8, not plain text",
    "'{\\rtf1 Ann,Ben,Cal', UTF-8, not plain text"
  })
  void whatIsNoListIsRefused(String text, String charset, String cause) {
    assertThatThrownBy(() -> read(text, charset))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("names.txt", cause);
  }

  @Test
  void aHugeFileIsRefused() {
    assertThatThrownBy(() -> read("Thorpe\n".repeat(300_000), "UTF-8"))
        .hasMessageContaining("2 MB");
  }

  private Map<PlaceKind, List<String>> read(String text, String charset) throws IOException {
    return NameList.read(
        Files.write(folder.resolve("names.txt"), text.getBytes(Charset.forName(charset))));
  }
}
