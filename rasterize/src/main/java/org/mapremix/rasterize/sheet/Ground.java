package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.WaterBody;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.drawing.Drawing;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Text;
import org.mapremix.rasterize.preview.GroundTones;

/**
 * A map in its frame, sampled about three times to the unit whatever its own cells are. So the
 * detail and the cost of a sheet follow from its paper.
 */
final class Ground {
  private static final double PER_UNIT = 3;

  final GeoMap map;
  final Frame frame;
  final GroundTones tones;
  final int columns;
  final int rows;

  /** Metres. */
  final Raster heights;

  /** Lakes and the sea. */
  final Path2D water;

  /** Units from the shore: positive on water, and negative on land. */
  final Raster offshore;

  Ground(GeoMap map, Frame frame) {
    this.map = map;
    this.frame = frame;
    tones = new GroundTones(map);
    columns = (int) Math.ceil(frame.box().getWidth() * PER_UNIT);
    rows = (int) Math.ceil(frame.box().getHeight() * PER_UNIT);
    heights = Resampling.resize(map.height(), columns, rows);
    water = frame.areas(map.features().water().stream().map(WaterBody::outline));
    ByteRaster wet = mask(List.of(Mark.fill(water, Color.WHITE)));
    offshore =
        DistanceTransform.signed(columns, rows, i -> wet.get(i % columns, i / columns) > 127)
            .map(samples -> -samples / PER_UNIT);
  }

  /** Units from one sample to the next. */
  double step() {
    return 1 / PER_UNIT;
  }

  /** The side of one of the map's cells, in units. */
  double cell() {
    return map.grid().cell() * frame.scale();
  }

  /** In square units. */
  double landArea() {
    double share = offshore.map(units -> units < 0 ? 1 : 0).mean();
    return share * frame.box().getWidth() * frame.box().getHeight();
  }

  /** The value at a point of the page, of a raster of any size that spans the frame. */
  double at(Raster raster, double x, double y) {
    Rectangle2D box = frame.box();
    return raster.sample(
        (x - box.getX()) / box.getWidth() * raster.width(),
        (y - box.getY()) / box.getHeight() * raster.height());
  }

  Cover cover(double x, double y) {
    int column = (int) ((x - frame.box().getX()) / cell());
    int row = (int) ((y - frame.box().getY()) / cell());
    return map.cover().map(classes -> Cover.of(classes.clamped(column, row))).orElse(Cover.NONE);
  }

  /** The share of the ground near each sample that has this cover. */
  Raster share(Cover cover, double blurUnits) {
    ByteRaster classes = map.cover().orElseGet(() -> ByteRaster.zeros(1, 1));
    Raster marked =
        Raster.of(
            columns,
            rows,
            (x, y) -> {
              int column = (int) ((x + 0.5) * classes.width() / columns);
              int row = (int) ((y + 0.5) * classes.height() / rows);
              return classes.get(column, row) == cover.code() ? 1 : 0;
            });
    return blur(marked, Math.max(blurUnits, 0.6 * cell()));
  }

  Raster blur(Raster samples, double units) {
    return Filters.blur(samples, units * PER_UNIT);
  }

  /** How much of each sample these marks cover, up to 255. */
  ByteRaster mask(List<Mark> marks) {
    return Drawing.mask(marks, frame.box(), columns, rows);
  }

  /** The rings round all that is above a level, on the page, without those shorter than given. */
  List<LineString> rings(Raster samples, double level, double shortest) {
    Rectangle2D box = frame.box();
    List<LineString> rings = new ArrayList<>();
    for (List<Coordinate> ring : Isolines.of(samples, level)) {
      for (Coordinate point : ring) {
        point.x = box.getX() + point.x * box.getWidth() / samples.width();
        point.y = box.getY() + point.y * box.getHeight() / samples.height();
      }
      LineString line = Shapes.line(ring);
      if (line.getLength() >= shortest) {
        rings.add((LineString) DouglasPeuckerSimplifier.simplify(line, Frame.FINEST));
      }
    }
    return rings;
  }

  /** The share of a text that lies on water. */
  double wetShare(Text text) {
    return mean(text, (x, y) -> at(offshore, x, y) > 0 ? 1 : 0);
  }

  /** The share of a text that lies on the marks of a {@link #mask}. */
  double hidden(Text text, ByteRaster mask) {
    Rectangle2D box = frame.box();
    return mean(
        text,
        (x, y) ->
            mask.clamped((int) ((x - box.getX()) * PER_UNIT), (int) ((y - box.getY()) * PER_UNIT))
                / 255.0);
  }

  /** Over six points of each letter. */
  private static double mean(Text text, DoubleBinaryOperator value) {
    double size = text.font().size();
    double sum = 0;
    for (Text.Letter letter : text.letters()) {
      double cos = Math.cos(letter.angle());
      double sin = Math.sin(letter.angle());
      for (int i = 0; i < 6; i++) {
        double along = size * (0.1 + 0.3 * (i % 2));
        double up = size * Font.CAPITALS * (i % 3) / 2;
        sum +=
            value.applyAsDouble(
                letter.x() + along * cos + up * sin, letter.y() + along * sin - up * cos);
      }
    }
    return sum / (6 * text.letters().size());
  }

  /** Rings as one shape, to stroke or to fill. */
  static Path2D outline(List<LineString> rings) {
    Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    rings.forEach(ring -> path.append(Figures.line(List.of(ring.getCoordinates())), false));
    return path;
  }
}
