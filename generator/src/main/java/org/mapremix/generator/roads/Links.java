package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.mapremix.core.feature.Shapes;
import org.mapremix.generator.layout.Vec;

/** Which places are neighbours that a road might join. */
final class Links {
  /**
   * The circle's radius as a share of its diameter: just under a half, to leave out the link's own
   * ends.
   */
  private static final double RADIUS = 0.499;

  record Link(Vec from, Vec to) {
    double length() {
      return from.distance(to);
    }
  }

  private Links() {}

  /**
   * Delaunay neighbours with no third place in the circle between them, the shortest link first.
   *
   * @param circle its diameter as a share of the link's length; 1 gives the Gabriel graph
   */
  static List<Link> among(List<Vec> places, double circle) {
    if (places.size() < 2) {
      return List.of();
    }
    KdTree tree = new KdTree();
    places.forEach(place -> tree.insert(place.coordinate()));
    DelaunayTriangulationBuilder triangles = new DelaunayTriangulationBuilder();
    triangles.setSites(places.stream().map(Vec::coordinate).toList());
    triangles.setTolerance(1);
    Geometry edges = triangles.getEdges(Shapes.FACTORY);
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < edges.getNumGeometries(); i++) {
      LineString edge = (LineString) edges.getGeometryN(i);
      Link link = new Link(Vec.of(edge.getCoordinateN(0)), Vec.of(edge.getCoordinateN(1)));
      if (isDirect(link, tree, circle)) {
        links.add(link);
      }
    }
    links.sort(Comparator.comparingDouble(Link::length));
    return links;
  }

  private static boolean isDirect(Link link, KdTree places, double circle) {
    Vec middle = link.from().towards(link.to(), 0.5);
    Envelope box = new Envelope(middle.coordinate());
    box.expandBy(link.length() / 2);
    List<?> near = places.query(box);
    return near.stream()
        .map(node -> Vec.of(((KdNode) node).getCoordinate()))
        .noneMatch(place -> place.distance(middle) < RADIUS * circle * link.length());
  }
}
