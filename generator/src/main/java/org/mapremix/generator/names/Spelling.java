package org.mapremix.generator.names;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Facts about the letters of a word. Lengths are in code points. */
final class Spelling {
  /** Latin, Greek and Cyrillic, without accents. */
  private static final String VOWELS = "aeiouyæøœıαεηιουωаеиоуыэюяіє";

  /** From this code point on, vowels are not told from consonants. */
  private static final int OTHER_SCRIPTS = 0x530;

  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

  private Spelling() {}

  /** In lower case and without accents: words that fold alike count as the same. */
  static String fold(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
        .replaceAll("");
  }

  static int fingerprint(String text) {
    CRC32 sum = new CRC32();
    sum.update(fold(text).getBytes(StandardCharsets.UTF_8));
    return (int) sum.getValue();
  }

  static int length(String word) {
    return word.codePointCount(0, word.length());
  }

  static String first(String word, int letters) {
    return word.substring(0, word.offsetByCodePoints(0, Math.min(letters, length(word))));
  }

  static String last(String word, int letters) {
    return word.substring(word.offsetByCodePoints(0, Math.max(0, length(word) - letters)));
  }

  static boolean opensWithVowel(String word) {
    return VOWELS.indexOf(fold(word).codePointAt(0)) >= 0;
  }

  /** The most consonants in a row. */
  static int cluster(String word) {
    int longest = 0;
    int run = 0;
    for (int letter : fold(word).codePoints().toArray()) {
      run = letter < OTHER_SCRIPTS && VOWELS.indexOf(letter) < 0 ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  static String capitalised(String word) {
    int first = word.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + word.substring(Character.charCount(first));
  }
}
