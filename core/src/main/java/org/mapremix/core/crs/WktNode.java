package org.mapremix.core.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;

/** One {@code KEYWORD[values, children]} of well-known text. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final int MAX_DEPTH = 16;
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*+)\"|(\\w++)\\s*+\\[|(\\])|([^\\s,\\[\\]\"]++)");

  /** A nameless root whose children are the text's top-level nodes. */
  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>(List.of(named("")));
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      if (token.group(2) != null) {
        WktNode child = named(token.group(2).toUpperCase(Locale.ROOT));
        open.element().children.add(child);
        open.push(child);
      } else if (token.group(3) != null) {
        open.pop();
      } else {
        open.element().values.add(token.group(1) != null ? token.group(1) : token.group(4));
      }
      if (open.isEmpty() || open.size() > MAX_DEPTH) {
        throw damaged();
      }
    }
    if (open.size() != 1) {
      throw damaged();
    }
    return open.pop();
  }

  Optional<WktNode> child(String... keywords) {
    return children.stream().filter(node -> List.of(keywords).contains(node.keyword)).findFirst();
  }

  /** The first node at any depth, outer ones first. */
  Optional<WktNode> find(String... keywords) {
    return child(keywords)
        .or(() -> children.stream().flatMap(node -> node.find(keywords).stream()).findFirst());
  }

  /** The first value, in lower case and with letters and digits only. */
  String name() {
    return values.isEmpty()
        ? ""
        : values.get(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  double number(int index) {
    try {
      return Double.parseDouble(index < values.size() ? values.get(index) : "");
    } catch (NumberFormatException e) {
      throw damaged();
    }
  }

  private static WktNode named(String keyword) {
    return new WktNode(keyword, new ArrayList<>(), new ArrayList<>());
  }

  private static BadInputException damaged() {
    return new BadInputException("the coordinate system's well-known text is damaged");
  }
}
