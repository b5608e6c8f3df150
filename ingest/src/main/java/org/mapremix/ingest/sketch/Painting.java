package org.mapremix.ingest.sketch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.sketch.Sketch;

/** Understands one picture: as heights with paint over them, or as a drawing on paper. */
final class Painting {
  private static final double WHITE = 0.9;

  /** The share of the uncoloured part that is white in a drawing. */
  private static final double MOSTLY = 0.7;

  /** Anything darker than this share of the paper's white is a stroke. */
  private static final double INK = 0.7;

  /** Areas continue under strokes up to this share of the longer side wide. */
  private static final double WIDEST_STROKE = 0.025;

  /** Less meaningless paint than this share of the picture is only where two colours blend. */
  private static final double NOTABLE = 0.002;

  private final Picture picture;
  private final Paints paints;
  private final Mask painted;

  private Painting(Picture picture) {
    this.picture = picture;
    paints = new Paints(picture);
    painted = paints.withFringes();
  }

  static Reading read(Path file, Picture picture, Optional<Sketch.Kind> readAs) {
    if (readAs.isPresent()) {
      boolean drawing = readAs.get() == Sketch.Kind.DRAWING;
      return new Painting(drawing ? new Paper(picture).whitened() : picture).as(file, readAs.get());
    }
    Paper paper = new Paper(picture);
    if (paper.isPhotographed()) {
      Painting sheet = new Painting(paper.whitened());
      if (sheet.paints.isEmpty()) {
        return heightmap(picture);
      }
      if (sheet.isMostlyWhite()) {
        return sheet.as(file, Sketch.Kind.DRAWING);
      }
    }
    Painting painting = new Painting(picture);
    boolean drawing = !painting.paints.isEmpty() && painting.isMostlyWhite();
    return painting.as(file, drawing ? Sketch.Kind.DRAWING : Sketch.Kind.HEIGHTS);
  }

  private static Reading heightmap(Picture picture) {
    ByteRaster none = ByteRaster.zeros(picture.width(), picture.height());
    Sketch sketch =
        new Sketch(
            Sketch.Kind.HEIGHTS,
            picture.greys(i -> false),
            none,
            none,
            List.of(),
            List.of(),
            none,
            none);
    boolean light = picture.greys(i -> false).mean() > INK;
    return new Reading(
        sketch, "a heightmap", light ? "If it is a drawing on paper, use --read-as drawing." : "");
  }

  private boolean isMostlyWhite() {
    Mask bare = painted.inverse().where(picture::opaque);
    return bare.where(i -> picture.grey(i) > WHITE).count() > MOSTLY * bare.count();
  }

  private Reading as(Path file, Sketch.Kind kind) {
    boolean drawing = kind == Sketch.Kind.DRAWING;
    if (!drawing && paints.isEmpty()) {
      return heightmap(picture);
    }
    Mask ridges = drawing ? ink() : Mask.empty(picture.width(), picture.height());
    Mask red = paints.of(Paint.RED);
    Mask yellow = paints.of(Paint.YELLOW);
    Mask green = paints.of(Paint.GREEN);
    double span = WIDEST_STROKE * picture.longerSide();
    Mask overBlue = withFringe(red);
    Blues blues = Blues.of(paints.of(Paint.BLUE), overBlue, span);
    Mask strokes = overBlue.or(withFringe(blues.strokes()));
    Mask areas = withFringe(yellow.or(green).or(ridges));
    ForkJoinTask<List<LineString>> roads =
        ForkJoinTask.adapt(
                () ->
                    Strokes.painted(
                        file,
                        red,
                        withFringe(blues.strokes()).or(areas),
                        Mask.empty(red.width(), red.height())))
            .fork();
    Sketch sketch =
        new Sketch(
            kind,
            picture.greys(i -> drawing || painted.has(i)),
            ridges.toRaster(),
            Blues.seaAndLakes(blues.water()),
            Strokes.painted(file, blues.strokes(), overBlue.or(areas), blues.water()),
            roads.join(),
            yellow.continuedUnder(strokes, span).minus(blues.water()).toRaster(),
            green.continuedUnder(strokes, span).minus(blues.water()).toRaster());
    return new Reading(
        sketch,
        drawing ? "a drawing on paper" : "painted heights",
        paints.of(Paint.OTHER).count() < NOTABLE * picture.width() * picture.height()
            ? ""
            : "Purple and brown paint mean nothing and were left out.");
  }

  private Mask withFringe(Mask mask) {
    return mask.grown(paints.fringe());
  }

  private Mask ink() {
    double speck = 4 * Paints.speck(picture.longerSide());
    return picture
        .where(i -> picture.opaque(i) && !painted.has(i) && picture.grey(i) < INK)
        .keep(patch -> patch.length >= speck);
  }
}
