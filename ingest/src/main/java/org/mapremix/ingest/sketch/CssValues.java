package org.mapremix.ingest.sketch;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Restates the values of CSS that JSVG does not know, and would paint black. */
final class CssValues {
  private static final int LONGEST = 200;
  private static final int DEEPEST = 8;
  private static final Pattern FUNCTION = Pattern.compile("(?s)([a-z-]+)\\((.*)\\)");
  private static final Pattern HSL =
      Pattern.compile(
          "(-?N)(?:deg)?[\\s,]+(N)%?[\\s,]+(N)%?(?:[\\s,/]+(N%?))?"
              .replace("N", "(?:\\d+\\.?\\d*|\\.\\d+)"));

  private final Map<String, String> variables = new HashMap<>();

  /** Cuts a text at each mark that is outside brackets. */
  static List<String> split(String text, char mark) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == mark && depth <= 0) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  /** A variable holds from here on, whatever element it was set for. */
  void define(String variable, String value) {
    variables.put(variable, value);
  }

  /** Empty for a value to pass over, in favour of the one that a file gives older programs. */
  Optional<String> plain(String value) {
    return plain(value.strip(), DEEPEST);
  }

  private Optional<String> plain(String value, int depth) {
    Matcher function = FUNCTION.matcher(value);
    if (value.length() > LONGEST || !function.matches()) {
      return Optional.of(value);
    }
    List<String> arguments = split(function.group(2), ',');
    Optional<String> inner =
        switch (function.group(1)) {
          case "var" ->
              Optional.ofNullable(variables.get(arguments.get(0)))
                  .or(() -> arguments.stream().skip(1).findFirst());
          case "light-dark" -> Optional.of(arguments.get(0));
          case "hsl", "hsla" -> fromHsl(function.group(2).strip());
          case "color", "color-mix", "hwb", "lab", "lch", "oklab", "oklch" -> Optional.empty();
          default -> Optional.of(value);
        };
    return inner.flatMap(text -> text.equals(value) || depth == 0 ? inner : plain(text, depth - 1));
  }

  private static Optional<String> fromHsl(String arguments) {
    Matcher hsl = HSL.matcher(arguments);
    if (!hsl.matches()) {
      return Optional.empty();
    }
    float saturation = Math.min(1, Float.parseFloat(hsl.group(2)) / 100);
    float lightness = Math.min(1, Float.parseFloat(hsl.group(3)) / 100);
    float brightness = lightness + saturation * Math.min(lightness, 1 - lightness);
    Color colour =
        Color.getHSBColor(
            Float.parseFloat(hsl.group(1)) / 360,
            brightness == 0 ? 0 : 2 * (1 - lightness / brightness),
            brightness);
    String rgb = colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue();
    return Optional.of(
        hsl.group(4) == null ? "rgb(" + rgb + ")" : "rgba(" + rgb + "," + hsl.group(4) + ")");
  }
}
