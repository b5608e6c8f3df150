package org.mapremix.generator.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;

/**
 * The mix of landforms, as geomorphons. From each cell eight lines of sight lead up, down or
 * neither, and the numbers that lead up and down name its form.
 */
final class Geomorphons {
  private static final String SECTION = "landforms";

  // Cells in a line of sight, and the tangent of the angle within which it counts as level.
  private static final int REACH = 8;
  private static final double LEVEL = Math.tan(Math.toRadians(1));

  private static final int[] EAST = {1, 1, 0, -1, -1, -1, 0, 1};
  private static final int[] SOUTH = {0, 1, 1, 1, 0, -1, -1, -1};
  private static final int COUNTS = EAST.length + 1;

  private static final List<String> FORMS =
      List.of(
          "flat",
          "peak",
          "ridge",
          "shoulder",
          "spur",
          "slope",
          "hollow",
          "footslope",
          "valley",
          "pit");

  /**
   * The index in {@link #FORMS}: a row for each number leading down, a digit for each leading up.
   */
  private static final List<String> FORM_OF =
      List.of("000778889", "00777888", "0355668", "335556", "33455", "2244", "222", "22", "1");

  private final long[] patterns = new long[COUNTS * COUNTS];

  Geomorphons(List<Terrain> pieces) {
    for (Terrain piece : pieces) {
      ByteRaster found =
          ByteRaster.of(piece.columns(), piece.rows(), (x, y) -> pattern(piece, x, y));
      piece.forLand(1, (x, y) -> patterns[found.get(x, y)]++);
    }
  }

  /** The distance is over all 45 patterns, which tell more than the ten forms do. */
  List<Figure> figures(Geomorphons real) {
    double[] ours = shares();
    double[] theirs = real.shares();
    double[] forms = new double[FORMS.size()];
    double distance = 0;
    for (int down = 0; down < COUNTS; down++) {
      for (int up = 0; up + down < COUNTS; up++) {
        int pattern = down * COUNTS + up;
        forms[FORM_OF.get(down).charAt(up) - '0'] += ours[pattern];
        distance += Math.abs(ours[pattern] - theirs[pattern]) / 2;
      }
    }
    List<Figure> figures = new ArrayList<>();
    for (int form = 0; form < forms.length; form++) {
      String name = FORMS.get(form);
      figures.add(new Figure(SECTION, name + "Percent", name + ", %", 100 * forms[form]));
    }
    figures.add(new Figure(SECTION, "landformDistance", "distance from real, 0 to 1", distance));
    return figures;
  }

  private double[] shares() {
    double cells = Arrays.stream(patterns).sum();
    return Arrays.stream(patterns).mapToDouble(count -> count / cells).toArray();
  }

  private static int pattern(Terrain piece, int x, int y) {
    int pattern = 0;
    for (int line = 0; line < EAST.length; line++) {
      double lean = lean(piece, x, y, EAST[line], SOUTH[line]);
      pattern += lean > LEVEL ? 1 : lean < -LEVEL ? COUNTS : 0;
    }
    return pattern;
  }

  /** The tangent of the highest angle of sight plus the lowest. A line ends at the edge. */
  private static double lean(Terrain piece, int x, int y, int east, int south) {
    Raster height = piece.height();
    double stride = piece.cell() * Math.sqrt(east * east + south * south);
    double highest = 0;
    double lowest = 0;
    for (int step = 1; step <= REACH; step++) {
      int column = x + step * east;
      int row = y + step * south;
      if (column < 0 || row < 0 || column >= height.width() || row >= height.height()) {
        break;
      }
      double rise = (height.get(column, row) - height.get(x, y)) / (step * stride);
      highest = step == 1 || rise > highest ? rise : highest;
      lowest = step == 1 || rise < lowest ? rise : lowest;
    }
    // Two angles of one sign can add up to more than a right angle.
    return (highest + lowest) / Math.max(1e-9, 1 - highest * lowest);
  }
}
