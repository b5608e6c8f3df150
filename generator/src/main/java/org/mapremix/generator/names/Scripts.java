package org.mapremix.generator.names;

import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scripts that a list of names is written in. OSM often gives a name in two, side by side. */
final class Scripts {
  /** A script that has less than this share of the commonest one's names is not learned. */
  private static final double RARE = 0.1;

  private final Map<UnicodeScript, Integer> words = new EnumMap<>(UnicodeScript.class);
  private final Map<UnicodeScript, Integer> names = new EnumMap<>(UnicodeScript.class);

  Scripts(List<String> all) {
    all.stream()
        .flatMap(Scripts::scriptsOf)
        .forEach(script -> words.merge(script, 1, Integer::sum));
    all.forEach(name -> main(name).ifPresent(script -> names.merge(script, 1, Integer::sum)));
  }

  /** The name's words in its commonest script; empty if that is rare. A form stays as it is. */
  Optional<String> inOne(String name) {
    if (name.contains("*")) {
      return Optional.of(name);
    }
    return main(name)
        .filter(script -> names.getOrDefault(script, 0) >= RARE * Collections.max(names.values()))
        .map(
            script ->
                Arrays.stream(name.split(" ", -1))
                    .filter(word -> scriptsOf(word).allMatch(script::equals))
                    .collect(Collectors.joining(" ")));
  }

  private Optional<UnicodeScript> main(String name) {
    return scriptsOf(name).max(Comparator.comparingInt(script -> words.getOrDefault(script, 0)));
  }

  /** That of each word's first letter. Japanese mixes three, which count as one. */
  private static Stream<UnicodeScript> scriptsOf(String name) {
    return Arrays.stream(name.split(" ", -1))
        .flatMap(
            word ->
                word.codePoints().filter(Character::isLetter).limit(1).mapToObj(UnicodeScript::of))
        .map(
            script ->
                script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA
                    ? UnicodeScript.HAN
                    : script)
        .filter(script -> script != UnicodeScript.COMMON);
  }
}
