package org.mapremix.generator.style;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What heights and OSM cannot teach: how wet a style's land is, and how its maps are tinted. */
public enum Climate {
  TEMPERATE,
  ALPINE,
  /** Few watercourses, most of them dry, and no lakes but those drawn. */
  ARID,
  TROPICAL;

  /** The name used in options and files. */
  @JsonValue
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
