package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Where each colour was painted, without the blends that smoothing and JPEG leave round it. */
final class Paints {
  /** The least chroma of the strongest pixel of a patch. */
  static final double FAINTEST_PATCH = 0.16;

  /** A pixel belongs to a stroke if it has this share of the chroma that the stroke has nearby. */
  private static final double EDGE = 0.45;

  /** A line that lies wholly along another colour is a blend unless it is this strong. */
  private static final double STRONG = 0.45;

  /** JPEG scatters patches of up to this chroma within a block of strong paint. */
  private static final double ECHO = 0.35;

  private static final int JPEG_BLOCK = 16;

  /** Greys that are tinted this much, near paint, are mixed with it. */
  private static final double TINGE = 0.04;

  // Shares of the longer side.
  private static final double FRINGE = 0.004;
  private static final double SPECK = 0.004;

  private final Picture picture;
  private final float[] chroma;
  private final double fringe;
  private final Map<Paint, Mask> masks = new EnumMap<>(Paint.class);
  private final Mask ringing;
  private final Mask all;

  Paints(Picture picture) {
    this.picture = picture;
    fringe = fringe(picture.longerSide());
    chroma = new float[picture.width() * picture.height()];
    Paint[] paints = new Paint[chroma.length];
    for (int i = 0; i < chroma.length; i++) {
      chroma[i] = picture.opaque(i) ? picture.chroma(i) : 0;
      paints[i] = chroma[i] < Paint.FAINT ? null : Paint.at(picture, i);
    }
    ringing = picture.where(i -> chroma[i] > STRONG).grown(Math.max(JPEG_BLOCK, 2 * fringe));
    Mask cores = picture.where(i -> paints[i] != null && !isEdge(i, paints));
    Mask painted = Mask.empty(picture.width(), picture.height());
    for (Paint paint : Paint.values()) {
      Mask mask = cores.where(i -> paints[i] == paint);
      masks.put(paint, mask.isEmpty() ? mask : withoutBlends(paint, mask, cores.minus(mask)));
      painted = painted.or(masks.get(paint));
    }
    all = painted;
  }

  Mask of(Paint paint) {
    return masks.get(paint);
  }

  Mask all() {
    return all;
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** How many pixels a colour bleeds into its surroundings. */
  static double fringe(int longerSide) {
    return Math.max(1, FRINGE * longerSide);
  }

  /** The least area, in pixels, of a mark that was meant. */
  static double speck(int longerSide) {
    return Math.pow(SPECK * longerSide, 2);
  }

  /** All paint, and the pixels round it whose grey it has changed. */
  Mask withFringes() {
    if (isEmpty()) {
      return all;
    }
    Mask tinged = all.grown(4 * fringe).where(i -> chroma[i] > TINGE);
    return all.or(tinged).grown(fringe);
  }

  private boolean isEdge(int pixel, Paint[] paints) {
    int width = picture.width();
    int reach = (int) Math.ceil(fringe);
    int x = pixel % width;
    int y = pixel / width;
    for (int step = -reach; step <= reach && chroma[pixel] < EDGE; step++) {
      int across = y * width + Math.max(0, Math.min(width - 1, x + step));
      int down = Math.max(0, Math.min(picture.height() - 1, y + step)) * width + x;
      if ((paints[across] == paints[pixel] && EDGE * chroma[across] > chroma[pixel])
          || (paints[down] == paints[pixel] && EDGE * chroma[down] > chroma[pixel])) {
        return true;
      }
    }
    return false;
  }

  private Mask withoutBlends(Paint paint, Mask mask, Mask others) {
    Mask beside = others.grown(fringe + 0.5);
    boolean line = paint == Paint.RED || paint == Paint.BLUE;
    return mask.keep(
        patch -> {
          double strength = Mask.peak(patch, chroma);
          boolean blend =
              Arrays.stream(patch).allMatch(beside::has) && !(line && strength > STRONG);
          boolean echo = strength < ECHO && Arrays.stream(patch).allMatch(ringing::has);
          return !blend
              && !echo
              && strength >= FAINTEST_PATCH
              && patch.length >= speck(mask.longerSide());
        });
  }
}
