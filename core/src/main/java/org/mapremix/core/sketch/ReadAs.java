package org.mapremix.core.sketch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/** The ways in which a picture can be read. */
@Internal
public enum ReadAs {
  /** Greys are heights, under the documented colours. No sea is guessed. */
  HEIGHTS("painted heights"),
  /** The documented colours on paper, where dark strokes are mountains. */
  DRAWING("a drawing on paper"),
  /** Outlines and little symbols in one ink. */
  PEN("a pen map"),
  /** The same, with land and water the other way round from how they look. */
  PEN_SWAPPED("a pen map with land and water swapped"),
  /** Green or tan land, brown mountains and dark green woods. */
  NATURAL("a map in natural colours"),
  /** An atlas's heights: green, then yellow, brown and white. */
  TINTS("height tints"),
  /** Heights in a plotting program's colour ramp, such as viridis. */
  RAMP("a colour ramp"),
  /** A heightmap whose lowest grey is water. */
  FLAT_SEA("a heightmap with a flat sea"),
  /** A mask in which the light part is land. */
  WHITE_LAND("a mask with white land"),
  /** A mask in which the dark part is land. */
  BLACK_LAND("a mask with black land"),
  /** A heightmap in only one of red, green and blue. */
  CHANNEL("a heightmap in one channel"),
  /** 16-bit greys that count metres. */
  METRES("metres in 16 bits"),
  /** Mapbox's encoding: metres = -10000 + 0.1 (65536 R + 256 G + B). */
  TERRAIN_RGB("a Terrain-RGB tile"),
  /** Mapzen's encoding: metres = 256 R + G + B / 256 - 32768. */
  TERRARIUM("a Terrarium tile");

  private final String phrase;

  ReadAs(String phrase) {
    this.phrase = phrase;
  }

  /** What the picture is taken for, as "a pen map". */
  public String phrase() {
    return phrase;
  }

  /** The value of {@code --read-as}. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> tags() {
    return Arrays.stream(values()).map(ReadAs::tag).toList();
  }

  /** The reading with this tag, in any case. */
  public static ReadAs parse(String tag) {
    String bare = tag.strip().replace('_', '-');
    return Arrays.stream(values())
        .filter(way -> way.tag().equalsIgnoreCase(bare))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "read-as must be one of " + String.join(", ", tags()) + ", not " + tag));
  }
}
