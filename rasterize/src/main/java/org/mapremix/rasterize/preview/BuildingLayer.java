package org.mapremix.rasterize.preview;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;

/**
 * Paints buildings: in outline where they are large enough, else as dots as heavy as their area.
 */
final class BuildingLayer {
  private static final int COLOUR = 0x6b4a48;

  /** Square pixels. */
  private static final double LARGEST_DOT = 2;

  /** Dots are heavier than their buildings, or a lone farm would vanish. */
  private static final double EMPHASIS = 2.2;

  private static final double DARKEST_DOT = 0.9;

  private BuildingLayer() {}

  static void paint(List<Building> buildings, Viewport view, int[] pixels, Graphics2D canvas) {
    canvas.setColor(new Color(COLOUR));
    for (Building building : buildings) {
      Polygon footprint = building.footprint();
      if (!view.shows(footprint, 0)) {
        continue;
      }
      double area = footprint.getArea() / (view.pixel() * view.pixel());
      if (area > LARGEST_DOT) {
        Path2D outline = new Path2D.Float();
        view.trace(footprint, outline);
        canvas.fill(outline);
      } else {
        dot(
            footprint.getEnvelopeInternal().centre(),
            Math.min(LARGEST_DOT, EMPHASIS * area),
            view,
            pixels);
      }
    }
  }

  /** Shares a dot's weight among the four pixels round its centre. */
  private static void dot(Coordinate centre, double weight, Viewport view, int[] pixels) {
    double column = view.column(centre.x) - 0.5;
    double row = view.row(centre.y) - 0.5;
    int left = (int) Math.floor(column);
    int top = (int) Math.floor(row);
    for (int y = Math.max(0, top); y <= Math.min(view.height() - 1, top + 1); y++) {
      for (int x = Math.max(0, left); x <= Math.min(view.width() - 1, left + 1); x++) {
        double share = weight * (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        pixels[y * view.width() + x] =
            Rgb.mix(pixels[y * view.width() + x], COLOUR, Math.min(DARKEST_DOT, share));
      }
    }
  }
}
