package org.mapremix.rasterize.export.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.map.Coverage;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.Coverages;
import org.mapremix.rasterize.preview.GroundColours;

/**
 * The ground's colour without what a scene builds on it. A map's texture shows roofs, roads and
 * water, which would spill out from under their meshes; those cells take the colours round them.
 */
@Internal
public final class BareGround {
  /** Rings of cells by which the land's colour reaches in under standing water. */
  private static final int SHORE = 2;

  private static final double WHITEST = 0.72;
  private static final double GAMMA = 1.3;

  private BareGround() {}

  /** A pixel for each cell. The imagery of a coarse region is left as it was taken. */
  public static Colours of(GeoMap map) {
    Colours colours = GroundColours.of(map);
    if (map.mapped().isPresent() && map.texture().isPresent() && !map.grid().isGameScale()) {
      return colours;
    }
    if (map.texture().isEmpty()) {
      Arrays.setAll(colours.values(), i -> deepened(colours.values()[i]));
    }
    Features wet =
        new Features(
            map.features().rivers().stream().filter(river -> !river.dry()).toList(),
            List.of(),
            List.of(),
            List.of());
    ByteRaster rivers = Coverages.of(map.grid(), wet).rivers();
    Coverage covered = map.coverage();
    BitSet hidden = new BitSet();
    BitSet water = new BitSet();
    for (int i = 0; i < map.grid().cells(); i++) {
      int built = covered.roads().values()[i] | covered.buildings().values()[i];
      hidden.set(i, map.texture().isPresent() && (built | rivers.values()[i]) != 0);
      water.set(i, map.water().values()[i] != Water.LAND);
    }
    BitSet unknown = (BitSet) water.clone();
    unknown.or(hidden);
    hidden.andNot(water);
    spread(colours, unknown, hidden, Integer.MAX_VALUE);
    spread(colours, unknown, water, SHORE);
    return colours;
  }

  /** A shaded map's tints are as pale as paper, and would glare in sunlight. */
  private static int deepened(int tint) {
    double[] parts = new double[3];
    Arrays.setAll(parts, part -> 255 * WHITEST * Math.pow(Colours.part(tint, part) / 255.0, GAMMA));
    return Colours.pack(parts[0], parts[1], parts[2]);
  }

  /** Fills the wanted cells from the outside in, each with the mean of its known neighbours. */
  private static void spread(Colours colours, BitSet unknown, BitSet wanted, int rings) {
    int[] open = wanted.stream().toArray();
    for (int ring = 0; ring < rings; ring++) {
      int[] filled = IntStream.of(open).filter(cell -> fill(colours, unknown, cell)).toArray();
      if (filled.length == 0) {
        return;
      }
      IntStream.of(filled).forEach(unknown::clear);
      open = IntStream.of(open).filter(unknown::get).toArray();
    }
  }

  private static boolean fill(Colours colours, BitSet unknown, int cell) {
    int width = colours.width();
    double red = 0;
    double green = 0;
    double blue = 0;
    int count = 0;
    for (int i = 0; i < 9; i++) {
      int x = cell % width + i % 3 - 1;
      int y = cell / width + i / 3 - 1;
      if (x >= 0 && y >= 0 && x < width && y < colours.height() && !unknown.get(y * width + x)) {
        red += Colours.part(colours.get(x, y), 0);
        green += Colours.part(colours.get(x, y), 1);
        blue += Colours.part(colours.get(x, y), 2);
        count++;
      }
    }
    if (count > 0) {
      colours.values()[cell] = Colours.pack(red / count, green / count, blue / count);
    }
    return count > 0;
  }
}
