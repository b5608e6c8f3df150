package org.mapremix.ingest.formats;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.mapremix.core.Internal;
import org.mapremix.ingest.packed.PackedFile;

/**
 * How a file begins once it is unpacked.
 *
 * @param bytes one character for each byte
 * @param text decoded, without leading white space
 */
@Internal
public record FileStart(String bytes, String text) {
  /** Characters; enough to get past the licence comment that many XML files open with. */
  private static final int TEXT_LENGTH = 1 << 14;

  private static final Pattern XML_PART =
      Pattern.compile(
          "\\G\\s*(?:<\\?.*?\\?>|<!--.*?-->|<(?:!DOCTYPE\\s+)?(?:\\w+:)?(\\w+))", Pattern.DOTALL);

  public static FileStart of(PackedFile file) throws IOException {
    try (Reader text = file.openText()) {
      char[] start = new char[TEXT_LENGTH];
      return new FileStart(
          new String(file.start(), StandardCharsets.ISO_8859_1),
          new String(start, 0, IOUtils.read(text, start)).stripLeading());
    }
  }

  /** The name of the root element, without its prefix; empty if this is not XML. */
  public String xmlRoot() {
    Matcher part = XML_PART.matcher(text);
    while (part.find()) {
      if (part.group(1) != null) {
        return part.group(1);
      }
    }
    return "";
  }
}
