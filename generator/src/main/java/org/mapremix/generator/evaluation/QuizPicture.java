package org.mapremix.generator.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/** Pictures of one tile for the quiz. The rules are the same whatever the tile came from. */
final class QuizPicture {
  // Pixels: the longer side of the pictures from above, and the size of the view.
  private static final int SIDE = 256;
  private static final int VIEW_WIDTH = 512;
  private static final int VIEW_HEIGHT = 320;

  /** Pixels that the view gives to the ground from its near edge to its far one. */
  private static final int DEPTH = 210;

  /** How much narrower the far edge is than the near one. */
  private static final double TAPER = 0.3;

  // Colours as 0xRRGGBB: behind the view, of its near face, and of land and sea that have no
  // texture.
  private static final int BACKDROP = 0xffffff;
  private static final int CUT = 0x46423c;
  private static final int BARE = 0xd8cdb8;
  private static final int WET = 0x7fa8c9;

  // The factor on heights in the view, and limits on their range as shares of its width, so that
  // plains show some shape and peaks stay in the picture.
  private static final double EXAGGERATION = 1.3;
  private static final double LEAST_TALL = 0.06;
  private static final double MOST_TALL = 0.2;

  /** Lines of ground painted for each pixel of depth, so that steep faces have no streaks. */
  private static final int LINES_PER_PIXEL = 4;

  // How far west and north the sun stands for each unit of its height, the brightness of shade, and
  // what the sun adds on level ground.
  private static final double SUN_WEST = 1.1;
  private static final double SUN_NORTH = 0.5;
  private static final double AMBIENT = 0.3;
  private static final double SUNLIGHT = 0.62;

  private final Terrain tile;
  private final Raster height;
  private final Optional<Colours> texture;

  QuizPicture(Terrain tile, boolean coloured) {
    this.tile = tile;
    int longer = Math.max(tile.columns(), tile.rows());
    int columns = Math.max(2, SIDE * tile.columns() / longer);
    int rows = Math.max(2, SIDE * tile.rows() / longer);
    Raster fine = Resampling.resize(tile.height().map(h -> Math.max(0, h)), columns, rows);
    float low = fine.min();
    double range = Math.max(1e-3, fine.max() - low);
    height = fine.map(h -> (h - low) / range);
    texture =
        tile.texture().filter(present -> coloured).map(all -> Textures.resized(all, columns, rows));
  }

  /** The view, the heights in grey, and the texture if it is shown. */
  List<Colours> pictures() {
    Raster grey = height.map(h -> 255 * h);
    return Stream.concat(Stream.of(view(), Colours.of(List.of(grey, grey, grey))), texture.stream())
        .toList();
  }

  /** From the south and above, painted from the far edge forward. Gentle land is exaggerated. */
  private Colours view() {
    double relief = (tile.height().max() - tile.height().min()) / (tile.columns() * tile.cell());
    double tall = Math.max(LEAST_TALL, Math.min(MOST_TALL, EXAGGERATION * relief));
    List<Raster> lit = lit(tall * height.width()).bands();
    Colours view = Colours.of(VIEW_WIDTH, VIEW_HEIGHT, (x, y) -> BACKDROP);
    for (int line = 0; line < LINES_PER_PIXEL * DEPTH; line++) {
      double near = line / ((double) LINES_PER_PIXEL * DEPTH);
      double span = VIEW_WIDTH * (1 - TAPER * (1 - near));
      int base = (int) (VIEW_HEIGHT - DEPTH * (1 - near));
      for (int x = (int) Math.ceil((VIEW_WIDTH - span) / 2); x < (VIEW_WIDTH + span) / 2; x++) {
        double east = (0.5 + (x - VIEW_WIDTH / 2.0) / span) * height.width();
        double south = near * height.height();
        double top =
            VIEW_HEIGHT - 1 - DEPTH * (1 - near) - tall * span * height.sample(east, south);
        int colour =
            line == LINES_PER_PIXEL * DEPTH - 1
                ? CUT
                : Colours.pack(
                    lit.get(0).sample(east, south),
                    lit.get(1).sample(east, south),
                    lit.get(2).sample(east, south));
        for (int y = Math.max(0, (int) top); y <= Math.min(base, VIEW_HEIGHT - 1); y++) {
          view.values()[y * VIEW_WIDTH + x] = colour;
        }
      }
    }
    return view;
  }

  /** The ground's colour in a light from the north-west; {@code rise} is its relief in pixels. */
  private Colours lit(double rise) {
    double cells = tile.columns() / (double) height.width();
    return Colours.of(
        height.width(),
        height.height(),
        (x, y) -> {
          double east = rise * (height.clamped(x + 1, y) - height.clamped(x - 1, y)) / 2;
          double south = rise * (height.clamped(x, y + 1) - height.clamped(x, y - 1)) / 2;
          double facing =
              (1 + SUN_WEST * east + SUN_NORTH * south)
                  / Math.sqrt(1 + east * east + south * south);
          double light = AMBIENT + SUNLIGHT * Math.max(0, facing);
          boolean sea = tile.height().sample((x + 0.5) * cells, (y + 0.5) * cells) <= 0;
          int colour = texture.map(all -> all.get(x, y)).orElse(sea ? WET : BARE);
          return Colours.pack(
              light * Colours.part(colour, 0),
              light * Colours.part(colour, 1),
              light * Colours.part(colour, 2));
        });
  }
}
