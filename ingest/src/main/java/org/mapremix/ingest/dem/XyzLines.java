package org.mapremix.ingest.dem;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/**
 * Steps through the lines of a table of points. Fields are set apart by semicolons, tabs or spaces,
 * and then may have decimal commas; or else by commas.
 */
final class XyzLines implements Closeable {
  static final int LEAST_FIELDS = 3;

  /** Characters; a longer line is cut into several, which then fail as points. */
  private static final int LONGEST = 1000;

  private static final char END_OF_DOS_FILE = 0x1a;

  private final Reader text;
  private final char[] buffer = new char[1 << 14];
  private final char[] line = new char[LONGEST];
  private final List<String> fields = new ArrayList<>();
  private int at;
  private int filled;
  private int length;

  XyzLines(Reader text) {
    this.text = text;
  }

  /** Moves to the next line that is neither empty nor a comment; false at the end. */
  boolean next() throws IOException {
    fields.clear();
    while (fields.isEmpty() && readLine()) {
      if (line[0] != '#') {
        split();
      }
    }
    return !fields.isEmpty();
  }

  List<String> fields() {
    return fields;
  }

  /** Whether the line has the fields of a point, and starts with two numbers. */
  boolean isPoint() {
    return fields.size() >= LEAST_FIELDS && Double.isFinite(number(0) + number(1));
  }

  /** NaN for a field that is not a number. */
  double number(int field) {
    try {
      return NumberInput.parseDouble(fields.get(field).replace(',', '.'), true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Headings may hold spaces, so those set fields apart only where nothing else does. */
  private void split() {
    if (splitAt(';') < LEAST_FIELDS
        && splitAt('\t') < LEAST_FIELDS
        && (splitAt(' ') < LEAST_FIELDS || hasCommaBesideWords())) {
      splitAt(',');
    }
  }

  /** Returns the number of fields. Only commas and semicolons leave empty ones between them. */
  private int splitAt(char separator) {
    fields.clear();
    boolean blank = Character.isWhitespace(separator);
    int start = 0;
    for (int i = 0; i <= length; i++) {
      if (i == length || line[i] == separator || (separator == ' ' && line[i] == '\t')) {
        String field = new String(line, start, i - start).replace("\"", "").strip();
        boolean trailing = i == length && fields.size() != LEAST_FIELDS - 1;
        if (!field.isEmpty() || !(blank || trailing)) {
          fields.add(field);
        }
        start = i + 1;
      }
    }
    return fields.size();
  }

  /** Whether any comma cannot be a decimal one. */
  private boolean hasCommaBesideWords() {
    for (int i = 0; i < length; i++) {
      if (line[i] == ',' && (i + 1 == length || !Character.isDigit(line[i + 1]))) {
        return true;
      }
    }
    return false;
  }

  private boolean readLine() throws IOException {
    length = 0;
    while (length < LONGEST && (at < filled || refill())) {
      char c = buffer[at++];
      if (c != '\n' && c != '\r' && c != END_OF_DOS_FILE) {
        line[length++] = c;
      } else if (length > 0) {
        break;
      }
    }
    return length > 0;
  }

  private boolean refill() throws IOException {
    at = 0;
    filled = text.read(buffer);
    return filled > 0;
  }
}
