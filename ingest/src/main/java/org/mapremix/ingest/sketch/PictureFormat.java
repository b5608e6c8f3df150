package org.mapremix.ingest.sketch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;

/** The kinds of picture that are read, known by their first bytes where they have a signature. */
@SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
enum PictureFormat {
  PNG("\\x89PNG"),
  JPEG("\\xFF\\xD8\\xFF"),
  TIFF("II[*+]\\x00|MM\\x00[*+]"),
  BMP("BM.{12}[\\x0C-\\x7C]\\x00\\x00\\x00"),
  GIF("GIF8[79]a"),
  PGM("(\\xEF\\xBB\\xBF)?P[2356][\\s#]"),
  WEBP("RIFF.{4}WEBP"),
  PSD("8BPS\\x00[\\x01\\x02]"),
  EXR("v/1\\x01"),
  RAW(RawHeights::recognises),
  /**
   * It has no signature, only a header whose fields take few values: with no palette, or with one.
   */
  TGA(
      ".(\\x00[\\x02\\x03\\x0A\\x0B]\\x00{4}.|\\x01[\\x01\\x09]\\x00\\x00..[\\x0F\\x10\\x18\\x20])"
          + ".{8}[\\x08\\x0F\\x10\\x18\\x20][\\x00-\\x3F]"),
  SVG(Svg::recognises);

  /** For messages. */
  static final String NAMES =
      "PNG, JPEG, TIFF, BMP, GIF, PGM, WebP, TGA, PSD, SVG, OpenEXR, .r16, .r32 or .raw";

  private static final int SIGNATURE_BYTES = 32;

  private final BiPredicate<Path, String> test;

  PictureFormat(String signature) {
    Pattern pattern = Pattern.compile(signature, Pattern.DOTALL);
    test = (file, start) -> pattern.matcher(start).lookingAt();
  }

  PictureFormat(Predicate<Path> recognises) {
    test = (file, start) -> recognises.test(file);
  }

  static Optional<PictureFormat> of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
      return Arrays.stream(values()).filter(format -> format.test.test(file, start)).findFirst();
    } catch (IOException e) {
      throw BadInputException.of(file, "cannot be read: " + e.getMessage(), e);
    }
  }
}
