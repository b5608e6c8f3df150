package org.mapremix.generator.names;

import java.util.Objects;
import org.mapremix.core.Internal;

/**
 * The shape of a name round its one invented word, as "Pic de la …osa".
 *
 * @param ending the last letters of the word; empty if any will do
 * @param opening how the word must begin, so that "de" and "d'" stay right
 */
@Internal
public record Form(String before, Opening opening, String ending, String after) {
  /** A word and nothing else. */
  static final Form ANY = new Form("", Opening.ANY, "", "");

  /** The first letter of a word. */
  public enum Opening {
    ANY,
    VOWEL,
    CONSONANT;

    static Opening of(String word) {
      return Spelling.opensWithVowel(word) ? VOWEL : CONSONANT;
    }
  }

  public Form {
    Objects.requireNonNull(before);
    Objects.requireNonNull(opening);
    Objects.requireNonNull(ending);
    Objects.requireNonNull(after);
  }

  boolean bare() {
    return before.isEmpty() && after.isEmpty();
  }

  boolean suits(String word) {
    return opening == Opening.ANY || opening == Opening.of(word);
  }

  String around(String word) {
    return before + Spelling.capitalised(word) + after;
  }
}
