package org.mapremix.core.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.Internal;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.Grid;

/** The names of a map folder. A folder without the file has none. */
@Internal
public final class PlaceFile {
  public static final String NAME = "places.geojson";

  private PlaceFile() {}

  public static void write(List<Place> places, Grid grid, Path folder) throws IOException {
    new GeoJsonWriter(new GridProjection(grid))
        .write(
            folder.resolve(NAME),
            places,
            place -> Shapes.FACTORY.createPoint(new Coordinate(place.x(), place.y())),
            (place, json) -> {
              json.writeStringField("name", place.name());
              json.writeStringField("kind", place.kind().tag());
              json.writeNumberField("size", Math.round(place.size()));
              json.writeNumberField("elevation", Math.round(place.elevation()));
            });
  }

  public static List<Place> read(Grid grid, Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)) {
      return List.of();
    }
    return new GeoJsonReader(new GridProjection(grid))
        .points(
            file,
            (point, json) ->
                new Place(
                    Place.tidy(json.path("name").asText("")),
                    FeatureFiles.constant(PlaceKind.class, json.path("kind").asText(), "kind"),
                    point.x,
                    point.y,
                    json.path("size").asDouble(),
                    json.path("elevation").asDouble()));
  }
}
