package org.mapremix.ingest.osm;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openstreetmap.osmosis.core.domain.v0_6.Tag;

/** Those tags of an object that a map is drawn from. */
record Tags(Map<String, String> values) {
  static final Tags NONE = new Tags(Map.of());

  private static final Set<String> KEYS =
      Set.of(
          "highway",
          "waterway",
          "building",
          "natural",
          "landuse",
          "leisure",
          "area",
          "bridge",
          "tunnel",
          "width",
          "height",
          "building:levels",
          "intermittent",
          "location",
          "railway",
          "amenity",
          "shop",
          "tourism",
          "office");
  private static final double FOOT = 0.3048;
  private static final int INCHES_PER_FOOT = 12;
  private static final Pattern LENGTH =
      Pattern.compile("\\s*(\\d{1,5}(?:[.,]\\d{1,9})?)\\s*(ft|feet|')?\\s*(?:(\\d{1,2})\")?");

  static Tags of(Collection<Tag> tags) {
    Map<String, String> kept = new HashMap<>();
    for (Tag tag : tags) {
      if (KEYS.contains(tag.getKey())) {
        kept.put(tag.getKey(), tag.getValue());
      }
    }
    return kept.isEmpty() ? NONE : new Tags(Map.copyOf(kept));
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** Empty when the key is absent. */
  String get(String key) {
    return values.getOrDefault(key, "");
  }

  /** Whether the key is there with any value but {@code no}. */
  boolean flag(String key) {
    return has(key) && !get(key).equals("no");
  }

  /** The number that the value starts with, feet turned to metres, if it lies in a range. */
  OptionalDouble number(String key, double least, double most) {
    Matcher length = LENGTH.matcher(get(key));
    if (!length.lookingAt()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(length.group(1).replace(',', '.'));
    if (length.group(2) != null) {
      double inches = length.group(3) == null ? 0 : Double.parseDouble(length.group(3));
      value = (value + inches / INCHES_PER_FOOT) * FOOT;
    }
    return value >= least && value <= most ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
