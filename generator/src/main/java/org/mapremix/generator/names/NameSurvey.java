package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;

/**
 * Learns a {@link NameModel}. A name is one proper word among generic ones, such as "Lake" or "de
 * la", which are told by how often they come back. Proper words teach the letters, and the rest the
 * forms.
 */
final class NameSurvey {
  /** An elided article, as in "d'Arcalís", is no part of the word after it. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?!\\p{L}['’]\\p{Lu})\\p{L}[\\p{L}\\p{M}]*+(?:['’\\u200c\\u200d][\\p{L}\\p{M}]++)*+");

  /** What may stand between the words of a form. */
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{M} '’.·-]*");

  private static final Pattern FORM = Pattern.compile("([^*]*)\\*([\\p{L}\\p{M}]*)([^*]*)");

  /** A word is generic if it is in this many names of a kind, and in this share of them. */
  private static final int GENERIC = 3;

  private static final double GENERIC_SHARE = 0.005;

  private static final int LONGEST_ENDING = 4;

  private final Map<String, Integer> uses = new HashMap<>();
  private final List<Form> forms = new ArrayList<>();
  private final Set<String> words = new TreeSet<>();
  private final double generic;
  private boolean told;

  private NameSurvey(List<String> names) {
    generic = Math.max(GENERIC, GENERIC_SHARE * names.size());
    names.stream()
        .flatMap(name -> wordsOf(name).stream().map(NameSurvey::lower).distinct())
        .forEach(word -> uses.merge(word, 1, Integer::sum));
    names.forEach(this::add);
  }

  static Optional<NameModel> of(Map<PlaceKind, List<String>> names, List<String> attribution) {
    Map<PlaceKind, NameModel.Sound> kinds = new EnumMap<>(PlaceKind.class);
    Set<Integer> real = new HashSet<>();
    Scripts scripts = new Scripts(names.values().stream().flatMap(List::stream).toList());
    names.forEach(
        (kind, given) -> {
          List<String> tidy = given.stream().map(Place::tidy).toList();
          kinds.put(
              kind,
              new NameSurvey(
                      tidy.stream()
                          .flatMap(name -> scripts.inOne(name).stream())
                          .distinct()
                          .toList())
                  .sound());
          for (String name : tidy) {
            real.add(Spelling.fingerprint(name));
            wordsOf(name).forEach(word -> real.add(Spelling.fingerprint(word.group())));
          }
        });
    return kinds.values().stream().allMatch(sound -> sound.words() == 0)
        ? Optional.empty()
        : Optional.of(new NameModel(NameModel.FORMAT, attribution, kinds, List.copyOf(real)));
  }

  /** The words of a name, folded. */
  static Stream<String> foldedWords(String name) {
    return wordsOf(name).stream().map(word -> Spelling.fold(word.group()));
  }

  private static List<MatchResult> wordsOf(String name) {
    return WORD.matcher(name).results().toList();
  }

  private static String lower(MatchResult word) {
    // Turkish İ has no lower case of one letter.
    return word.group().replace('İ', 'i').toLowerCase(Locale.ROOT);
  }

  private void add(String name) {
    Matcher given = FORM.matcher(name);
    if (given.matches()) {
      forms.add(
          new Form(
              given.group(1),
              Form.Opening.ANY,
              given.group(2).toLowerCase(Locale.ROOT),
              given.group(3)));
      told = true;
      return;
    }
    List<MatchResult> all = wordsOf(name);
    List<MatchResult> proper =
        all.stream().filter(word -> all.size() == 1 || !isGeneric(word, name)).toList();
    List<MatchResult> usable = proper.stream().filter(word -> teaches(word, all.size())).toList();
    usable.forEach(word -> words.add(lower(word)));
    if (proper.size() == 1 && usable.size() == 1 && PLAIN.matcher(name).matches()) {
      MatchResult word = usable.get(0);
      String letters = lower(word);
      forms.add(
          new Form(
              name.substring(0, word.start()),
              word.start() == 0 ? Form.Opening.ANY : Form.Opening.of(letters),
              Spelling.last(letters, Math.min(LONGEST_ENDING, Spelling.length(letters) / 2)),
              name.substring(word.end())));
    }
  }

  /** A word in lower case among capitals, as "an" in "Lauf an der Pegnitz", is a particle. */
  private boolean isGeneric(MatchResult word, String name) {
    return uses.get(lower(word)) >= generic
        || (Character.isLowerCase(word.group().codePointAt(0))
            && name.codePoints().anyMatch(Character::isUpperCase));
  }

  /** Two letters among other words are an abbreviation, as "St". */
  private static boolean teaches(MatchResult word, int wordsInName) {
    int length = Spelling.length(word.group());
    return length >= (wordsInName == 1 ? 2 : 3) && length <= NameModel.LONGEST_WORD;
  }

  private NameModel.Sound sound() {
    SortedMap<String, Integer> grams = new TreeMap<>();
    words.forEach(word -> LetterChain.count(word, grams));
    forms.sort(
        Comparator.comparing(Form::ending)
            .thenComparing(Form::before)
            .thenComparing(Form::after)
            .thenComparing(Form::opening));
    return new NameModel.Sound(
        forms,
        told,
        grams,
        words.size(),
        quantile(Spelling::length, 0.05),
        quantile(Spelling::length, 0.95),
        quantile(Spelling::cluster, 0.9));
  }

  private int quantile(ToIntFunction<String> measure, double share) {
    return words.stream()
        .mapToInt(measure)
        .sorted()
        .skip((long) (share * words.size()))
        .findFirst()
        .orElse(0);
  }
}
