package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Text;

/** Sets the names of rivers beside them, along their curves. */
final class RiverLabels {
  /** Units to either side of a river's point within which its name may lie. */
  private static final double REACH = 60;

  /** Radians by which a letter may turn from the one before. */
  private static final double SHARPEST = 0.3;

  private static final double GAP = 0.65;

  /** Units. A name follows the river closely where it can, and else only its general course. */
  private static final double[] SMOOTHINGS = {2, 4, 8};

  private final Frame frame;
  private final List<River> rivers;
  private final Map<Coordinate, River> widestFrom = new HashMap<>();
  private final Map<Coordinate, River> widestTo = new HashMap<>();

  RiverLabels(List<River> rivers, Frame frame) {
    this.frame = frame;
    this.rivers = rivers.stream().filter(river -> !river.line().isEmpty()).toList();
    BinaryOperator<River> wider = BinaryOperator.maxBy(Comparator.comparingDouble(River::width));
    for (River river : this.rivers) {
      widestFrom.merge(source(river), river, wider);
      widestTo.merge(mouth(river), river, wider);
    }
  }

  /**
   * The ways to set a name that has a course. Their cost is for bends, and for distance from river
   * and point.
   */
  List<Label> choices(Place place, Font font, Color colour) {
    River found = stretchAt(place).orElseThrow();
    Curve course =
        Curve.of(
            course(found).stream()
                .flatMap(river -> Arrays.stream(river.line().getCoordinates()))
                .map(point -> new Coordinate(frame.x(point.x), frame.y(point.y)))
                .toList());
    double own = nearest(course, frame.at(place));
    double bank = GAP + found.width() * frame.scale() / 2;
    List<Label> choices = new ArrayList<>();
    for (double smoothing : SMOOTHINGS) {
      Curve smooth = course.smoothed(smoothing);
      double end = Math.min(course.length(), own + REACH);
      for (double middle = Math.max(0, own - REACH); middle < end; middle += 2.5) {
        double cost = 0.012 * Math.abs(middle - own) + 0.06 * smoothing;
        for (boolean above : List.of(true, false)) {
          beside(course, smooth, middle, above, bank, place.name(), font, colour)
              .ifPresent(label -> choices.add(label.dearer(above ? cost : cost + 0.3)));
        }
      }
    }
    return choices;
  }

  boolean hasCourse(Place place) {
    return stretchAt(place).isPresent();
  }

  /** The stretches that the names of rivers may be set along. */
  Set<River> named(List<Place> places) {
    return places.stream()
        .filter(place -> place.kind() == PlaceKind.RIVER)
        .flatMap(place -> stretchAt(place).stream())
        .flatMap(river -> course(river).stream())
        .collect(Collectors.toSet());
  }

  private Optional<River> stretchAt(Place place) {
    Point point = Shapes.FACTORY.createPoint(new Coordinate(place.x(), place.y()));
    Envelope near = new Envelope(point.getCoordinate());
    near.expandBy(2 / frame.scale());
    return rivers.stream()
        .filter(river -> river.line().getEnvelopeInternal().intersects(near))
        .min(Comparator.comparingDouble(river -> river.line().distance(point)));
  }

  private static Optional<Label> beside(
      Curve course,
      Curve smooth,
      double middle,
      boolean above,
      double bank,
      String name,
      Font font,
      Color colour) {
    double width = font.width(name);
    double half = 0.7 * width + 1;
    double from = Math.max(0, middle - half);
    double to = Math.min(course.length(), middle + half);
    boolean backward = smooth.at(to).getX() < smooth.at(from).getX();
    // Toward the name's side, on the right hand of one who goes downstream if positive.
    int side = above == backward ? 1 : -1;
    double bulge = 0;
    for (double d = from; d <= to; d += 2 * Curve.STEP) {
      double heading = smooth.heading(d, 1);
      double x = course.at(d).getX() - smooth.at(d).getX();
      double y = course.at(d).getY() - smooth.at(d).getY();
      bulge = Math.max(bulge, side * (y * Math.cos(heading) - x * Math.sin(heading)));
    }
    double offset = side * (bulge + bank + font.size() * (above ? 0.15 : Font.CAPITALS));
    List<Coordinate> points = new ArrayList<>();
    for (double d = from; d <= to; d += 2 * Curve.STEP) {
      double heading = smooth.heading(d, 1);
      Point2D at = smooth.at(d);
      points.add(
          new Coordinate(
              at.getX() - offset * Math.sin(heading), at.getY() + offset * Math.cos(heading)));
    }
    if (backward) {
      Collections.reverse(points);
    }
    Curve baseline = Curve.of(points);
    double start = (baseline.length() - width) / 2;
    if (start < 0) {
      return Optional.empty();
    }
    Text text = font.along(name, d -> baseline.at(start + d), colour);
    double bends = 0;
    for (int i = 0; i < text.letters().size(); i++) {
      double angle = text.letters().get(i).angle();
      double before = text.letters().get(Math.max(0, i - 1)).angle();
      double turn = Math.abs(Math.IEEEremainder(angle - before, 2 * Math.PI));
      if (turn > SHARPEST || Math.cos(angle) < -0.3) {
        return Optional.empty();
      }
      bends += turn;
    }
    return Optional.of(new Label(List.of(text), 0.6 * bends + 0.7 * bulge));
  }

  /** The main stream through a stretch. It ends where it joins a wider one. */
  private List<River> course(River own) {
    Deque<River> stretches = new ArrayDeque<>(List.of(own));
    Set<River> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    seen.add(own);
    for (double length = 0; length < REACH; ) {
      River above = widestTo.get(source(stretches.getFirst()));
      if (above == null || !seen.add(above)) {
        break;
      }
      stretches.addFirst(above);
      length += above.line().getLength() * frame.scale();
    }
    for (double length = 0; length < REACH; ) {
      River last = stretches.getLast();
      River below = widestFrom.get(mouth(last));
      if (below == null || widestTo.get(mouth(last)).width() > last.width() || !seen.add(below)) {
        break;
      }
      stretches.addLast(below);
      length += below.line().getLength() * frame.scale();
    }
    return List.copyOf(stretches);
  }

  private static double nearest(Curve curve, Point2D point) {
    double best = 0;
    for (double d = 0; d <= curve.length(); d += 1) {
      best = curve.at(d).distance(point) < curve.at(best).distance(point) ? d : best;
    }
    return best;
  }

  private static Coordinate source(River river) {
    return river.line().getCoordinateN(0);
  }

  private static Coordinate mouth(River river) {
    return river.line().getCoordinateN(river.line().getNumPoints() - 1);
  }
}
