package org.mapremix.generator.model;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.rasterize.preview.Lettering;

/** Small pictures of terrain, enlarged and lit, in rows under their captions. */
public final class ContactSheet {
  private static final int PANEL = 192;
  private static final int LARGEST_PANEL = 1024;
  private static final int GAP = 8;
  private static final int CAPTION = 18;

  private final List<String> captions = new ArrayList<>();
  private final List<Colours> panels = new ArrayList<>();

  public ContactSheet add(String caption, Colours panel) {
    captions.add(caption);
    panels.add(panel);
    return this;
  }

  /** Bands of 0 to 1, enlarged. */
  public static Colours flat(List<Raster> colour) {
    return Colours.of(
        colour.stream().map(band -> enlarge(band).map(level -> 255 * Exposure.of(level))).toList());
  }

  /** The same under a north-west sun that is as strong on gentle ground as on steep. */
  public static Colours lit(Raster height, List<Raster> colour) {
    Raster ground = enlarge(height);
    double steep = 4 * Filters.slope(ground).mean() + 1e-9;
    Raster light =
        Raster.of(
            ground.width(),
            ground.height(),
            (x, y) ->
                1
                    + 0.6
                        * Math.tanh(
                            (ground.clamped(x + 1, y + 1) - ground.clamped(x - 1, y - 1))
                                / (2 * steep)));
    return Colours.of(
        flat(colour).bands().stream()
            .map(band -> band.combine(light, (level, gain) -> level * gain))
            .toList());
  }

  /** Greys from the lowest height to the highest, for terrain that has no colour. */
  public static List<Raster> greys(Raster height) {
    double low = height.min();
    double span = height.max() - low + 1e-6;
    return Collections.nCopies(3, height.map(h -> 0.15 + 0.4 * (h - low) / span));
  }

  public BufferedImage draw(int columns) {
    int across = panels.get(0).width() + GAP;
    int down = panels.get(0).height() + GAP + CAPTION;
    BufferedImage sheet =
        new BufferedImage(
            Math.min(columns, panels.size()) * across + GAP,
            (panels.size() + columns - 1) / columns * down + GAP,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = blank(sheet);
    canvas.setColor(Color.DARK_GRAY);
    for (int i = 0; i < panels.size(); i++) {
      int left = GAP + i % columns * across;
      int top = GAP + CAPTION + i / columns * down;
      canvas.drawImage(panels.get(i).image(), left, top, null);
      new Lettering(captions.get(i), 10).draw(canvas, left, top - 5);
    }
    canvas.dispose();
    return sheet;
  }

  /** Whitens a sheet and returns its canvas. */
  public static Graphics2D blank(BufferedImage sheet) {
    Graphics2D canvas = sheet.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
    return canvas;
  }

  private static Raster enlarge(Raster raster) {
    int longer = Math.max(raster.width(), raster.height());
    double factor = Math.max(PANEL, Math.min(LARGEST_PANEL, 3 * longer)) / (double) longer;
    return Resampling.resize(
        raster,
        (int) Math.round(factor * raster.width()),
        (int) Math.round(factor * raster.height()));
  }
}
