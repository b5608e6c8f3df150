package org.mapremix.rasterize.tiles;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.WaterBody;

/** Cuts a map's features into vector tiles, with the properties of the GeoJSON files. */
public final class VectorTiles {
  /** The layers of a tile, each with its properties and their types as TileJSON names them. */
  public static final Map<String, Map<String, String>> LAYERS =
      Map.of(
          "water",
          Map.of("kind", "String"),
          "rivers",
          Map.of("width", "Number", "drawn", "Boolean", "dry", "Boolean"),
          "roads",
          Map.of(
              "class", "String", "width", "Number", "bridge", "Boolean", "tunnel", "Boolean",
              "drawn", "Boolean"),
          "railways",
          Map.of("bridge", "Boolean", "tunnel", "Boolean"),
          "tracks",
          Map.of(),
          "buildings",
          Map.of("height", "Number", "kind", "String"));

  private static final int BUILDINGS_FROM_ZOOM = 12;
  private static final int STREETS_FROM_ZOOM = 11;
  private static final int BUFFER_PIXELS = 8;
  private static final double UNITS_PER_PIXEL = VectorLayer.EXTENT / (double) Tile.SIZE;
  private static final double TOLERANCE_UNITS = 1;
  private static final PrecisionModel WHOLE_UNITS = new PrecisionModel(1);

  private record Feature(
      String layer, Geometry shape, int fromZoom, Map<String, Object> properties) {}

  private final Pyramid pyramid;
  private final List<Feature> features = new ArrayList<>();
  private final STRtree index = new STRtree();

  VectorTiles(Features all, Pyramid pyramid) {
    this.pyramid = pyramid;
    for (WaterBody body : all.water()) {
      add("water", body.outline(), 0, Map.of("kind", body.sea() ? "sea" : "lake"));
    }
    for (River river : all.rivers()) {
      add(
          "rivers",
          river.line(),
          0,
          Map.of("width", river.width(), "drawn", river.drawn(), "dry", river.dry()));
    }
    for (Road road : all.roads()) {
      boolean street = road.roadClass().compareTo(RoadClass.RESIDENTIAL) >= 0;
      add(
          "roads",
          road.line(),
          street ? STREETS_FROM_ZOOM : 0,
          Map.of(
              "class",
              road.roadClass().tag(),
              "width",
              road.width(),
              "bridge",
              road.bridge(),
              "tunnel",
              road.tunnel(),
              "drawn",
              road.drawn()));
    }
    for (Railway railway : all.railways()) {
      add(
          "railways",
          railway.line(),
          0,
          Map.of("bridge", railway.bridge(), "tunnel", railway.tunnel()));
    }
    all.tracks().forEach(track -> add("tracks", track.line(), STREETS_FROM_ZOOM, Map.of()));
    for (Building building : all.buildings()) {
      add(
          "buildings",
          building.footprint(),
          BUILDINGS_FROM_ZOOM,
          building.kind() == BuildingKind.UNKNOWN
              ? Map.of("height", building.height())
              : Map.of("height", building.height(), "kind", building.kind().tag()));
    }
    index.build();
  }

  private void add(String layer, Geometry shape, int fromZoom, Map<String, Object> properties) {
    index.insert(shape.getEnvelopeInternal(), features.size());
    features.add(new Feature(layer, shape, fromZoom, properties));
  }

  byte[] draw(Tile tile, Footprint footprint) {
    Envelope box = footprint.envelope();
    box.expandBy(BUFFER_PIXELS * footprint.pixel());
    Map<String, VectorLayer> layers = new LinkedHashMap<>();
    List<?> near = index.query(box);
    for (int id : near.stream().mapToInt(Integer.class::cast).sorted().toArray()) {
      Feature feature = features.get(id);
      if (tile.zoom() >= feature.fromZoom) {
        layers
            .computeIfAbsent(feature.layer, VectorLayer::new)
            .add(
                id,
                inUnits(clip(feature.shape, box), tile),
                feature.shape.getDimension(),
                feature.properties);
      }
    }
    return VectorLayer.tile(layers.values());
  }

  private static Geometry clip(Geometry shape, Envelope box) {
    if (box.covers(shape.getEnvelopeInternal())) {
      return shape.copy();
    }
    Geometry valid = shape.isValid() ? shape : GeometryFixer.fix(shape);
    return OverlayNGRobust.overlay(valid, Shapes.FACTORY.toGeometry(box), OverlayNG.INTERSECTION)
        .copy();
  }

  /** Polygons stay valid, or vanish, on the tile's grid of whole units. Changes {@code shape}. */
  private Geometry inUnits(Geometry shape, Tile tile) {
    double middle = tile.lon(Tile.SIZE / 2.0);
    shape.apply(
        (CoordinateFilter)
            point -> {
              Coordinate degrees = pyramid.projection().toLonLat(point.x, point.y);
              point.x = tile.column(Bounds.unwrap(degrees.x, middle)) * UNITS_PER_PIXEL;
              point.y = tile.row(degrees.y) * UNITS_PER_PIXEL;
            });
    shape.geometryChanged();
    Geometry simple = DouglasPeuckerSimplifier.simplify(shape, TOLERANCE_UNITS);
    return GeometryPrecisionReducer.reduce(
        simple.isValid() ? simple : GeometryFixer.fix(simple), WHOLE_UNITS);
  }
}
