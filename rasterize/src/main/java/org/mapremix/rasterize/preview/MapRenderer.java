package org.mapremix.rasterize.preview;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.mapremix.core.map.GeoMap;

/**
 * Draws any window of a map at any scale. Windows at one scale fit together, and several threads
 * may draw at once.
 */
public final class MapRenderer {
  private static final int OPAQUE = 0xff000000;

  private final GeoMap map;
  private final GroundLayer ground;

  public MapRenderer(GeoMap map) {
    this.map = map;
    ground = new GroundLayer(map);
  }

  /** Metres between the contours of a window. */
  double contourInterval(Viewport view) {
    return ground.interval(view);
  }

  /** An ARGB picture, transparent outside the map. */
  public BufferedImage render(Viewport view) {
    BufferedImage image =
        new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_RGB);
    int[] pixels = pixels(image);
    Patch patch = new Patch(map.grid(), view);
    Graphics2D canvas = Pens.canvas(image);
    ground.paint(view, patch, pixels);
    TreeLayer.paint(map.features().trees(), view, pixels);
    WaterLayer.drawRivers(map.features().rivers(), view, canvas);
    WaterLayer.paintBodies(map, view, patch, pixels);
    RailAndTrackLayer.drawTracks(map.features().tracks(), view, canvas);
    BuildingLayer.paint(map.features().buildings(), view, pixels, canvas);
    RoadLayer.draw(map.features().roads(), view, canvas);
    RailAndTrackLayer.drawRailways(map.features().railways(), view, canvas);
    canvas.dispose();
    return cutToMap(pixels, view);
  }

  /** As {@link #render}, without rivers, roads, railways, tracks and buildings. */
  public BufferedImage renderGround(Viewport view) {
    int[] pixels = new int[view.width() * view.height()];
    Patch patch = new Patch(map.grid(), view);
    ground.paint(view, patch, pixels);
    TreeLayer.paint(map.features().trees(), view, pixels);
    WaterLayer.paintBodies(map, view, patch, pixels);
    return cutToMap(pixels, view);
  }

  private BufferedImage cutToMap(int[] colours, Viewport view) {
    BufferedImage image =
        new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_ARGB);
    int[] pixels = pixels(image);
    int left = within(view.column(0), view.width());
    int right = within(view.column(map.grid().widthMetres()), view.width());
    int bottom = within(view.row(map.grid().heightMetres()), view.height());
    for (int y = within(view.row(0), view.height()); y < bottom; y++) {
      for (int i = y * view.width() + left; i < y * view.width() + right; i++) {
        pixels[i] = OPAQUE | colours[i];
      }
    }
    return image;
  }

  private static int within(double pixel, int count) {
    return (int) Math.max(0, Math.min(count, Math.round(pixel)));
  }

  private static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
