package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Applies an SVG's style sheets. JSVG would drop every rule but those for one tag, id or class, and
 * let a value that it does not know override the fallback before it.
 */
final class SvgStyles {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)");
  private static final Pattern IMPORTANT = Pattern.compile("!\\s*important$");

  private record Declaration(String property, String value, boolean important) {}

  private record Rule(CssSelector selector, int specificity, int number, List<Declaration> body) {}

  private final CssValues values;
  private final LongConsumer effort;
  private final Map<String, List<Rule>> byKey = new HashMap<>();
  private int rules;

  /**
   * @param effort is told of the steps that matching takes, and may throw to end it
   */
  SvgStyles(CssValues values, LongConsumer effort) {
    this.values = values;
    this.effort = effort;
  }

  /** Rules under {@code @media} and the like are left out. */
  void addSheet(String text) {
    String sheet = COMMENT.matcher(text).replaceAll("");
    int depth = 0;
    int start = 0;
    int body = 0;
    for (int i = 0; i < sheet.length(); i++) {
      char next = sheet.charAt(i);
      if (next == '{' && depth++ == 0) {
        body = i;
      } else if (next == '}' && depth > 0 && --depth == 0) {
        addRule(sheet.substring(start, body).strip(), sheet.substring(body + 1, i));
        start = i + 1;
      } else if (next == ';' && depth == 0) {
        start = i + 1;
      }
    }
  }

  private void addRule(String selectors, String body) {
    if (selectors.startsWith("@")) {
      return;
    }
    List<Declaration> declarations = declarations(body);
    for (String text : CssValues.split(selectors, ',')) {
      CssSelector.parse(text)
          .ifPresent(
              selector ->
                  byKey
                      .computeIfAbsent(selector.key(), key -> new ArrayList<>())
                      .add(new Rule(selector, selector.specificity(), rules++, declarations)));
    }
  }

  /**
   * The {@code style} attribute that says all about an element.
   *
   * @param path see {@link CssSelector#selects}
   * @param own the attribute that it has
   */
  String styleOf(List<Set<String>> path, String own) {
    List<Rule> matching = new ArrayList<>();
    for (String name : path.get(path.size() - 1)) {
      for (Rule rule : byKey.getOrDefault(name, List.of())) {
        effort.accept((long) rule.selector.steps().size() * path.size() + rule.body.size());
        if (rule.selector.selects(path)) {
          matching.add(rule);
        }
      }
    }
    matching.sort(Comparator.comparingInt(Rule::specificity).thenComparingInt(Rule::number));
    List<Declaration> all = new ArrayList<>();
    matching.forEach(rule -> all.addAll(rule.body));
    all.addAll(declarations(COMMENT.matcher(own).replaceAll("")));
    all.sort(Comparator.comparing(Declaration::important));
    all.stream()
        .filter(declaration -> declaration.property.startsWith("--"))
        .forEach(variable -> values.define(variable.property, variable.value));
    Map<String, String> style = new LinkedHashMap<>();
    for (Declaration declaration : all) {
      if (!declaration.property.startsWith("--")) {
        values.plain(declaration.value).ifPresent(value -> style.put(declaration.property, value));
      }
    }
    style.forEach((property, value) -> effort.accept(property.length() + value.length()));
    return style.entrySet().stream()
        .map(entry -> entry.getKey() + ":" + entry.getValue())
        .collect(Collectors.joining(";"));
  }

  private static List<Declaration> declarations(String text) {
    List<Declaration> declarations = new ArrayList<>();
    for (String part : CssValues.split(text, ';')) {
      int colon = part.indexOf(':');
      if (colon > 0) {
        String stated = part.substring(colon + 1).strip();
        String value = IMPORTANT.matcher(stated).replaceFirst("").strip();
        declarations.add(
            new Declaration(part.substring(0, colon).strip(), value, !value.equals(stated)));
      }
    }
    return declarations;
  }
}
