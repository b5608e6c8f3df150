package org.mapremix.rasterize.tiles;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Dimension;
import org.mapremix.core.Internal;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.Shapes;

/** A map's names as vector tiles of one layer of points. */
@Internal
public final class PlaceTiles {
  public static final String LAYER = "places";

  /** The properties, with their types as TileJSON names them. */
  public static final Map<String, String> FIELDS =
      Map.of("name", "String", "kind", "String", "size", "Number", "elevation", "Number");

  private PlaceTiles() {}

  /** Those tiles of a zoom that hold a name. */
  public static Map<Tile, byte[]> draw(List<Place> places, Pyramid pyramid, int zoom) {
    double unitsPerPixel = VectorLayer.EXTENT / (double) Tile.SIZE;
    Map<Tile, VectorLayer> layers = new LinkedHashMap<>();
    for (int id = 0; id < places.size(); id++) {
      Place place = places.get(id);
      Coordinate degrees = pyramid.projection().toLonLat(place.x(), place.y());
      double lon = Bounds.unwrap(degrees.x, 0);
      Tile tile = Tile.at(lon, degrees.y, zoom);
      Coordinate units =
          new Coordinate(
              Math.floor(tile.column(lon) * unitsPerPixel),
              Math.floor(tile.row(degrees.y) * unitsPerPixel));
      if (tile.exists()) {
        layers
            .computeIfAbsent(tile, key -> new VectorLayer(LAYER))
            .add(
                id,
                Shapes.FACTORY.createPoint(units),
                Dimension.P,
                Map.of(
                    "name", place.name(),
                    "kind", place.kind().tag(),
                    "size", Math.rint(place.size()),
                    "elevation", Math.rint(place.elevation())));
      }
    }
    Map<Tile, byte[]> tiles = new LinkedHashMap<>();
    layers.forEach((tile, layer) -> tiles.put(tile, VectorLayer.tile(List.of(layer))));
    return tiles;
  }
}
