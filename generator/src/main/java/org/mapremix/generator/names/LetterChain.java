package org.mapremix.generator.names;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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

  private final Map<String, Choice> choices = new HashMap<>();

  static void count(String word, Map<String, Integer> grams) {
    int[] letters = (EDGE + word + EDGE.repeat(ORDER - 1)).codePoints().toArray();
    for (int i = 0; i + ORDER <= letters.length; i++) {
      grams.merge(new String(letters, i, ORDER), 1, Integer::sum);
    }
  }

  void add(Map<String, Integer> grams, double weight) {
    grams.forEach(
        (gram, count) -> {
          String letter = Spelling.first(gram, 1);
          String after = gram.substring(letter.length());
          for (int context = 0; context < ORDER; context++) {
            Choice choice =
                choices.computeIfAbsent(Spelling.first(after, context), key -> new Choice());
            choice.weights.merge(letter, weight * count, Double::sum);
            choice.total += weight * count;
          }
        });
  }

  /**
   * A word with this ending, in which each new letter was seen before the {@code context} letters
   * that follow it. Empty at a dead end, or past {@code longest} letters.
   */
  Optional<String> word(String ending, int context, int longest, SplittableRandom random) {
    String word = ending;
    for (int length = Spelling.length(ending); length <= longest; length++) {
      Choice choice = before(word + EDGE.repeat(ORDER - 1), context, random);
      if (choice == null) {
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

  /** A context that was seen seldom, or before many letters, often gives way to a shorter one. */
  private Choice before(String rest, int leastContext, SplittableRandom random) {
    for (int context = ORDER - 1; context > leastContext; context--) {
      Choice choice = choices.get(Spelling.first(rest, context));
      if (choice != null
          && random.nextDouble() * (choice.total + choice.weights.size()) < choice.total) {
        return choice;
      }
    }
    return choices.get(Spelling.first(rest, leastContext));
  }
}
