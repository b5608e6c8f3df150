package org.mapremix.ingest.dem;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;

/** Steps through the words of a text, and reads them as numbers with a point or a comma. */
final class Words implements Closeable {
  private static final int LONGEST = 400;
  private static final char END_OF_DOS_FILE = 0x1a;

  private final Reader text;
  private final char[] buffer = new char[1 << 14];
  private final char[] word = new char[LONGEST];
  private int at;
  private int filled;
  private int length;

  Words(Reader text) {
    this.text = text;
  }

  /** Moves to the next word; false at the end. A word too long to be a number is cut short. */
  boolean next() throws IOException {
    length = 0;
    while (length < LONGEST && (at < filled || refill())) {
      char c = buffer[at++];
      if (!Character.isWhitespace(c) && c != END_OF_DOS_FILE) {
        word[length++] = c == ',' ? '.' : c;
      } else if (length > 0) {
        break;
      }
    }
    return length > 0;
  }

  /** The word in lower case; empty at the end of the text. */
  String word() {
    return new String(word, 0, length).toLowerCase(Locale.ROOT);
  }

  /**
   * The word as a number. The ways that programs spell "no value" give NaN.
   *
   * @throws NumberFormatException for any other word
   */
  double number() {
    try {
      return NumberInput.parseDouble(word, 0, length, true);
    } catch (NumberFormatException e) {
      if (meansNoValue(word())) {
        return Double.NaN;
      }
      throw e;
    }
  }

  static boolean meansNoValue(String word) {
    return word.isEmpty() || word.matches("(?i)[-+]?(nan|na|null|inf|\\*|1\\.#(inf|ind|qnan))");
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private boolean refill() throws IOException {
    at = 0;
    filled = text.read(buffer);
    return filled > 0;
  }
}
