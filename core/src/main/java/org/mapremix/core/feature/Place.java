package org.mapremix.core.feature;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.mapremix.core.Internal;

/**
 * A named point.
 *
 * @param x in map metres; a river's point lies on its line, and a lake's or an island's inside it
 * @param y in map metres
 * @param size ranks the places of one kind: a settlement's buildings, a peak's prominence or a
 *     river's length in metres, else the area in square metres; 0 if unknown
 * @param elevation of the ground there, in metres
 */
public record Place(
    String name, PlaceKind kind, double x, double y, double size, double elevation) {
  /** Characters of the longest name. */
  public static final int LONGEST_NAME = 80;

  /** The value of the option {@code names} that turns them off. */
  @Internal public static final String NO_NAMES = "none";

  private static final Pattern GAPS = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]+");

  /** A name on one line, with single spaces and no character that XML forbids. */
  @Internal
  public static String tidy(String name) {
    return GAPS.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }

  public Place withName(String other) {
    return new Place(other, kind, x, y, size, elevation);
  }
}
