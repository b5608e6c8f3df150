package org.mapremix.generator.training;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.Amounts;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.style.Style;
import org.mapremix.rasterize.preview.Lettering;
import org.mapremix.rasterize.preview.MapRenderer;
import org.mapremix.rasterize.preview.Viewport;
import org.mapremix.rasterize.region.MapAssembler;

/**
 * A picture of a training's outcome: a piece of a real region beside remixes of it, over the loss
 * curves.
 */
final class TrainingSheet {
  private static final int PANEL = 420;
  private static final int GAP = 24;
  private static final int CHART_HEIGHT = 150;
  private static final int COLUMNS = 3;
  private static final int SAMPLE_CELLS = 200;
  private static final int TEXT = 10;
  private static final Color INK = new Color(0x333333);
  private static final Color TRAINING = new Color(0x1f6fb5);
  private static final Color HELD_OUT = new Color(0xd9631e);

  private TrainingSheet() {}

  static BufferedImage draw(
      Style style, GeoMap region, Map<String, List<Checkpoint.Point>> curves) {
    int rows = (curves.size() + COLUMNS - 1) / COLUMNS;
    BufferedImage sheet =
        new BufferedImage(
            COLUMNS * (PANEL + GAP) + GAP,
            PANEL + 3 * GAP + rows * (CHART_HEIGHT + 2 * GAP),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = sheet.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
    drawSamples(canvas, style, region);
    int index = 0;
    for (Map.Entry<String, List<Checkpoint.Point>> curve : curves.entrySet()) {
      drawChart(
          canvas,
          curve.getKey(),
          curve.getValue(),
          GAP + index % COLUMNS * (PANEL + GAP),
          PANEL + 4 * GAP + index / COLUMNS * (CHART_HEIGHT + 2 * GAP));
      index++;
    }
    canvas.dispose();
    return sheet;
  }

  private static void drawSamples(Graphics2D canvas, Style style, GeoMap region) {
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
      int left = GAP + seed * (PANEL + GAP);
      canvas.drawImage(
          new MapRenderer(map).render(Viewport.whole(map.grid(), PANEL)), left, 2 * GAP, null);
      write(canvas, seed == 0 ? "real terrain" : "remix, seed " + seed, INK, left, 2 * GAP - TEXT);
    }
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

  private static void drawChart(
      Graphics2D canvas, String name, List<Checkpoint.Point> points, int left, int top) {
    DoubleSummaryStatistics range =
        points.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.loss(), point.heldOutLoss()))
            .summaryStatistics();
    write(canvas, name + " loss", INK, left, top - TEXT);
    write(canvas, "training", TRAINING, left + PANEL - 160, top - TEXT);
    write(canvas, "held out", HELD_OUT, left + PANEL - 75, top - TEXT);
    write(
        canvas, String.format(Locale.ROOT, "%.3f", range.getMax()), INK, left + 4, top + TEXT + 4);
    write(
        canvas,
        String.format(Locale.ROOT, "%.3f", range.getMin()),
        INK,
        left + 4,
        top + CHART_HEIGHT - 4);
    canvas.setColor(Color.LIGHT_GRAY);
    canvas.drawRect(left, top, PANEL, CHART_HEIGHT);
    canvas.setStroke(new BasicStroke(2));
    for (boolean heldOut : new boolean[] {false, true}) {
      int[] x = points.stream().mapToInt(point -> left + (int) (point.done() * PANEL)).toArray();
      int[] y =
          points.stream()
              .mapToDouble(point -> heldOut ? point.heldOutLoss() : point.loss())
              .mapToInt(
                  loss ->
                      top
                          + TEXT
                          + (int)
                              ((CHART_HEIGHT - 2 * TEXT)
                                  * (range.getMax() - loss)
                                  / (range.getMax() - range.getMin() + 1e-9)))
              .toArray();
      canvas.setColor(heldOut ? HELD_OUT : TRAINING);
      canvas.drawPolyline(x, y, x.length);
    }
  }

  private static void write(Graphics2D canvas, String text, Color colour, int left, int baseline) {
    canvas.setColor(colour);
    new Lettering(text, TEXT).draw(canvas, left, baseline);
  }
}
