package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.feature.Place;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.PlaceFile;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.storage.Storage;

/**
 * Renames one place of a map or a region. This is the only change ever made to a finished folder,
 * so nothing that is cached may show a name: tiles have none, and exports are made anew each time.
 */
final class PlaceRoutes {
  private final Storage storage;
  private final Catalogue catalogue;

  PlaceRoutes(Storage storage, Catalogue catalogue) {
    this.storage = storage;
    this.catalogue = catalogue;
  }

  void addTo(RoutesConfig routes) {
    for (Kind kind : List.of(Kind.MAP, Kind.REGION)) {
      routes.patch(
          Views.collection(kind) + "/{id}/places/{index}", context -> rename(context, kind));
    }
  }

  private void rename(Context context, Kind kind) throws IOException {
    Job job = catalogue.finished(context, kind);
    String name = Place.tidy(Fields.ofJson(context, List.of("name")).text("name").orElse(""));
    if (name.isEmpty() || name.length() > Place.LONGEST_NAME) {
      throw Problem.invalid("name must have 1 to " + Place.LONGEST_NAME + " characters");
    }
    Grid grid = catalogue.requireDescription(job).grid();
    Place place;
    try {
      place =
          storage.rewrite(
              job.result(),
              PlaceFile.NAME,
              (old, draft) -> {
                List<Place> places = new ArrayList<>(PlaceFile.read(grid, old));
                int at = index(context.pathParam("index"), places, kind);
                places.set(at, places.get(at).withName(name));
                PlaceFile.write(places, grid, draft);
                return places.get(at);
              });
    } catch (NoSuchFileException e) {
      throw Problem.notFound("the " + kind.tag() + " has been deleted");
    }
    Json.send(context, Json.object().put("name", place.name()).put("kind", place.kind().tag()));
  }

  private static int index(String index, List<Place> places, Kind kind) {
    int at = index.matches("\\d{1,9}") ? Integer.parseInt(index) : places.size();
    if (at >= places.size()) {
      throw Problem.notFound(
          "there is no place "
              + index
              + "; the "
              + kind.tag()
              + " has "
              + places.size()
              + ", counted from 0");
    }
    return at;
  }
}
