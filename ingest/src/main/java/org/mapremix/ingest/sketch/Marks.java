package org.mapremix.ingest.sketch;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Meaning;
import org.mapremix.core.sketch.Sketch;

/** What each pixel of a picture stands for. Every reading ends here, and this makes the sketch. */
final class Marks {
  /** Areas continue under strokes up to this share of the longer side wide. */
  private static final double WIDEST_STROKE = 0.025;

  private final Sketch.Kind kind;
  private final Raster heights;
  private final Map<Meaning, Mask> masks = new EnumMap<>(Meaning.class);

  /** {@code heights} are as in a {@link Sketch} of that kind. */
  Marks(Sketch.Kind kind, Raster heights) {
    this.kind = kind;
    this.heights = heights;
  }

  /** Bare paper of a mask's size. */
  static Marks paper(Mask like) {
    return new Marks(Sketch.Kind.DRAWING, Raster.filled(like.width(), like.height(), Float.NaN));
  }

  Raster heights() {
    return heights;
  }

  Mask of(Meaning meaning) {
    return masks.computeIfAbsent(meaning, unused -> Mask.empty(heights.width(), heights.height()));
  }

  Marks put(Meaning meaning, Mask mask) {
    masks.put(meaning, mask);
    return this;
  }

  Marks add(Meaning meaning, Mask mask) {
    return put(meaning, of(meaning).or(mask));
  }

  Marks remove(Meaning meaning, Mask mask) {
    return put(meaning, of(meaning).minus(mask));
  }

  /** Adds the broad parts of blue paint as water and the rest as rivers. Roads may lie over it. */
  Marks addBlue(Mask blue) {
    Blues blues = Blues.of(blue, withFringe(of(Meaning.ROAD)), span());
    return add(Meaning.WATER, blues.water()).add(Meaning.RIVER, blues.strokes());
  }

  /** Lets an area continue under something that hides it. */
  Marks continueUnder(Meaning meaning, Mask over) {
    return put(meaning, of(meaning).continuedUnder(over, span()));
  }

  Sketch sketch(Path file) {
    Mask water = of(Meaning.WATER);
    Mask road = of(Meaning.ROAD);
    Mask overRiver = withFringe(road);
    Mask overRoad = withFringe(of(Meaning.RIVER));
    Mask strokes = overRiver.or(overRoad);
    Mask areas =
        withFringe(
            of(Meaning.TOWN)
                .or(of(Meaning.FOREST))
                .or(of(Meaning.MOUNTAIN))
                .or(of(Meaning.NOTHING)));
    ForkJoinTask<List<LineString>> roads =
        ForkJoinTask.adapt(() -> Strokes.painted(file, road, overRoad.or(areas), road.blank()))
            .fork();
    return new Sketch(
        kind,
        heights,
        of(Meaning.MOUNTAIN).minus(water).toRaster(),
        Blues.seaAndLakes(water),
        Strokes.painted(file, of(Meaning.RIVER), overRiver.or(areas), water),
        roads.join(),
        of(Meaning.TOWN).continuedUnder(strokes, span()).minus(water).toRaster(),
        of(Meaning.FOREST).continuedUnder(strokes, span()).minus(water).toRaster());
  }

  private double span() {
    return WIDEST_STROKE * Math.max(heights.width(), heights.height());
  }

  private static Mask withFringe(Mask mask) {
    return mask.grown(Paints.fringe(mask.longerSide()));
  }
}
