package org.mapremix.rasterize.preview;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Track;

/** Draws tracks as brown dashes, and railways as dark lines with white bars. */
final class RailAndTrackLayer {
  private static final Color TRACK = new Color(0x8a6a44);
  private static final Color RAIL = new Color(0x34312f);

  /** Metres per pixel at which symbols have the widths given here. */
  private static final double USUAL_PIXEL = 20;

  // In pixels.
  private static final double TRACK_WIDTH = 0.5;
  private static final double RAIL_WIDTH = 2.6;

  /** Metres per pixel above which tracks would only be a haze. */
  private static final double COARSEST_TRACKS = 60;

  private RailAndTrackLayer() {}

  static void drawTracks(List<Track> tracks, Viewport view, Graphics2D canvas) {
    if (view.pixel() > COARSEST_TRACKS) {
      return;
    }
    Path2D path = new Path2D.Float();
    tracks.stream()
        .map(Track::line)
        .filter(line -> view.shows(line, Track.WIDTH))
        .forEach(line -> view.trace(line, path));
    double width = TRACK_WIDTH * Math.min(3, Math.sqrt(USUAL_PIXEL / view.pixel()));
    canvas.setColor(TRACK);
    canvas.setStroke(Pens.dashed(width, 2 + 3 * width));
    canvas.draw(path);
  }

  static void drawRailways(List<Railway> railways, Viewport view, Graphics2D canvas) {
    Path2D open = new Path2D.Float();
    Path2D bridges = new Path2D.Float();
    Path2D tunnels = new Path2D.Float();
    for (Railway railway : railways) {
      if (view.shows(railway.line(), Railway.WIDTH)) {
        view.trace(railway.line(), railway.tunnel() ? tunnels : railway.bridge() ? bridges : open);
      }
    }
    double width =
        Math.max(
            RAIL_WIDTH * Math.min(1.8, Math.pow(USUAL_PIXEL / view.pixel(), 0.3)),
            Railway.WIDTH / 2 / view.pixel());
    canvas.setColor(RAIL);
    canvas.setStroke(Pens.dashed(width / 2, 1 + width));
    canvas.draw(tunnels);
    canvas.setStroke(Pens.flat(width + 1.5));
    canvas.draw(bridges);
    canvas.setStroke(Pens.flat(width));
    canvas.draw(open);
    open.append(bridges, false);
    canvas.setColor(Color.WHITE);
    canvas.setStroke(Pens.dashed(width / 3, 2 * width));
    canvas.draw(open);
  }
}
