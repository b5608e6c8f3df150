package org.mapremix.generator.training;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.rasterize.preview.Lettering;

/** Draws the training and held-out loss of each network. */
final class LossCharts {
  private static final int PANEL = 420;
  private static final int GAP = 24;
  private static final int CHART_HEIGHT = 150;
  private static final int COLUMNS = 3;
  private static final int TEXT = 10;
  private static final Color INK = new Color(0x333333);
  private static final Color TRAINING = new Color(0x1f6fb5);
  private static final Color HELD_OUT = new Color(0xd9631e);

  private LossCharts() {}

  /** A picture of samples with the charts below it. */
  static BufferedImage under(BufferedImage samples, Map<String, List<Checkpoint.Point>> curves) {
    int rows = (curves.size() + COLUMNS - 1) / COLUMNS;
    BufferedImage sheet =
        new BufferedImage(
            Math.max(samples.getWidth(), Math.min(COLUMNS, curves.size()) * (PANEL + GAP) + GAP),
            samples.getHeight() + rows * (CHART_HEIGHT + 2 * GAP),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = ContactSheet.blank(sheet);
    canvas.drawImage(samples, 0, 0, null);
    int index = 0;
    for (Map.Entry<String, List<Checkpoint.Point>> curve : curves.entrySet()) {
      drawChart(
          canvas,
          curve.getKey(),
          curve.getValue(),
          GAP + index % COLUMNS * (PANEL + GAP),
          samples.getHeight() + GAP + index / COLUMNS * (CHART_HEIGHT + 2 * GAP));
      index++;
    }
    canvas.dispose();
    return sheet;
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
