package org.mapremix.generator.edit;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Track;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.WaterBody;

/** Moves features by so many metres east and south. */
@Internal
public record Shift(double east, double south) {
  LineString of(LineString line) {
    return (LineString) moved(line);
  }

  Polygon of(Polygon polygon) {
    return (Polygon) moved(polygon);
  }

  River of(River river) {
    return along(river, of(river.line()));
  }

  Road of(Road road) {
    return along(road, of(road.line()));
  }

  Building of(Building building) {
    return building.on(of(building.footprint()));
  }

  Place of(Place place) {
    return new Place(
        place.name(),
        place.kind(),
        place.x() + east,
        place.y() + south,
        place.size(),
        place.elevation());
  }

  Tree of(Tree tree) {
    return new Tree(tree.x() + east, tree.y() + south, tree.height(), tree.radius(), tree.kind());
  }

  public Features of(Features features) {
    return east == 0 && south == 0
        ? features
        : new Features(
            features.rivers().stream().map(this::of).toList(),
            features.roads().stream().map(this::of).toList(),
            features.buildings().stream().map(this::of).toList(),
            features.water().stream()
                .map(body -> new WaterBody(of(body.outline()), body.sea()))
                .toList(),
            features.trees().stream().map(this::of).toList(),
            features.railways().stream().map(railway -> railway.along(of(railway.line()))).toList(),
            features.tracks().stream().map(track -> new Track(of(track.line()))).toList(),
            features.places().stream().map(this::of).toList());
  }

  public static River along(River river, LineString line) {
    return new River(line, river.width(), river.drawn(), river.dry());
  }

  public static Road along(Road road, LineString line) {
    return new Road(
        line, road.roadClass(), road.width(), road.bridge(), road.tunnel(), road.drawn());
  }

  private Geometry moved(Geometry shape) {
    return AffineTransformation.translationInstance(east, south).transform(shape);
  }
}
