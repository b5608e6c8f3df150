package org.mapremix.rasterize.tiles;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.rasterize.preview.MapRenderer;
import org.mapremix.rasterize.preview.Viewport;

/** A small picture of a whole map, with no frame. */
public final class Thumbnail {
  /** Pixels on the longer side. */
  public static final int SIZE = 512;

  private Thumbnail() {}

  public static byte[] jpeg(GeoMap map) {
    BufferedImage drawn = new MapRenderer(map).render(Viewport.whole(map.grid(), SIZE));
    BufferedImage opaque =
        new BufferedImage(drawn.getWidth(), drawn.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D canvas = opaque.createGraphics();
    canvas.drawImage(drawn, 0, 0, Color.WHITE, null);
    canvas.dispose();
    return Images.jpeg(opaque);
  }
}
