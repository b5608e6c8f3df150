package org.mapremix.ingest.dem;

import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.packed.PackedFile;

/**
 * XYZ text: a line for the centre of each cell, in any order. Cells with no line are voids. A line
 * of headings may name the columns. With no header to give the grid, opening reads the whole file.
 */
final class XyzGrid {
  /** Different values of x, or of y: far more than any grid that is written as text has. */
  private static final int MOST_PLACES = 200_000;

  /** Cells for each point, at most. Emptier than this, the points are soundings and not a grid. */
  private static final int MOST_CELLS_PER_POINT = 20;

  /** The headings of x, y and z. */
  private static final List<String> HEADINGS =
      List.of(
          "(?i)x|x[_( ].*|.*_x|e|lon.*|lng|east.*|rechts.*",
          "(?i)y|y[_( ].*|.*_y|n|lat.*|north.*|hoch.*",
          "(?i)z|z[_( ].*|.*_z|h|ele.*|height.*|alt.*|value|h.{1,2}he");

  private interface Points {
    void take(double x, double y, float z);
  }

  private final PackedFile file;
  private XyzAxis across;
  private XyzAxis up;

  private XyzGrid(PackedFile file) {
    this.file = file;
  }

  static boolean recognises(PackedFile file) throws IOException {
    try (XyzLines lines = new XyzLines(file.openText())) {
      return lines.next()
          && lines.fields().size() >= XyzLines.LEAST_FIELDS
          && lines.next()
          && lines.isPoint();
    }
  }

  static DemFile open(PackedFile file, Optional<Crs> given) throws IOException {
    XyzGrid grid = new XyzGrid(file);
    grid.findAxes();
    XyzAxis x = grid.across;
    XyzAxis y = grid.up;
    double north = y.first() + (y.count() - 0.5) * y.step();
    AffineTransformation toCrs =
        new AffineTransformation(x.step(), 0, x.first() - x.step() / 2, 0, -y.step(), north);
    return Placement.byPrj(file, x.count(), y.count(), toCrs, given, grid::read);
  }

  private void findAxes() throws IOException {
    LongHashSet xs = new LongHashSet();
    LongHashSet ys = new LongHashSet();
    long points =
        scan(
            (x, y, z) -> {
              xs.add(Double.doubleToLongBits(x));
              ys.add(Double.doubleToLongBits(y));
              if (Math.max(xs.size(), ys.size()) > MOST_PLACES) {
                throw scattered();
              }
            });
    across = axis(xs);
    up = axis(ys);
    if ((long) across.count() * up.count() > MOST_CELLS_PER_POINT * points) {
      throw scattered();
    }
  }

  private XyzAxis axis(LongHashSet places) {
    return XyzAxis.through(
            Arrays.stream(places.toArray()).mapToDouble(Double::longBitsToDouble).toArray())
        .orElseThrow(this::scattered);
  }

  private Raster read(Window window) throws IOException {
    Raster heights = Raster.filled(window.width(), window.height(), Float.NaN);
    scan(
        (x, y, z) -> {
          int column = across.index(x) - window.left();
          int row = up.count() - 1 - up.index(y) - window.top();
          if (column >= 0 && column < window.width() && row >= 0 && row < window.height()) {
            float before = heights.get(column, row);
            if (!Float.isNaN(before) && before != z) {
              throw scattered();
            }
            heights.set(column, row, z);
          }
        });
    return heights;
  }

  /** Returns the number of points. */
  private long scan(Points points) throws IOException {
    try (XyzLines lines = new XyzLines(file.openText())) {
      lines.next();
      boolean headed = !lines.isPoint();
      int[] columns = headed ? named(lines.fields()) : new int[] {0, 1, 2};
      int most = headed ? lines.fields().size() : XyzLines.LEAST_FIELDS;
      int least = 1 + Arrays.stream(columns).max().orElseThrow();
      if (headed) {
        lines.next();
      }
      long count = 0;
      do {
        count++;
        if (lines.fields().size() < least || lines.fields().size() > most) {
          throw bad(
              "point "
                  + count
                  + " has "
                  + lines.fields().size()
                  + " fields; XYZ text has x, y and"
                  + " z on every line, or headings that name them");
        }
        double x = lines.number(columns[0]);
        double y = lines.number(columns[1]);
        double z = lines.number(columns[2]);
        if (!Double.isFinite(x + y)
            || (Double.isNaN(z) && !Words.meansNoValue(lines.fields().get(columns[2])))) {
          throw bad("point " + count + " holds something that is not a number");
        }
        points.take(x, y, (float) z);
      } while (lines.next());
      return count;
    }
  }

  /** Of three columns, one with an unknown heading is whichever is left. */
  private int[] named(List<String> headings) {
    int[] columns =
        HEADINGS.stream()
            .mapToInt(
                pattern ->
                    IntStream.range(0, headings.size())
                        .filter(i -> headings.get(i).matches(pattern))
                        .findFirst()
                        .orElse(-1))
            .toArray();
    List<Integer> found = Arrays.stream(columns).filter(c -> c >= 0).boxed().distinct().toList();
    if (found.size() == columns.length) {
      return columns;
    }
    if (headings.size() > columns.length) {
      throw bad("its headings must name x, y and z");
    }
    Iterator<Integer> left = Stream.of(0, 1, 2).filter(c -> !found.contains(c)).iterator();
    return Arrays.stream(columns).map(c -> c >= 0 ? c : left.next()).toArray();
  }

  private BadInputException scattered() {
    return bad(
        "the points of this XYZ text do not lie on a regular grid, one to a cell; save them as"
            + " points.csv under the headings x,y,z and grid them with: ogr2ogr points.gpkg points.csv"
            + " -oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y -a_srs EPSG:CODE && gdal_grid"
            + " -a linear:radius=0:nodata=-9999 -zfield z points.gpkg dem.tif");
  }

  private BadInputException bad(String problem) {
    return BadInputException.of(file.path(), problem);
  }
}
