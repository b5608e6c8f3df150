package org.mapremix.ingest.osm;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.openstreetmap.osmosis.core.domain.v0_6.Tag;

/**
 * The name of an object that is a place.
 *
 * @param elevation a peak's, in metres; NaN if it has none
 */
record Label(String name, PlaceKind kind, double elevation) {
  private static final int HIGHEST = 9000;

  static Optional<Label> of(Collection<Tag> given) {
    if (given.stream().noneMatch(tag -> tag.getKey().equals("name"))) {
      return Optional.empty();
    }
    Map<String, String> values = new HashMap<>();
    given.forEach(tag -> values.put(tag.getKey(), tag.getValue()));
    Tags tags = new Tags(values);
    String name = Place.tidy(tags.get("name"));
    return kind(tags)
        .filter(kind -> !name.isEmpty() && name.length() <= Place.LONGEST_NAME)
        .map(
            kind ->
                new Label(
                    name,
                    kind,
                    kind == PlaceKind.PEAK
                        ? tags.number("ele", 0, HIGHEST).orElse(Double.NaN)
                        : Double.NaN));
  }

  private static Optional<PlaceKind> kind(Tags tags) {
    return Stream.of("place", "natural", "waterway", "landuse")
        .map(
            key ->
                switch (key + "=" + tags.get(key)) {
                  case "place=city", "place=town" -> PlaceKind.TOWN;
                  case "place=village", "place=suburb" -> PlaceKind.VILLAGE;
                  case "place=hamlet", "place=isolated_dwelling" -> PlaceKind.HAMLET;
                  case "place=island", "place=islet" -> PlaceKind.ISLAND;
                  case "natural=peak", "natural=volcano", "natural=hill" -> PlaceKind.PEAK;
                  case "natural=bay" -> PlaceKind.BAY;
                  case "natural=water", "landuse=reservoir" ->
                      isStill(tags) ? PlaceKind.LAKE : null;
                  case "waterway=river", "waterway=stream", "waterway=canal" -> PlaceKind.RIVER;
                  default -> null;
                })
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** A river's surface and a fountain's basin are water too. */
  private static boolean isStill(Tags tags) {
    return !tags.has("amenity")
        && Set.of("", "lake", "pond", "reservoir", "lagoon", "oxbow").contains(tags.get("water"));
  }
}
