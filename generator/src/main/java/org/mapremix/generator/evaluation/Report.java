package org.mapremix.generator.evaluation;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Figures of generated land beside those of real land and of noise, as a table or as JSON. */
public final class Report {
  private static final int FORMAT = 1;
  private static final MathContext SHOWN = new MathContext(3);
  private static final MathContext STORED = new MathContext(6);
  private static final String LABEL = "%-50s";
  private static final String VALUE = "%12s";

  private record Row(String section, String label, Map<Source, Double> values) {}

  private final double cell;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Set<Source> sources = EnumSet.noneOf(Source.class);
  private final Map<String, CopySearch.Match> samples = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Report(double cell) {
    this.cell = cell;
  }

  /** Leaves out the figures that have no value. */
  void add(Source source, List<Figure> figures) {
    for (Figure figure : figures) {
      Row row =
          rows.computeIfAbsent(
              figure.key(),
              key -> new Row(figure.section(), figure.label(), new EnumMap<>(Source.class)));
      if (Double.isFinite(figure.value())) {
        sources.add(source);
        row.values.put(source, figure.value());
      }
    }
  }

  void addSample(String name, CopySearch.Match match) {
    samples.put(name, match);
  }

  void note(String text) {
    notes.add(text);
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros().toPlainString();
  }

  public String table() {
    List<String> lines = new ArrayList<>();
    lines.add(line("cells of " + number(cell) + " m", Source::heading));
    String section = "";
    for (Row row : rows.values()) {
      if (row.values.isEmpty()) {
        continue;
      }
      if (!row.section.equals(section)) {
        section = row.section;
        lines.add(section);
      }
      lines.add(
          line(
              "  " + row.label,
              source -> row.values.containsKey(source) ? shown(row.values.get(source)) : "-"));
    }
    if (!samples.isEmpty()) {
      lines.add(
          "each sample's correlation with its nearest real crop, and with that crop's detail");
    }
    samples.forEach(
        (name, match) ->
            lines.add(
                "  %-20s%8s%8s".formatted(name, shown(match.heights()), shown(match.detail()))));
    notes.forEach(note -> lines.add("note: " + note));
    return String.join(System.lineSeparator(), lines);
  }

  /** One object, whose {@code figures} holds each figure's values by source. */
  public String json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("cell", cell);
    ObjectNode figures = json.putObject("figures");
    rows.forEach(
        (key, row) ->
            row.values.forEach(
                (source, value) ->
                    figures.withObjectProperty(key).put(source.key(), stored(value))));
    samples.forEach(
        (name, match) ->
            json.withArrayProperty("samples")
                .addObject()
                .put("name", name)
                .put("nearest", stored(match.heights()))
                .put("nearestDetail", stored(match.detail())));
    notes.forEach(json.putArray("notes")::add);
    return json.toString();
  }

  private static double stored(double value) {
    return BigDecimal.valueOf(value).round(STORED).doubleValue();
  }

  private static String shown(double value) {
    return number(Math.round(value * 10_000) / 10_000.0);
  }

  private String line(String label, Function<Source, String> cells) {
    return sources.stream()
        .map(source -> VALUE.formatted(cells.apply(source)))
        .collect(Collectors.joining("", LABEL.formatted(label), ""));
  }
}
