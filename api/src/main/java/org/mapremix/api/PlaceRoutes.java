package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.feature.Place;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.PlaceFile;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;

/**
 * Renames one place of a map or a region. This is the only change ever made to a finished folder,
 * so nothing that is cached may show a name: tiles have none, and exports are made anew each time.
 */
final class PlaceRoutes {
  /** A process may hold a file's lock only once. */
  private static final Object TURN = new Object();

  private final DataFolder data;
  private final Catalogue catalogue;

  PlaceRoutes(DataFolder data, Catalogue catalogue) {
    this.data = data;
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
    Place place;
    // Several servers may share the data folder.
    synchronized (TURN) {
      try (FileChannel lock =
          FileChannel.open(
              data.incoming().resolve("places.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        place = rename(job, context.pathParam("index"), name);
      }
    }
    Json.send(context, Json.object().put("name", place.name()).put("kind", place.kind().tag()));
  }

  /** The file is replaced and not rewritten, since a queued edit holds a hard link to it. */
  private Place rename(Job job, String index, String name) throws IOException {
    Grid grid = catalogue.requireDescription(job).grid();
    Path folder = catalogue.folder(job);
    List<Place> places = new ArrayList<>(PlaceFile.read(grid, folder));
    int at = index.matches("\\d{1,9}") ? Integer.parseInt(index) : places.size();
    if (at >= places.size()) {
      throw Problem.notFound(
          "there is no place "
              + index
              + "; the "
              + job.kind().tag()
              + " has "
              + places.size()
              + ", counted from 0");
    }
    places.set(at, places.get(at).withName(name));
    Path draft = Files.createDirectory(data.incoming().resolve(Job.newId()));
    try {
      PlaceFile.write(places, grid, draft);
      data.replace(draft.resolve(PlaceFile.NAME), folder.resolve(PlaceFile.NAME));
    } catch (NoSuchFileException e) {
      throw Problem.notFound("the " + job.kind().tag() + " has been deleted");
    } finally {
      FileUtils.deleteQuietly(draft.toFile());
    }
    return places.get(at);
  }
}
