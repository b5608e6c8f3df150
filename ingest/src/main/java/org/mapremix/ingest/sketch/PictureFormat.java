package org.mapremix.ingest.sketch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;

/** The kinds of picture that are read, known by their first bytes. */
enum PictureFormat {
  PNG("\\x89PNG"),
  JPEG("\\xFF\\xD8\\xFF"),
  TIFF("II[*+]\\x00|MM\\x00[*+]"),
  BMP("BM.{12}[\\x0C-\\x7C]\\x00\\x00\\x00"),
  GIF("GIF8[79]a"),
  PGM("(\\xEF\\xBB\\xBF)?P[2356][\\s#]");

  private static final int SIGNATURE_BYTES = 32;

  private final Pattern signature;

  PictureFormat(String signature) {
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
  }

  static Optional<PictureFormat> of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
      return Arrays.stream(values())
          .filter(format -> format.signature.matcher(start).lookingAt())
          .findFirst();
    } catch (IOException e) {
      throw BadInputException.of(file, "cannot be read: " + e.getMessage(), e);
    }
  }
}
