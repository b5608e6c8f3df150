package org.mapremix.generator.training;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.generator.style.Style;
import org.mapremix.rasterize.preview.MapRenderer;
import org.mapremix.rasterize.preview.Viewport;
import org.mapremix.rasterize.region.MapAssembler;

/**
 * A picture of a training's outcome: a piece of a real region beside remixes of it, over the loss
 * curves.
 */
final class TrainingSheet {
  private static final int PANEL = 420;
  private static final int COLUMNS = 3;
  private static final int SAMPLE_CELLS = 200;

  private TrainingSheet() {}

  static BufferedImage draw(
      Style style, GeoMap region, Map<String, List<Checkpoint.Point>> curves) {
    ContactSheet sheet = new ContactSheet();
    Set<Layer> layers =
        Arrays.stream(Layer.values()).filter(style::makes).collect(Collectors.toSet());
    GeoMap piece = hilliestPiece(region).withDetail("palette", style.info().climate().tag());
    for (int seed = 0; seed < (layers.isEmpty() ? 1 : COLUMNS); seed++) {
      GeoMap map =
          seed == 0
              ? piece
              : MapGenerator.remix(
                  piece,
                  MapGenerator.DEFAULT_KEEP,
                  new Recipe(style, seed, layers, Amounts.USUAL),
                  Progress.SILENT);
      sheet.add(
          seed == 0 ? "real terrain" : "remix, seed " + seed,
          Colours.of(new MapRenderer(map).render(Viewport.whole(map.grid(), PANEL))));
    }
    return LossCharts.under(sheet.draw(COLUMNS), curves);
  }

  /** The bare terrain of the square that rises most, which is seldom sea or a void. */
  private static GeoMap hilliestPiece(GeoMap region) {
    Grid whole = region.grid();
    int side = Math.min(SAMPLE_CELLS, Math.min(whole.width(), whole.height()));
    Raster slope = Filters.slope(region.height());
    int[] corner =
        IntStream.range(0, 25)
            .mapToObj(
                i ->
                    new int[] {
                      i % 5 * (whole.width() - side) / 4, i / 5 * (whole.height() - side) / 4
                    })
            .max(Comparator.comparingDouble(at -> slope.window(at[0], at[1], side, side).mean()))
            .orElseThrow();
    Grid grid = Grid.invented(side, side, whole.cell());
    ByteRaster water =
        ByteRaster.of(side, side, (x, y) -> region.water().get(corner[0] + x, corner[1] + y));
    return MapAssembler.assemble(
        grid,
        region.info(),
        region.height().window(corner[0], corner[1], side, side),
        water,
        Features.NONE);
  }
}
