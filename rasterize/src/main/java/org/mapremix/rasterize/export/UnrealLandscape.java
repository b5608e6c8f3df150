package org.mapremix.rasterize.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.rasterize.export.scene.BareGround;
import org.mapremix.rasterize.export.scene.Frame;

/**
 * A 16-bit heightmap of one of the sizes that Unreal recommends, with a weight map for each cover.
 */
final class UnrealLandscape {
  private static final List<Integer> SIDES = List.of(505, 1009, 2017, 4033, 8129);

  /** Each size is just short of a power of two, and a map of that power is not worth doubling. */
  private static final double ENOUGH = 0.98;

  /** Quads on a side of a section. Only the largest landscape has the large ones. */
  private static final int SECTION = 63;

  private static final int LARGE_SECTION = 127;

  private static final double CENTIMETRES = 100;

  /** At a Z scale of 1 the levels span this many centimetres, with the actor in the middle. */
  private static final double Z_SPAN = 512;

  private UnrealLandscape() {}

  static void write(GeoMap map, Path folder, Note note) throws IOException {
    Grid grid = map.grid();
    int side =
        SIDES.stream()
            .filter(samples -> samples >= ENOUGH * Math.max(grid.width(), grid.height()))
            .findFirst()
            .orElse(SIDES.get(SIDES.size() - 1));
    Lattice lattice = Lattice.spanning(grid, side, side);
    HeightRange range = HeightRange.of(map.height());
    Raster heights = lattice.sample(map.height());
    Png.write(
        lattice,
        BufferedImage.TYPE_USHORT_GRAY,
        (x, y, band) -> range.level(heights.get(x, y)),
        folder.resolve("height.png"));
    int quads = (side - 1) % (2 * SECTION) == 0 ? SECTION : LARGE_SECTION;
    double cell = CENTIMETRES * grid.cell();
    note.say(lattice.describe(grid))
        .say("In Unreal's Landscape mode, choose Manage > New > Import from File.")
        .field("Heightmap File", "height.png")
        .field("Heightmap Resolution", side, side)
        .field("Section Size", quads)
        .field("Sections Per Component", 2, 2)
        .field("Number of Components", (side - 1) / (2 * quads), (side - 1) / (2 * quads))
        .field("Flip Y Axis", "off")
        .field("Location X, Y, Z", 0, 0, CENTIMETRES * (range.low() + range.high()) / 2)
        .field(
            "Scale X, Y, Z",
            cell * lattice.across().step(),
            cell * lattice.down().step(),
            CENTIMETRES * range.metres() / Z_SPAN)
        .say("East is +X and north is -Y. The origin is the map's middle at sea level.")
        .say("Give each weight-blended layer of the material its file. The weights add up to 255.");
    Surface surface = new Surface(map);
    for (Cover kind : surface.classes()) {
      String name = "weight-" + Surface.name(kind) + ".png";
      Png.write(
          lattice,
          BufferedImage.TYPE_BYTE_GRAY,
          (x, y, band) -> surface.weight(kind.code(), lattice, x, y),
          folder.resolve(name));
      note.field(Surface.name(kind), name);
    }
    surface.writePictures(lattice, folder, "");
    Images.writePng(lattice.sample(BareGround.of(map)).image(), folder.resolve("ground.png"));
    surface.describe(note);
    Coordinate middle = new Coordinate(grid.widthMetres() / 2, grid.heightMetres() / 2);
    Level.write(
        map,
        new Frame(Frame.Axes.SOUTH_UP, middle, CENTIMETRES),
        Map.of("resolution", side),
        folder,
        note);
    Level.copyScript("import_level.py", folder);
    note.say(
        "Once the landscape stands, choose Tools > Execute Python Script and pick import_level.py."
            + " It needs the plugins Python Editor Script and Procedural Mesh Component.");
  }
}
