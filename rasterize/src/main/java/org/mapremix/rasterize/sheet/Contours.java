package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;
import org.mapremix.rasterize.drawing.Text;
import org.mapremix.rasterize.drawing.Typeface;
import org.mapremix.rasterize.preview.RoundNumbers;

/** Lines of equal height. Each fifth is bolder, and is broken here and there for its figure. */
final class Contours {
  private static final Color BROWN = new Color(0x96602c);
  private static final Pen PLAIN = Pen.of(Theme.faded(BROWN, 0.5), 0.085);
  private static final Pen INDEX = Pen.of(Theme.faded(BROWN, 0.72), 0.17);
  private static final Font FIGURES = Typeface.SANS_ITALIC.at(1.9);
  private static final int INDEX_EVERY = 5;

  /** Units between contours on the map's steep slopes, at the least. */
  private static final double SPACING = 0.55;

  private static final int MOST_LEVELS = 150;
  private static final double SHORTEST = 2.5;

  /** Units between any two figures, and between two that are the same. */
  private static final double APART = 13;

  private static final double SAME_APART = 42;

  private record Figure(Point2D at, long level) {}

  private final Ground ground;
  private final ByteRaster clutter;
  private final double interval;
  private final Path2D plain = new Path2D.Float();
  private final Map<Long, List<LineString>> index = new TreeMap<>();
  private final List<Figure> placed = new ArrayList<>();
  private final List<Text> figures = new ArrayList<>();
  private final Path2D unbroken = new Path2D.Float(Path2D.WIND_EVEN_ODD);

  /** The figures take room in {@code space}, and keep off the marks in {@code clutter}. */
  Contours(Ground ground, Space space, ByteRaster clutter) {
    this.clutter = clutter;
    this.ground = ground;
    Raster heights = ground.blur(ground.heights, 0.35);
    boolean sea = ground.map.features().water().stream().anyMatch(WaterBody::sea);
    double low = sea ? Math.max(0, heights.min()) : heights.min();
    double high = heights.max();
    double least = SPACING * ground.tones.steep() / ground.frame.scale();
    interval = RoundNumbers.atLeast(Math.max(1, Math.max(least, (high - low) / MOST_LEVELS)));
    unbroken.append(ground.frame.box(), false);
    for (long level = (long) Math.floor(low / interval) + 1; level * interval < high; level++) {
      List<LineString> rings = ground.rings(heights, level * interval, SHORTEST);
      if (level % INDEX_EVERY == 0) {
        index.put(level, rings);
      } else {
        plain.append(Ground.outline(rings), false);
      }
    }
    index.forEach((level, rings) -> rings.forEach(ring -> figure(ring, level, space)));
  }

  /** Metres. */
  long interval() {
    return Math.round(interval);
  }

  Mark.Group lines(Legend legend) {
    Path2D bold = Ground.outline(index.values().stream().flatMap(List::stream).toList());
    List<Mark> sample = List.of(PLAIN.draw(Legend.LINE));
    legend.add(
        Legend.Section.LAND,
        "Contours, " + interval() + " m",
        new Mark.Stamp(sample, 0, -1.1, 1),
        INDEX.draw(Legend.LINE),
        new Mark.Stamp(sample, 0, 1.1, 1));
    return Mark.clipped("contours", unbroken, List.of(PLAIN.draw(plain), INDEX.draw(bold)));
  }

  Mark.Group figures() {
    return Mark.group("contour-figures", figures);
  }

  private void figure(LineString ring, long level, Space space) {
    String number = Long.toString(level * interval());
    double half = FIGURES.width(number) / 2 + 0.4;
    Curve curve = Curve.of(List.of(ring.getCoordinates()));
    for (double along = 2 * half; along < curve.length() - 2 * half; along += 1) {
      Point2D at = curve.at(along);
      boolean straight = curve.at(along - half).distance(curve.at(along + half)) > 1.95 * half;
      if (!straight
          || ground.at(ground.offshore, at.getX(), at.getY()) > -half
          || crowded(at, level)) {
        continue;
      }
      double heading = curve.heading(along, half);
      AffineTransform place = AffineTransform.getTranslateInstance(at.getX(), at.getY());
      place.rotate(Math.cos(heading) < 0 ? heading + Math.PI : heading);
      double baseline = Font.CAPITALS * FIGURES.size() / 2;
      Text text =
          FIGURES.along(
              number,
              d -> place.transform(new Point2D.Double(d - half + 0.4, baseline), null),
              BROWN.darker());
      if (ground.hidden(text, clutter) < 0.03 && space.fits(text, 1)) {
        space.take(text);
        figures.add(text);
        placed.add(new Figure(at, level));
        unbroken.append(place.createTransformedShape(Figures.box(0, 0, 2 * half, 1.9)), false);
      }
    }
  }

  private boolean crowded(Point2D at, long level) {
    return placed.stream()
        .anyMatch(other -> other.at.distance(at) < (other.level == level ? SAME_APART : APART));
  }
}
