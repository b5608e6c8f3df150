package org.mapremix.ingest.names;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;

/**
 * Reads names from lines, from a run of them between commas, from a table or from JSON. A name
 * whose kind is not given is a village's.
 */
@Internal
public final class NameList {
  private static final int FEWEST = 3;

  /** With no header, rows that all have one number of cells up to this are a table. */
  private static final int NARROW = 3;

  private static final Pattern NAME_COLUMN =
      Pattern.compile("(?iu)((place|town|city|village)[ _]?)?names?|toponym|nom|nombre|nome");
  private static final Pattern KIND_COLUMN =
      Pattern.compile("(?i)kind|type|place|f?class|category");
  private static final Pattern BULLET = Pattern.compile("^([-•–]|\\d+[.)])\\s+");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]");

  private static final Map<String, PlaceKind> KINDS = kinds();

  private final Map<PlaceKind, List<String>> names = new EnumMap<>(PlaceKind.class);

  private NameList() {}

  public static Map<PlaceKind, List<String>> read(Path file) {
    String text = ListText.read(file);
    NameList list = new NameList();
    Optional<JsonNode> json = json(text);
    if (json.isPresent()) {
      list.addJson(json.get(), "");
    } else {
      list.addRows(rows(text));
    }
    long count =
        list.names.values().stream()
            .flatMap(List::stream)
            .filter(name -> !name.contains("*"))
            .distinct()
            .count();
    if (count < FEWEST) {
      throw BadInputException.of(
          file,
          "a list needs "
              + FEWEST
              + " names or more to learn from, one to a line; it has "
              + count);
    }
    return list.names;
  }

  private static Map<String, PlaceKind> kinds() {
    Map<String, PlaceKind> kinds =
        new HashMap<>(
            Map.of(
                "city", PlaceKind.TOWN,
                "mountain", PlaceKind.PEAK,
                "hill", PlaceKind.PEAK,
                "stream", PlaceKind.RIVER,
                "islet", PlaceKind.ISLAND));
    Arrays.stream(PlaceKind.values()).forEach(kind -> kinds.put(kind.tag(), kind));
    return Map.copyOf(kinds);
  }

  private static Optional<PlaceKind> kind(String word) {
    return Optional.ofNullable(KINDS.get(word.toLowerCase(Locale.ROOT).replaceFirst("s$", "")));
  }

  private void add(String name, String kind) {
    String tidy = Place.tidy(name);
    if ((WORD.matcher(tidy).find() || tidy.equals("*")) && tidy.length() <= Place.LONGEST_NAME) {
      names
          .computeIfAbsent(kind(kind).orElse(PlaceKind.VILLAGE), key -> new ArrayList<>())
          .add(tidy);
    }
  }

  private static Optional<JsonNode> json(String text) {
    try {
      return text.stripLeading().matches("(?s)[\\[{].*")
          ? Optional.of(new ObjectMapper().readTree(text))
          : Optional.empty();
    } catch (JsonProcessingException notJson) {
      return Optional.empty();
    }
  }

  /** Takes the strings of arrays, whose key may be a kind, and the objects that have a name. */
  private void addJson(JsonNode node, String key) {
    if (node.path("name").isTextual()) {
      add(node.get("name").asText(), node.path("kind").asText(node.path("type").asText(key)));
    }
    node.forEachEntry((name, value) -> addJson(value, name));
    if (node.isArray()) {
      for (JsonNode item : node) {
        if (item.isTextual()) {
          add(item.asText(), key);
        } else {
          addJson(item, key);
        }
      }
    }
  }

  private static List<List<String>> rows(String text) {
    List<String> lines =
        Pattern.compile("\\R")
            .splitAsStream(text)
            .filter(
                line ->
                    !line.isBlank() && !line.strip().startsWith("#") && !line.startsWith("sep="))
            .map(line -> BULLET.matcher(line).replaceFirst(""))
            .toList();
    // A star is a bullet if most lines begin with one, and else part of a form such as "* Bay".
    boolean starred =
        2 * lines.stream().filter(line -> line.startsWith("* ")).count() > lines.size();
    String delimiter =
        Stream.of("\t", ";", ",", "、", "，", "|")
            .max(
                Comparator.comparingLong(
                    mark -> lines.stream().filter(line -> line.contains(mark)).count()))
            .orElseThrow();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    // Line by line, so that a stray quotation mark cannot swallow the rest.
    return lines.stream()
        .flatMap(line -> cells(starred ? line.replaceFirst("^\\* ", "") : line, format))
        .toList();
  }

  private static Stream<List<String>> cells(String line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.getRecords().stream().map(CSVRecord::toList);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addRows(List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    int name = column(rows.get(0), NAME_COLUMN);
    if (name >= 0) {
      int kind = column(rows.get(0), KIND_COLUMN);
      rows.stream().skip(1).forEach(row -> add(cell(row, name), cell(row, kind)));
      return;
    }
    List<List<String>> filled =
        rows.stream().map(row -> row.stream().filter(cell -> !cell.isEmpty()).toList()).toList();
    int width = filled.get(0).size();
    boolean narrow =
        rows.size() > NARROW
            && width <= NARROW
            && filled.stream().allMatch(row -> row.size() == width);
    for (List<String> row : filled) {
      String kind =
          row.stream()
              .filter(cell -> row.size() > 1 && kind(cell).isPresent())
              .reduce("", (a, b) -> b);
      List<String> words =
          row.stream().filter(cell -> !cell.equals(kind) && WORD.matcher(cell).find()).toList();
      boolean table = narrow || words.size() < row.size() - (kind.isEmpty() ? 0 : 1);
      words.stream().limit(table ? 1 : words.size()).forEach(word -> add(word, kind));
    }
  }

  private static int column(List<String> header, Pattern title) {
    return IntStream.range(0, header.size())
        .filter(i -> title.matcher(header.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  private static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }
}
