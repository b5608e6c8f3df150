package org.mapremix.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.mapremix.core.Decimals;

/** The named values of a form, a JSON object or a query. A blank one counts as absent. */
final class Fields {
  private static final int LONGEST_TEXT = 200;

  private final Map<String, List<String>> values;

  Fields(Map<String, List<String>> values) {
    this.values = values;
  }

  /** The request's body, which must be a JSON object of plain values and lists of them. */
  static Fields ofJson(Context context, Collection<String> known) throws IOException {
    Form.requireLength(context, Limits.JSON_BYTES);
    byte[] body = context.bodyInputStream().readNBytes(Limits.JSON_BYTES + 1);
    if (body.length > Limits.JSON_BYTES) {
      throw Form.tooLarge(Limits.JSON_BYTES);
    }
    Map<String, List<String>> values = new HashMap<>();
    parse(body).forEachEntry((name, value) -> values.put(name, texts(name, value)));
    requireKnown(values.keySet(), known);
    return new Fields(values);
  }

  /** A misspelt option would otherwise be ignored without a word. */
  static void requireKnown(Collection<String> names, Collection<String> known) {
    for (String name : names) {
      if (!known.contains(name)) {
        throw Problem.invalid(
            "there is no field named " + name + "; the fields are " + String.join(", ", known));
      }
    }
  }

  List<String> texts(String name) {
    List<String> texts =
        values.getOrDefault(name, List.of()).stream()
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .toList();
    for (String text : texts) {
      if (text.length() > LONGEST_TEXT || text.chars().anyMatch(Character::isISOControl)) {
        throw Problem.invalid(
            name + " must be one line of at most " + LONGEST_TEXT + " characters");
      }
    }
    return texts;
  }

  /** Values given one by one or joined with commas. */
  List<String> words(String name) {
    return texts(name).stream().flatMap(Pattern.compile("\\s*,\\s*")::splitAsStream).toList();
  }

  Optional<String> text(String name) {
    List<String> texts = texts(name);
    if (texts.size() > 1) {
      throw Problem.invalid(name + " is given more than once");
    }
    return texts.stream().findFirst();
  }

  Optional<Double> number(String name) {
    return parsed(name, "a number", text -> new BigDecimal(Decimals.withPoint(text)).doubleValue());
  }

  Optional<Long> whole(String name) {
    return parsed(name, "a whole number of at most 18 digits", Long::valueOf);
  }

  Optional<Integer> whole(String name, int least, int most) {
    Optional<Long> value = whole(name);
    if (value.isPresent() && (value.get() < least || value.get() > most)) {
      throw Problem.invalid(
          name + " must be from " + least + " to " + most + ", not " + value.get());
    }
    return value.map(Long::intValue);
  }

  Optional<String> oneOf(String name, String... choices) {
    Optional<String> value = text(name).map(text -> text.toLowerCase(Locale.ROOT));
    if (value.isPresent() && !List.of(choices).contains(value.get())) {
      throw Problem.invalid(
          name + " must be " + String.join(" or ", choices) + ", not " + value.get());
    }
    return value;
  }

  boolean flag(String name) {
    return oneOf(name, "true", "false", "1", "0").filter(Set.of("true", "1")::contains).isPresent();
  }

  private <T> Optional<T> parsed(String name, String expected, Function<String, T> parser) {
    try {
      return text(name).map(parser);
    } catch (NumberFormatException e) {
      throw Problem.invalid(name + " must be " + expected + ", not " + text(name).orElse(""));
    }
  }

  private static JsonNode parse(byte[] body) {
    try {
      JsonNode json = Json.MAPPER.readTree(body);
      if (!json.isObject()) {
        throw new Problem(HttpStatus.BAD_REQUEST, "the body must be a JSON object");
      }
      return json;
    } catch (IOException e) {
      String cause =
          e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
      throw new Problem(HttpStatus.BAD_REQUEST, "the body is not JSON: " + cause);
    }
  }

  private static List<String> texts(String name, JsonNode value) {
    List<JsonNode> items = value.isArray() ? value.valueStream().toList() : List.of(value);
    if (items.stream().anyMatch(JsonNode::isContainerNode)) {
      throw Problem.invalid(name + " must be a plain value or a list of them");
    }
    return items.stream().filter(item -> !item.isNull()).map(JsonNode::asText).toList();
  }
}
