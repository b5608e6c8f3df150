package org.mapremix.rasterize.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.rasterize.Coverages;
import org.mapremix.rasterize.preview.GroundColours;

/** What lies on the ground, as the weights and masks that an engine paints its terrain with. */
final class Surface {
  private static final int FULL = 255;

  private final GeoMap map;
  private final ByteRaster cover;
  private final Map<String, ByteRaster> masks = new LinkedHashMap<>();

  Surface(GeoMap map) {
    this.map = map;
    cover =
        ByteRaster.of(
            map.grid().width(),
            map.grid().height(),
            (x, y) ->
                map.water().get(x, y) != Water.LAND
                    ? Cover.WATER.code()
                    : map.cover().isPresent()
                        ? Cover.of(map.cover().get().get(x, y)).code()
                        : Cover.NONE.code());
    List<Road> inTheOpen = map.features().roads().stream().filter(road -> !road.tunnel()).toList();
    Features roads = new Features(List.of(), inTheOpen, List.of(), List.of());
    masks.put("roads", Coverages.of(map.grid(), roads).roads());
    masks.put("rivers", map.coverage().rivers());
    masks.put("buildings", map.coverage().buildings());
  }

  static String name(Cover kind) {
    return kind == Cover.NONE ? "ground" : kind.name().toLowerCase(Locale.ROOT);
  }

  /** The classes that some cell has. */
  List<Cover> classes() {
    return Arrays.stream(Cover.values())
        .filter(kind -> cover.count(code -> code == kind.code()) > 0)
        .toList();
  }

  /** Bilinear, and rounded so that the weights of all classes add up to exactly 255. */
  int weight(int code, Lattice lattice, int x, int y) {
    double column = lattice.across().at(x) - 0.5;
    double row = lattice.down().at(y) - 0.5;
    int left = (int) Math.floor(column);
    int top = (int) Math.floor(row);
    int lower = (int) (FULL * (row - top) + 0.5);
    return share(code, left, top, column - left, FULL - lower)
        + share(code, left, top + 1, column - left, lower);
  }

  /** Writes the ground's colour and a grey mask for roads, rivers and buildings. */
  void writePictures(Lattice pixels, Path folder, String suffix) throws IOException {
    Images.writePng(
        pixels.sample(GroundColours.of(map)).image(), folder.resolve("texture" + suffix + ".png"));
    for (Map.Entry<String, ByteRaster> mask : masks.entrySet()) {
      Raster shares = pixels.sample(Raster.of(cover.width(), cover.height(), mask.getValue()::get));
      Png.write(
          pixels,
          BufferedImage.TYPE_BYTE_GRAY,
          (x, y, band) -> Math.round(shares.get(x, y)),
          folder.resolve("mask-" + mask.getKey() + suffix + ".png"));
    }
  }

  /** Says what {@link #writePictures} writes, and what each engine's ground.png is. */
  void describe(Note note) {
    note.say("These pictures cover the terrain exactly, with north at the top.")
        .field("texture", "the ground's colour")
        .field("ground", "the same without roofs, roads and rivers, to lie under their meshes")
        .field("mask-roads, mask-rivers, mask-buildings", "the share of a pixel that each covers");
    if (map.cover().isEmpty()) {
      note.say("The map has no land cover, so all its land counts as ground.");
    }
    if (map.water().count(kind -> kind == Water.SEA) > 0) {
      note.say("The terrain includes the sea bed. Add a water plane at height 0 for the sea.");
    }
  }

  private int share(int code, int left, int row, double toEast, int whole) {
    int east = (int) (whole * toEast + 0.5);
    return (cover.clamped(left, row) == code ? whole - east : 0)
        + (cover.clamped(left + 1, row) == code ? east : 0);
  }
}
