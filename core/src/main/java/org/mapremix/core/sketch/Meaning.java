package org.mapremix.core.sketch;

import java.util.Locale;
import org.mapremix.core.Internal;

/** What a colour of a sketch can stand for. */
@Internal
public enum Meaning {
  /** Open ground, which is left to the generator. */
  LAND,
  /** Sea where it reaches the border, else a lake; a thin stroke of it is a river. */
  WATER,
  RIVER,
  ROAD,
  TOWN,
  FOREST,
  MOUNTAIN,
  /** Lettering and the like: what lies round it continues under it. */
  NOTHING;

  /** Its name in a legend. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
