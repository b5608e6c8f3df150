package org.mapremix.rasterize.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.mapremix.core.feature.River;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;

/** Paints rivers, then lakes and the sea over them, paler toward a fine shoreline. */
final class WaterLayer {
  private static final int DEEP = 0x8dbbdc;
  private static final int SHALLOW = 0xc2e2ee;
  private static final int SHORE = 0x4f8fbf;
  private static final int RIVER = 0x4f93cc;
  private static final int DRY_BED = 0x6f8fa3;

  /** Pens come in this many widths to the pixel. */
  private static final double PEN_STEPS = 8;

  /** Metres per pixel at which a river one metre wide gets the finest pen. */
  private static final double USUAL_PIXEL = 20;

  private static final double FINEST_PEN = 0.58;
  private static final double WIDEST_SYMBOL = 3.5;

  private WaterLayer() {}

  static void drawRivers(List<River> rivers, Viewport view, Graphics2D canvas) {
    canvas.setColor(new Color(DRY_BED));
    drawLines(
        rivers.stream().filter(River::dry).toList(),
        view,
        canvas,
        width -> Pens.dashed(width, 4 + 2 * width));
    canvas.setColor(new Color(RIVER));
    drawLines(
        rivers.stream().filter(river -> !river.dry()).toList(),
        view,
        canvas,
        width -> width > 1.5 ? Pens.round(width) : Pens.flat(width));
  }

  private static void drawLines(
      List<River> rivers, Viewport view, Graphics2D canvas, DoubleFunction<BasicStroke> pens) {
    double zoom = Math.min(2, Math.sqrt(USUAL_PIXEL / view.pixel()));
    Map<Long, Path2D> byPen = new TreeMap<>();
    for (River river : rivers) {
      if (view.shows(river.line(), river.width())) {
        double symbol =
            zoom * Math.min(WIDEST_SYMBOL, FINEST_PEN * Math.sqrt(Math.max(1, river.width())));
        long pen = Math.round(PEN_STEPS * Math.max(symbol, river.width() / view.pixel()));
        view.trace(river.line(), byPen.computeIfAbsent(pen, key -> new Path2D.Float()));
      }
    }
    byPen.forEach(
        (pen, path) -> {
          canvas.setStroke(pens.apply(pen / PEN_STEPS));
          canvas.draw(path);
        });
  }

  static void paintBodies(GeoMap map, Viewport view, Patch patch, int[] pixels) {
    Path2D outlines = new Path2D.Float();
    map.features().water().stream()
        .filter(body -> view.shows(body.outline(), 0))
        .forEach(body -> view.trace(body.outline(), outlines));
    if (outlines.getCurrentPoint() == null) {
      return;
    }
    ByteRaster wet = coverage(outlines, view);
    Raster openness = patch.toPixels(Filters.blur(patch.marked(map.water()), Patch.WIDEST_BLUR), 0);
    Raster.forRows(
        view.width(),
        view.height(),
        y -> {
          for (int x = 0; x < view.width(); x++) {
            int here = wet.get(x, y);
            if (here > 0) {
              int around =
                  wet.clamped(x - 1, y)
                      + wet.clamped(x + 1, y)
                      + wet.clamped(x, y - 1)
                      + wet.clamped(x, y + 1);
              double open = openness.get(x, y);
              int colour =
                  Rgb.mix(
                      Rgb.mix(SHALLOW, DEEP, 0.15 + 0.85 * open * open * open),
                      SHORE,
                      (4 - around / 255.0) / 1.8);
              pixels[y * view.width() + x] =
                  Rgb.mix(pixels[y * view.width() + x], colour, here / 255.0);
            }
          }
        });
  }

  private static ByteRaster coverage(Path2D outlines, Viewport view) {
    BufferedImage image =
        new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D canvas = Pens.canvas(image);
    canvas.setColor(Color.WHITE);
    canvas.fill(outlines);
    canvas.dispose();
    return new ByteRaster(
        view.width(),
        view.height(),
        ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
  }
}
