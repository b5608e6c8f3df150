package org.mapremix.generator.evaluation;

import java.util.List;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.scene.Dice;

/** How well land sheds its water. Rivers have cut real ground so that little of it holds any. */
final class Runoff {
  private static final String SECTION = "drainage";

  /** Metres; shallower hollows are the rounding of elevation models. */
  private static final double SHALLOWEST = 1;

  /** Cells that drain through one before it counts as a channel. */
  private static final int CHANNEL = 20;

  /** Cells of a channel over which its gradient is taken. */
  private static final int REACH = 4;

  private final Trend gradients = new Trend();
  private long cells;
  private long flooded;
  private double dug;
  private double rises;

  Runoff(List<Terrain> pieces) {
    pieces.forEach(this::add);
  }

  List<Figure> figures() {
    return List.of(
        new Figure(SECTION, "closedPercent", "land in closed hollows, %", 100.0 * flooded / cells),
        new Figure(SECTION, "digging", "digging needed to drain, in rises per cell", dug / rises),
        new Figure(SECTION, "concavity", "concavity of channels", -gradients.slope()));
  }

  private void add(Terrain piece) {
    Raster height = piece.height();
    Drainage drainage = Drainage.of(height, Courses.of(piece.water()), Dice.of(0));
    Raster filled = drainage.filled(height);
    Raster breached = drainage.breached(height);
    Raster rise = Filters.slope(height);
    piece.forLand(
        1,
        (x, y) -> {
          cells++;
          flooded += filled.get(x, y) - height.get(x, y) > SHALLOWEST ? 1 : 0;
          dug += height.get(x, y) - breached.get(x, y);
          rises += rise.get(x, y);
          if (drainage.area().get(x, y) >= CHANNEL) {
            addChannel(drainage, filled, y * height.width() + x);
          }
        });
  }

  private void addChannel(Drainage drainage, Raster filled, int start) {
    int width = filled.width();
    int end = start;
    for (int step = 0; step < REACH; step++) {
      end = drainage.receiver()[end];
    }
    double drop = filled.values()[start] - filled.values()[end];
    if (drop > 0) {
      int rows = start / width - end / width;
      double run = Math.hypot(start % width - end % width, rows);
      gradients.add(Math.log(drainage.area().values()[start]), Math.log(drop / run));
    }
  }
}
