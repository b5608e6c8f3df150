package org.mapremix.ingest.sketch;

import org.mapremix.core.sketch.Meaning;
import org.mapremix.core.sketch.Sketch;

/** Reads the documented colours: as paint over heights, or as a drawing on paper. */
final class Painting {
  private static final double WHITE = 0.9;

  /** The share of the uncoloured part that is white in a drawing. */
  private static final double MOSTLY = 0.7;

  /** Anything darker than this share of the paper's white is a stroke. */
  private static final double INK = 0.7;

  /** Less meaningless paint than this share of the picture is only where two colours blend. */
  private static final double NOTABLE = 0.002;

  /** Pens are at most twice this share of the longer side wide, and their ink is this dark. */
  private static final double PEN_RADIUS = 0.007;

  private static final double BLACK = 0.3;

  private final Picture picture;
  private final Paints paints;
  private final Mask painted;

  Painting(Picture picture) {
    this.picture = picture;
    paints = new Paints(picture);
    painted = paints.withFringes();
  }

  boolean hasPaint() {
    return !paints.isEmpty();
  }

  boolean isMostlyWhite() {
    Mask bare = painted.inverse().where(picture::opaque);
    return bare.where(i -> picture.grey(i) > WHITE).count() > MOSTLY * bare.count();
  }

  /** Whether the uncoloured part is white, apart from some thin dark strokes. */
  boolean isInkOnWhite() {
    Mask bare = painted.inverse();
    Mask dark = bare.where(i -> picture.grey(i) < WHITE);
    return dark.where(i -> picture.grey(i) < BLACK).share() > NOTABLE / 2
        && dark.count() < (1 - WHITE) * bare.count()
        && dark.opened(2 * PEN_RADIUS * picture.longerSide()).count() < dark.count() / 4;
  }

  /** The uncoloured part, if it is only black pen strokes on a transparent layer. */
  Mask inkOnNothing() {
    Mask bare = painted.inverse().where(picture::opaque);
    boolean pen =
        bare.where(i -> picture.grey(i) < BLACK).count() > WHITE * bare.count()
            && bare.opened(PEN_RADIUS * picture.longerSide()).count() < bare.count() / 2
            && picture.where(picture::opaque).share() < WHITE;
    return pen ? bare : bare.blank();
  }

  /** Whether much paint means nothing over heights, or on paper. */
  boolean leavesOut(Sketch.Kind kind) {
    double brown = kind == Sketch.Kind.DRAWING ? 0 : paints.of(Paint.BROWN).share();
    return brown + paints.of(Paint.OTHER).share() >= NOTABLE;
  }

  Marks asHeights() {
    return new Marks(Sketch.Kind.HEIGHTS, picture.greys(painted::has))
        .put(Meaning.ROAD, paints.of(Paint.RED))
        .put(Meaning.TOWN, paints.of(Paint.YELLOW))
        .put(Meaning.FOREST, paints.of(Paint.GREEN))
        .addBlue(paints.of(Paint.BLUE));
  }

  Marks asDrawing() {
    int side = picture.longerSide();
    Mask paint = paints.all().grown(1);
    Mask dark =
        picture.where(
            i ->
                picture.opaque(i)
                    && picture.grey(i) < INK
                    && (!painted.has(i)
                        || (!paint.has(i)
                            && picture.brightest(i) < BLACK
                            && picture.chroma(i) < Paint.FAINT)));
    boolean wax = Hatching.isGrainy(paints.all(), picture.where(i -> picture.grey(i) > INK));
    double grain = wax ? 1.5 * Paints.fringe(side) : 0;
    return new Colouring(
            paints.of(Paint.BLUE).closed(grain),
            paints.of(Paint.RED).closed(grain),
            paints.of(Paint.YELLOW).closed(grain),
            paints.of(Paint.GREEN).closed(grain),
            paints.of(Paint.BROWN).closed(grain),
            dark.closed(grain).keep(patch -> patch.length >= 2 * Paints.speck(side)))
        .understood();
  }
}
