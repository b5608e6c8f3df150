package org.mapremix.generator.surface;

import java.util.List;
import java.util.Optional;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.cover.Surface;
import org.mapremix.generator.evaluation.SlicedWasserstein;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.texture.Labels;
import org.mapremix.generator.texture.Painter;
import org.mapremix.generator.texture.Photo;
import org.mapremix.generator.texture.Roughness;
import org.mapremix.generator.texture.Tone;

/**
 * How far textures are from a region's imagery at one size of pixel, by {@link SlicedWasserstein}.
 * All are painted from the imagery's {@link Labels} and the broad colours for its tone, and see
 * nothing else of it.
 *
 * @param cell metres a pixel
 * @param byRule the distance of the texture whose grain is noise
 * @param learned that of the texture with pix2pix's pattern, painted as a map is
 * @param gradedByRule the first, when the labels also tell the grade of {@link Roughness}
 * @param gradedLearned the second, with those grades in place of a map's {@link Patches}
 */
@Internal
public record TextureScore(
    double cell, double byRule, double learned, double gradedByRule, double gradedLearned) {
  /** Pixels on the shorter side of the smallest picture that is scored. */
  private static final int LEAST_SIDE = 96;

  /** The mean size of the rule's noise, which lies within ±0.5. */
  private static final double MEAN_NOISE = 0.25;

  /** From the imagery's own pixels up. Empty if the imagery is too coarse or too small. */
  public static List<TextureScore> of(Painter painter, GeoMap region) {
    Optional<Tone> tone = Photo.isFine(region) ? Tone.of(region) : Optional.empty();
    if (tone.isEmpty()) {
      return List.of();
    }
    Dice dice = Dice.of(0);
    List<Raster> broad = painter.paint(region, tone.get(), dice);
    boolean arid = tone.get().low().get(0) > tone.get().low().get(1);
    TextureStage stage = new TextureStage(painter, arid ? Climate.ARID : Climate.TEMPERATE, dice);
    return Photo.of(region).stream()
        .filter(photo -> Math.min(photo.width(), photo.height()) >= LEAST_SIDE)
        .map(photo -> of(photo, broad, stage))
        .filter(score -> Double.isFinite(score.learned))
        .toList();
  }

  private static TextureScore of(Photo photo, List<Raster> broad, TextureStage stage) {
    ByteRaster labels = photo.labels();
    int width = photo.width();
    int height = photo.height();
    LandCover cover =
        new LandCover(
            ByteRaster.of(width, height, (x, y) -> Labels.cover(labels.get(x, y)).code()),
            ByteRaster.of(
                width, height, (x, y) -> Math.max(0, labels.get(x, y) - Labels.FIRST_CROP)));
    Colours flat = Surface.flat(cover, broad, stage.climate());
    SlicedWasserstein real =
        new SlicedWasserstein(
            photo.colours(), pixel -> labels.values()[pixel] != Cover.NONE.code());
    Grid grid = Grid.invented(width, height, photo.cell());
    Raster grades = photo.roughness().map(Roughness::graded);
    Raster.Cells strength =
        (x, y) ->
            grades.get(x, y) / (MEAN_NOISE * Math.max(1, Roughness.brightness(flat.get(x, y))));
    return new TextureScore(
        photo.cell(),
        real.to(Surface.grained(cover, flat, stage.climate(), stage.dice())),
        real.to(stage.patterned(grid, photo.ground(), cover, flat, Optional.empty())),
        real.to(Surface.grained(flat, strength, stage.dice())),
        real.to(stage.patterned(grid, photo.ground(), cover, flat, Optional.of(grades))));
  }
}
