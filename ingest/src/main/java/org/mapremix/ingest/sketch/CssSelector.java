package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A selector of tags, ids and classes, with descendants and children.
 *
 * @param steps from the outermost element to the one that is selected
 */
record CssSelector(List<Step> steps) {
  private static final int LONGEST = 300;
  private static final Pattern NAME = Pattern.compile("\\*|[#.]?[\\p{L}\\p{N}_-]+");

  /**
   * @param names all that one element must be called: a tag, {@code #id}, {@code .class}, {@code *}
   * @param child whether it must lie directly in the element of the step before
   */
  record Step(List<String> names, boolean child) {}

  /** Empty for any other kind of selector. */
  static Optional<CssSelector> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>();
    boolean child = false;
    for (String word : text.replace(":root", "svg").replace(">", " > ").strip().split("\\s+", -1)) {
      if (!word.equals(">")) {
        List<String> names = NAME.matcher(word).results().map(MatchResult::group).toList();
        if (word.isEmpty() || !String.join("", names).equals(word)) {
          return Optional.empty();
        }
        steps.add(new Step(names, child));
      }
      child = word.equals(">");
    }
    return child ? Optional.empty() : Optional.of(new CssSelector(steps));
  }

  /** A name that each selected element has. */
  String key() {
    List<String> names = steps.get(steps.size() - 1).names;
    return names.get(names.size() - 1);
  }

  /** Ids outweigh classes, and classes outweigh tags. */
  int specificity() {
    return steps.stream()
        .flatMap(step -> step.names.stream())
        .mapToInt(
            name ->
                switch (name.charAt(0)) {
                  case '#' -> LONGEST * LONGEST;
                  case '.' -> LONGEST;
                  case '*' -> 0;
                  default -> 1;
                })
        .sum();
  }

  /** {@code path} holds the names of each element, from the root to the one in question. */
  boolean selects(List<Set<String>> path) {
    boolean[] reached = new boolean[path.size()];
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      boolean parent = i == 0;
      boolean ancestor = i == 0;
      for (int depth = 0; depth < path.size(); depth++) {
        boolean here = reached[depth];
        reached[depth] =
            (step.child ? parent : ancestor) && path.get(depth).containsAll(step.names);
        parent = here;
        ancestor |= here;
      }
    }
    return reached[path.size() - 1];
  }
}
