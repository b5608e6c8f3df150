package org.mapremix.generator.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Quantiles;

/**
 * A real region prepared for learning one field. Only mapped land counts, and its eastern fifth is
 * held out. Each list has an entry per level.
 *
 * @param shares the real layer
 */
record FieldRegion(
    List<FieldLevel> pyramid, List<Raster> shares, List<int[]> training, List<int[]> heldOut) {

  /** The share of the mapped land, from the west, that is learned from. */
  private static final double TRAINING_SHARE = 0.8;

  /** A cell counts only if more than this share of it is mapped land. */
  private static final double LEAST_USABLE = 0.6;

  static FieldRegion of(Field field, GeoMap region) {
    List<FieldLevel> pyramid =
        FieldLevel.pyramid(field, Ground.of(region), region.features().roads());
    Raster usable = usable(region);
    double split = split(usable);
    FieldRegion prepared =
        new FieldRegion(pyramid, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (FieldLevel level : pyramid) {
      int width = level.width();
      float[] share = Resampling.resize(usable, width, level.height()).values();
      int[] cells = IntStream.range(0, share.length).filter(i -> share[i] > LEAST_USABLE).toArray();
      prepared.shares.add(realShare(field, region, width, level.height()));
      prepared.training.add(
          Arrays.stream(cells).filter(i -> i % width + 1 <= split * width).toArray());
      prepared.heldOut.add(Arrays.stream(cells).filter(i -> i % width >= split * width).toArray());
    }
    return prepared;
  }

  /** 1 on mapped land. */
  static Raster usable(GeoMap region) {
    Raster land = region.water().where(kind -> kind != Water.SEA);
    return region
        .mapped()
        .map(mapped -> mapped.where(flag -> flag != 0).combine(land, Math::min))
        .orElse(land);
  }

  /** Where the held-out part begins, as a share of the width. */
  private static double split(Raster usable) {
    int[] cells =
        IntStream.range(0, usable.values().length).filter(i -> usable.values()[i] > 0).toArray();
    return cells.length == 0
        ? 1
        : Quantiles.of(Arrays.stream(cells).mapToDouble(i -> i % usable.width()), TRAINING_SHARE)
            / usable.width();
  }

  private static Raster realShare(Field field, GeoMap region, int width, int height) {
    Features features = region.features();
    return switch (field) {
      case RIVERS ->
          FieldLevel.share(
              features.rivers().stream().map(River::line).toList(), region.grid(), width, height);
      case ROADS ->
          FieldLevel.share(
              features.roads().stream().map(Road::line).toList(), region.grid(), width, height);
      case FOREST, FARMLAND, MEADOW, SCRUB, ROCK ->
          Resampling.resize(
              region.cover().orElseThrow().where(code -> code == field.cover().code()),
              width,
              height);
      case SETTLEMENTS, BUILDINGS -> {
        ByteRaster covered = region.coverage().buildings();
        yield Resampling.resize(
            Raster.of(covered.width(), covered.height(), (x, y) -> covered.get(x, y) / 255.0),
            width,
            height);
      }
    };
  }
}
