package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * A character n-gram model with Witten–Bell smoothing. It writes a word from its end to its
 * beginning, since the ending is what tells a village from a river and what an article agrees with.
 */
final class LetterChain {
  /** Letters in a run that is counted: one, and those after it. */
  static final int ORDER = 5;

  /** Stands before and after a word. */
  private static final String EDGE = " ";

  /** The letters that were seen before some others. */
  private static final class Choice {
    private final Map<String, Double> weights = new TreeMap<>();
    private double total;

    String draw(SplittableRandom random) {
      double left = random.nextDouble() * total;
      for (Map.Entry<String, Double> letter : weights.entrySet()) {
        left -= letter.getValue();
        if (left <= 0) {
          return letter.getKey();
        }
      }
      return EDGE;
    }
  }

  private record Source(SortedMap<String, Integer> grams, double weight) {}

  private final List<Source> sources = new ArrayList<>();
  private final Map<String, Choice> choices = new HashMap<>();

  /** A run is keyed with its first letter last, so that those of one context sort together. */
  static void count(String word, Map<String, Integer> grams) {
    int[] letters = (EDGE + word + EDGE.repeat(ORDER - 1)).codePoints().toArray();
    for (int i = 0; i + ORDER <= letters.length; i++) {
      grams.merge(
          new String(letters, i + 1, ORDER - 1) + Character.toString(letters[i]), 1, Integer::sum);
    }
  }

  /** Before the first word is written. */
  void add(SortedMap<String, Integer> grams, double weight) {
    sources.add(new Source(grams, weight));
  }

  /**
   * A word with this ending, in which each new letter was seen before the {@code context} letters
   * that follow it. Empty at a dead end, or past {@code longest} letters.
   */
  Optional<String> word(String ending, int context, int longest, SplittableRandom random) {
    String word = ending;
    for (int length = Spelling.length(ending); length <= longest; length++) {
      Choice choice = before(word + EDGE.repeat(ORDER - 1), context, random);
      if (choice.total == 0) {
        return Optional.empty();
      }
      String letter = choice.draw(random);
      if (letter.equals(EDGE)) {
        return word.length() > ending.length() ? Optional.of(word) : Optional.empty();
      }
      word = letter + word;
    }
    return Optional.empty();
  }

  /**
   * The longer context gives way to the shorter the more often, the more letters it was seen with.
   */
  private Choice before(String rest, int context, SplittableRandom random) {
    Choice longer = choices.computeIfAbsent(Spelling.first(rest, context + 1), this::gather);
    return random.nextDouble() * (longer.total + longer.weights.size()) < longer.total
        ? longer
        : choices.computeIfAbsent(Spelling.first(rest, context), this::gather);
  }

  private Choice gather(String context) {
    Choice choice = new Choice();
    for (Source source : sources) {
      source
          .grams()
          .subMap(context, context + Character.MAX_VALUE)
          .forEach(
              (gram, count) -> {
                choice.weights.merge(Spelling.last(gram, 1), source.weight() * count, Double::sum);
                choice.total += source.weight() * count;
              });
    }
    return choice;
  }
}
