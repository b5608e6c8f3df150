package org.mapremix.ingest.names;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;

/** The text of a small file, in whichever encoding an editor or a spreadsheet saved it. */
final class ListText {
  private static final int MOST_BYTES = 2 << 20;

  private ListText() {}

  static String read(Path file) {
    BadInputException.requireFile(file);
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw BadInputException.of(file, "cannot be read", e);
    }
    if (bytes.length > MOST_BYTES) {
      throw BadInputException.of(
          file, "a list of names may have " + (MOST_BYTES >> 20) + " MB at most");
    }
    Optional<String> unicode = decode(bytes, unicodeOf(bytes));
    String text =
        unicode
            .orElseGet(() -> new String(bytes, Charset.forName("windows-1252")))
            .replace("\ufeff", "");
    if (text.startsWith("%PDF")
        || text.startsWith("{\\rtf")
        || text.stripLeading().startsWith("<")
        || text.chars().anyMatch(letter -> letter < '\t')) {
      throw BadInputException.of(file, "is not plain text; save the names as text or CSV");
    }
    // Western text has few accents. The old encodings of other scripts cannot be told apart.
    if (unicode.isEmpty()
        && text.chars().filter(letter -> letter > 127).count()
            > text.chars().filter(letter -> letter <= 127 && Character.isLetter(letter)).count()
                / 2) {
      throw BadInputException.of(file, "its encoding is unknown; save it as UTF-8");
    }
    return text;
  }

  /** With no byte order mark, UTF-16 shows by the zero bytes of its line ends and Latin letters. */
  private static Charset unicodeOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    int balance =
        IntStream.range(0, bytes.length).filter(i -> bytes[i] == 0).map(i -> i % 2 * 2 - 1).sum();
    return balance == 0
        ? StandardCharsets.UTF_8
        : balance > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException other) {
      return Optional.empty();
    }
  }
}
