package org.mapremix.generator.model;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.rasterize.preview.Lettering;

/** Small pictures of terrain, enlarged and lit, in rows under their captions. */
public final class ContactSheet {
  // A picture is enlarged this many times, within these limits in pixels on its longer side.
  private static final int PANEL = 192;
  private static final int LARGEST_PANEL = 1024;
  private static final int ZOOM = 3;

  // Pixels: between pictures, of the strip for a caption, of its letters, and from them to the
  // picture.
  private static final int GAP = 8;
  private static final int CAPTION = 18;
  private static final int TEXT_SIZE = 10;
  private static final int TEXT_RAISE = 5;

  // The most that the sun changes brightness, as a share, which it nears at this many times the
  // mean slope.
  private static final double SHADING = 0.6;
  private static final int FULL_SHADE = 4;

  // The level, 0 to 1, of the lowest ground, and what the highest adds. That leaves room for the
  // sun.
  private static final double DARKEST_GREY = 0.15;
  private static final double GREY_RANGE = 0.4;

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

  /** A picture as it is, enlarged. */
  @Internal
  public static Colours enlarged(Colours picture) {
    return Colours.of(picture.bands().stream().map(ContactSheet::enlarge).toList());
  }

  /**
   * Bands of 0 to 1, enlarged, under a north-west sun that is as strong on gentle ground as on
   * steep.
   */
  public static Colours lit(Raster height, List<Raster> colour) {
    Raster ground = enlarge(height);
    double steep = FULL_SHADE * Filters.slope(ground).mean() + 1e-9;
    Raster light =
        Raster.of(
            ground.width(),
            ground.height(),
            (x, y) ->
                1
                    + SHADING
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
    return Collections.nCopies(3, height.map(h -> DARKEST_GREY + GREY_RANGE * (h - low) / span));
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
      new Lettering(captions.get(i), TEXT_SIZE).draw(canvas, left, top - TEXT_RAISE);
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
    double factor = Math.max(PANEL, Math.min(LARGEST_PANEL, ZOOM * longer)) / (double) longer;
    return Resampling.resize(
        raster,
        (int) Math.round(factor * raster.width()),
        (int) Math.round(factor * raster.height()));
  }
}
