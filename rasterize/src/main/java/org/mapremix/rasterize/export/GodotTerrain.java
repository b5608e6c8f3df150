package org.mapremix.rasterize.export;

import java.io.IOException;
import java.nio.file.Path;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;

/** Raw heights and a colour map for the Terrain3D add-on, which takes any size. */
final class GodotTerrain {
  private GodotTerrain() {}

  static void write(GeoMap map, Path folder, Note note) throws IOException {
    Grid grid = map.grid();
    Lattice lattice = Lattice.cells(grid);
    HeightRange range = HeightRange.of(map.height());
    range.writeRaw(map.height(), /* southFirst= */ false, folder.resolve("height.r16"));
    note.say(lattice.describe(grid))
        .say("In Godot, open addons/terrain_3d/tools/importer.tscn and select the Importer.")
        .field("Height File Name", "height.r16")
        .field("Color File Name", "texture.png")
        .field("R16 Range", range.low(), range.high())
        .field("R16 Size", grid.width(), grid.height())
        .field("Import Scale", 1)
        .field("Height Offset", 0)
        .say("Set this on the importer and on the Terrain3D node that uses the data.")
        .field("Vertex Spacing", grid.cell())
        .say("East is +X, north is -Z, a unit is a metre. Terrain3D pads its last regions itself.");
    Surface surface = new Surface(map);
    surface.writePictures(lattice, folder, "");
    surface.describe(note);
  }
}
