package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Place;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.scene.Dice;

/** Gives a finished map its names. It looks only at the map, and changes nothing else in it. */
@Internal
public final class NameStage {
  private final Optional<NameModel> model;
  private final Dice dice;

  /** With no model, maps get no names and keep none. */
  public NameStage(Optional<NameModel> model, Dice dice) {
    this.model = model;
    this.dice = dice;
  }

  /** Names a new map. */
  public GeoMap name(GeoMap map) {
    return model.isEmpty() ? map : with(map, List.of(), Landmark.all(map), List.of());
  }

  /**
   * An edited map keeps the names of what is still there, and what is new in it gets new ones. An
   * invented map that had no names gets them all over.
   *
   * @param real whether the old map shows a real place, whose landmarks get no invented names
   */
  public GeoMap afterEdit(GeoMap old, GeoMap edited, boolean real) {
    if (model.isEmpty() || (!real && old.features().places().isEmpty())) {
      return name(edited.withPlaces(List.of()));
    }
    Heirs heirs = Heirs.ofEdit(old, edited);
    return with(edited, heirs.kept(), heirs.nameless(), old.features().places());
  }

  /** A zoom keeps the names of all that reaches into it, and names what was too small before. */
  public GeoMap afterZoom(GeoMap old, GeoMap zoomed, boolean real) {
    if (model.isEmpty()) {
      return zoomed.withPlaces(List.of());
    }
    Heirs heirs = Heirs.ofZoom(old, zoomed, real);
    return with(zoomed, heirs.kept(), real ? List.of() : heirs.nameless(), old.features().places());
  }

  private GeoMap with(GeoMap map, List<Place> kept, List<Landmark> nameless, List<Place> used) {
    Namer namer = new Namer(model.get(), used.stream().map(Place::name).toList());
    List<Place> places = new ArrayList<>(kept);
    for (Landmark landmark : nameless) {
      if (landmark.notable()) {
        Place place = landmark.place();
        Dice own =
            dice.fork(place.kind().tag())
                .fork(Math.round(map.grid().west() + place.x()))
                .fork(Math.round(map.grid().north() - place.y()));
        namer.name(place.kind(), own.stream()).map(place::withName).ifPresent(places::add);
      }
    }
    if (places.size() == kept.size()) {
      return map.withPlaces(kept);
    }
    List<String> credits =
        Stream.concat(map.info().attribution().stream(), model.get().attribution().stream())
            .distinct()
            .toList();
    return map.withPlaces(List.copyOf(places)).withInfo(new MapInfo(credits, map.info().details()));
  }
}
