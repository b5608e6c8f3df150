package org.mapremix.rasterize.sheet;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.mapremix.core.feature.Shapes;
import org.mapremix.rasterize.drawing.Text;

/** The room in a frame that labels and signs have not taken. */
final class Space {
  /** Units that labels keep from each other and from the frame, at the least. */
  private static final double GAP = 0.35;

  private final Rectangle2D room;
  private final Quadtree taken = new Quadtree();

  Space(Frame frame) {
    room = frame.grown(-2 * GAP);
  }

  /** Whether a label would lie in the frame, and {@code margin} clear of all else. */
  boolean fits(Text text, double margin) {
    return text.boxes(0).stream().allMatch(box -> room.contains(box.getBounds2D()))
        && text.boxes(GAP + margin).stream().allMatch(this::isFree);
  }

  boolean fits(Rectangle2D box) {
    return room.contains(box) && isFree(box);
  }

  boolean isFree(Shape shape) {
    Geometry outline = outline(shape);
    for (Object other : taken.query(outline.getEnvelopeInternal())) {
      if (outline.intersects((Geometry) other)) {
        return false;
      }
    }
    return true;
  }

  void take(Text text) {
    text.boxes(0).forEach(this::take);
  }

  void take(Shape shape) {
    Geometry outline = outline(shape);
    taken.insert(outline.getEnvelopeInternal(), outline);
  }

  /** Of a shape that is one ring. */
  private static Geometry outline(Shape shape) {
    CoordinateList ring = new CoordinateList();
    double[] point = new double[6];
    for (PathIterator it = shape.getPathIterator(null, GAP); !it.isDone(); it.next()) {
      if (it.currentSegment(point) != PathIterator.SEG_CLOSE) {
        ring.add(new Coordinate(point[0], point[1]), true);
      }
    }
    ring.closeRing();
    return Shapes.FACTORY.createPolygon(ring.toCoordinateArray());
  }
}
