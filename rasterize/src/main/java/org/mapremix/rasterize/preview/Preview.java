package org.mapremix.rasterize.preview;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;

/** A finished picture of a map, with a scale bar and credits. It needs no fonts and no display. */
public final class Preview {
  private static final int LEAST_SIDE = 1024;
  private static final int MOST_SIDE = 2048;
  private static final double PIXELS_PER_CELL = 1.5;

  private Preview() {}

  /** Writes a PNG whose map is 1024 to 2048 pixels on its longer side, above a narrow footer. */
  public static void write(GeoMap map, Path png) {
    Images.writePng(sheet(map), png);
  }

  private static BufferedImage sheet(GeoMap map) {
    double wanted = PIXELS_PER_CELL * Math.max(map.grid().width(), map.grid().height());
    Viewport view =
        Viewport.whole(map.grid(), (int) Math.max(LEAST_SIDE, Math.min(MOST_SIDE, wanted)));
    MapRenderer renderer = new MapRenderer(map);
    Footer footer = new Footer(view, renderer.contourInterval(view), map.info().attribution());
    BufferedImage sheet =
        new BufferedImage(
            Math.max(view.width(), footer.leastWidth()),
            view.height() + footer.height(),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D canvas = Pens.canvas(sheet);
    canvas.setBackground(Footer.PAPER);
    canvas.clearRect(0, 0, sheet.getWidth(), sheet.getHeight());
    canvas.drawImage(renderer.render(view), (sheet.getWidth() - view.width()) / 2, 0, null);
    canvas.translate(0, view.height());
    footer.draw(canvas, sheet.getWidth());
    canvas.dispose();
    return sheet;
  }
}
