package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.map.GeoMap;

/**
 * What becomes of a map's names in a map that is made from it.
 *
 * @param kept the old names that go on, in the new map's metres
 * @param nameless the new map's landmarks that are due for a name
 */
record Heirs(List<Place> kept, List<Landmark> nameless) {
  /** Metres round a settlement's point in which other buildings make it a changed one. */
  private static final double NEIGHBOURHOOD = 60;

  /**
   * A place on unchanged ground stays as it is. One on changed ground passes its name to the
   * landmark of its kind that is there now, or loses it.
   */
  static Heirs ofEdit(GeoMap old, GeoMap edited) {
    List<Landmark> landmarks = Landmark.all(edited);
    List<Place> moved =
        old.features().places().stream().map(place -> move(place, old, edited)).toList();
    List<Landmark> free = new ArrayList<>(landmarks);
    Set<Place> untouched =
        moved.stream().filter(place -> !changed(place, old, edited)).collect(Collectors.toSet());
    untouched.forEach(place -> free.removeIf(landmark -> landmark.holds(place)));
    Lineage lineage = new Lineage(old, edited);
    List<Place> kept = new ArrayList<>();
    for (int i = 0; i < moved.size(); i++) {
      Place place = moved.get(i);
      if (untouched.contains(place)) {
        kept.add(place);
      } else {
        lineage
            .takeHeir(old.features().places().get(i), free)
            .ifPresent(heir -> kept.add(heir.place().withName(place.name())));
      }
    }
    free.removeIf(landmark -> !changed(landmark.place(), old, edited));
    return new Heirs(List.copyOf(kept), free);
  }

  /**
   * The places inside the window stay, and a river or a lake whose point lies outside gets one
   * inside.
   */
  static Heirs ofZoom(GeoMap old, GeoMap zoomed, boolean real) {
    List<Landmark> free = new ArrayList<>(Landmark.all(zoomed));
    Lineage lineage = new Lineage(old, zoomed);
    Map<Boolean, List<Place>> inside =
        old.features().places().stream()
            .collect(Collectors.partitioningBy(place -> isOn(move(place, old, zoomed), zoomed)));
    List<Place> kept = new ArrayList<>();
    for (Place place : inside.get(true)) {
      Place moved = move(place, old, zoomed);
      // The finer ground has its summit a little aside, and at another height.
      Place at =
          lineage
              .takeHeir(place, free)
              .map(Landmark::place)
              .filter(heir -> place.kind() == PlaceKind.PEAK && !real)
              .orElse(moved);
      kept.add(new Place(place.name(), place.kind(), at.x(), at.y(), place.size(), at.elevation()));
    }
    for (Place place : inside.get(false)) {
      lineage
          .takeHeir(place, free)
          .map(Landmark::place)
          .filter(heir -> place.kind() != PlaceKind.PEAK)
          .ifPresent(
              at ->
                  kept.add(
                      new Place(
                          place.name(),
                          place.kind(),
                          at.x(),
                          at.y(),
                          place.size(),
                          at.elevation())));
    }
    // The window's edge may cut a named river or town into several.
    old.features().places().forEach(place -> free.removeIf(lineage.heirsOf(place)));
    return new Heirs(List.copyOf(kept), free);
  }

  /** Tells which landmarks of a new map come from a place of the old one. */
  private static final class Lineage {
    private final GeoMap old;
    private final GeoMap made;
    private final List<Landmark> former;

    Lineage(GeoMap old, GeoMap made) {
      this.old = old;
      this.made = made;
      former = old.features().places().isEmpty() ? List.of() : Landmark.all(old);
    }

    /** Those that hold the place's point, and those whose own point lay on it. */
    Predicate<Landmark> heirsOf(Place place) {
      Place moved = move(place, old, made);
      Optional<Landmark> own = former.stream().filter(mark -> mark.holds(place)).findFirst();
      return heir ->
          (isOn(moved, made) && heir.holds(moved))
              || own.filter(mark -> mark.holds(move(heir.place(), made, old))).isPresent();
    }

    /** Removes the largest heir from {@code free}. */
    Optional<Landmark> takeHeir(Place place, List<Landmark> free) {
      Optional<Landmark> heir = free.stream().filter(heirsOf(place)).findFirst();
      heir.ifPresent(free::remove);
      return heir;
    }
  }

  private static Place move(Place place, GeoMap from, GeoMap to) {
    return new Place(
        place.name(),
        place.kind(),
        place.x() + (from.grid().west() - to.grid().west()),
        place.y() + (to.grid().north() - from.grid().north()),
        place.size(),
        place.elevation());
  }

  private static boolean isOn(Place place, GeoMap map) {
    return place.x() >= 0
        && place.y() >= 0
        && place.x() <= map.grid().widthMetres()
        && place.y() <= map.grid().heightMetres();
  }

  /** Whether what makes a place of the edited map differs from the old map at its point. */
  private static boolean changed(Place place, GeoMap old, GeoMap edited) {
    Place before = move(place, edited, old);
    if (!isOn(before, old)) {
      return true;
    }
    double cell = old.grid().cell();
    int x = Math.min(old.grid().width() - 1, (int) (before.x() / cell));
    int y = Math.min(old.grid().height() - 1, (int) (before.y() / cell));
    int east = (int) Math.round((place.x() - before.x()) / cell);
    int south = (int) Math.round((place.y() - before.y()) / cell);
    if (old.water().get(x, y) != edited.water().get(x + east, y + south)) {
      return true;
    }
    Function<GeoMap, ByteRaster> layer;
    switch (place.kind()) {
      case PEAK -> {
        return old.height().get(x, y) != edited.height().get(x + east, y + south);
      }
      case RIVER -> layer = map -> map.coverage().rivers();
      case TOWN, VILLAGE, HAMLET -> layer = map -> map.coverage().buildings();
      default -> layer = GeoMap::water;
    }
    int reach = (int) Math.max(1, Math.min(8, NEIGHBOURHOOD / cell));
    for (int row = Math.max(0, y - reach);
        row <= Math.min(old.grid().height() - 1, y + reach);
        row++) {
      for (int column = Math.max(0, x - reach);
          column <= Math.min(old.grid().width() - 1, x + reach);
          column++) {
        if (layer.apply(old).get(column, row)
            != layer.apply(edited).get(column + east, row + south)) {
          return true;
        }
      }
    }
    return false;
  }
}
