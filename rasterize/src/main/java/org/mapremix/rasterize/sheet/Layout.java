package org.mapremix.rasterize.sheet;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.mapremix.core.grid.Grid;

/**
 * Where the parts of a sheet go, in units. The paper is turned, and the legend put below the map or
 * beside it, whichever gives the map the largest scale.
 *
 * @param ratio the map's scale is one to this
 * @param heading the room for the title
 * @param panel the room for the scale bar, the legend and the credits
 */
record Layout(
    double width,
    double height,
    long ratio,
    Frame frame,
    Rectangle2D heading,
    Rectangle2D panel,
    boolean beside) {
  /** From the paper's edge to the map's; the border lies in it. */
  private static final double EDGE = 16;

  private static final double GAP = 12;
  private static final double HEADING = 17;
  private static final double SIDE_HEADING = 30;
  private static final double NARROWEST_PANEL = 67;
  private static final double WIDEST_PANEL = 100;

  /** {@code panelHeight} gives the most that the panel needs at a width. */
  static Layout of(Grid grid, Paper paper, DoubleUnaryOperator panelHeight) {
    double unit = paper.unit();
    List<Layout> layouts = new ArrayList<>();
    for (boolean turned : paper.turns() ? List.of(false, true) : List.of(false)) {
      double width = (turned ? paper.height() : paper.width()) / unit;
      double height = (turned ? paper.width() : paper.height()) / unit;
      layouts.add(below(grid, unit, width, height, panelHeight));
      if (SIDE_HEADING + panelHeight.applyAsDouble(NARROWEST_PANEL) <= height - 2 * EDGE + 10) {
        layouts.add(beside(grid, unit, width, height, panelHeight));
      }
    }
    return Collections.min(layouts, Comparator.comparingLong(Layout::ratio));
  }

  private static Layout below(
      Grid grid, double unit, double width, double height, DoubleUnaryOperator panelHeight) {
    double across = width - 2 * EDGE;
    double panel = panelHeight.applyAsDouble(across);
    double down = height - 2 * EDGE - HEADING - GAP - panel + 8;
    long ratio = ratio(grid, unit, across, down);
    double scale = 1000 / unit / ratio;
    double spare = down - scale * grid.heightMetres();
    double heading = HEADING + Math.min(16, 0.3 * spare);
    double top = EDGE + heading + 0.45 * (spare - heading + HEADING);
    Frame frame = frame(grid, scale, (width - scale * grid.widthMetres()) / 2, top);
    return new Layout(
        width,
        height,
        ratio,
        frame,
        new Rectangle2D.Double(EDGE, top - heading - 8, across, heading),
        new Rectangle2D.Double(
            EDGE, frame.box().getMaxY() + GAP - 2, across, panel + Math.min(16, 0.3 * spare)),
        false);
  }

  private static Layout beside(
      Grid grid, double unit, double width, double height, DoubleUnaryOperator panelHeight) {
    double across = width - 2 * EDGE - GAP - NARROWEST_PANEL + 5;
    long ratio = ratio(grid, unit, across, height - 2 * EDGE);
    double scale = 1000 / unit / ratio;
    double spare = across - scale * grid.widthMetres();
    double panel = Math.min(WIDEST_PANEL, NARROWEST_PANEL + spare);
    double left = EDGE + (spare - panel + NARROWEST_PANEL) / 2;
    Frame frame = frame(grid, scale, left, (height - scale * grid.heightMetres()) / 2);
    double needed = panelHeight.applyAsDouble(panel);
    double tall = Math.max(frame.box().getHeight() + 10, SIDE_HEADING + needed);
    double heading = SIDE_HEADING + Math.min(25, 0.4 * (tall - SIDE_HEADING - needed));
    double x = frame.box().getMaxX() + GAP;
    double top = (height - tall) / 2;
    return new Layout(
        width,
        height,
        ratio,
        frame,
        new Rectangle2D.Double(x, top, panel, heading - 4),
        new Rectangle2D.Double(x, top + heading, panel, tall - heading),
        true);
  }

  /** The largest scale of two significant digits at which the map fits. */
  private static long ratio(Grid grid, double unit, double across, double down) {
    double exact = 1000 / unit * Math.max(grid.widthMetres() / across, grid.heightMetres() / down);
    double step = Math.max(1, Math.pow(10, Math.floor(Math.log10(exact)) - 1));
    return Math.round(Math.ceil(exact / step) * step);
  }

  private static Frame frame(Grid grid, double scale, double left, double top) {
    return new Frame(
        new Rectangle2D.Double(left, top, scale * grid.widthMetres(), scale * grid.heightMetres()),
        scale);
  }
}
