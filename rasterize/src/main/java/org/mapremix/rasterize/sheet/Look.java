package org.mapremix.rasterize.sheet;

import java.util.Arrays;
import java.util.Locale;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/** How a sheet is drawn. */
@Internal
public enum Look {
  /** A survey's map, in colour, with contours and a grid. */
  TOPOGRAPHIC,
  /** A fantasy map in pen and wash, with mountains, woods and towns seen from the side. */
  INK;

  /** The look with this name, in any case. */
  public static Look named(String name) {
    return Arrays.stream(values())
        .filter(look -> look.tag().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("the look must be topographic or ink, not " + name));
  }

  /** The name used in options. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
