package org.mapremix.rasterize.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.BareGround;
import org.mapremix.rasterize.export.scene.Frame;

/** Raw heights and a colour map for the Terrain3D add-on, with a sample for each cell. */
final class GodotTerrain {
  /** Terrain3D's world is 32 regions wide, with the origin in its middle. */
  private static final int REGIONS_FROM_ORIGIN = 16;

  private static final int REGION_SIZE = 256;

  /** Terrain3D holds its vertex spacing within these. */
  private static final double LEAST_SPACING = 0.25;

  private static final double MOST_SPACING = 100;

  /** Terrain3D reads the colour map's alpha as a change of roughness; this one is none. */
  private static final int NEUTRAL_ALPHA = 128;

  /** What Godot 4 calls things, and what Godot 3 does. */
  private static final Map<String, String> GODOT_3 =
      Map.ofEntries(
          Map.entry("@tool", "tool"),
          Map.entry("Node3D", "Spatial"),
          Map.entry("MeshInstance3D", "MeshInstance"),
          Map.entry("Path3D", "Path"),
          Map.entry("Transform3D", "Transform"),
          Map.entry("StandardMaterial3D", "SpatialMaterial"),
          Map.entry(".set_color(", ".add_color("),
          Map.entry(".set_uv(", ".add_uv("),
          Map.entry(".set_normal(", ".add_normal("),
          Map.entry("ClassDB.instantiate", "ClassDB.instance"),
          Map.entry("JSON.parse_string", "parse_json"),
          Map.entry("get_length()", "get_len()"),
          Map.entry(
              "= FileAccess.open(path, FileAccess.READ)",
              "= File.new()\n\tfile.open(path, File.READ)"),
          Map.entry(
              "= ImageTexture.create_from_image(image)",
              "= ImageTexture.new()\n\ttexture.create_from_image(image)"));

  private GodotTerrain() {}

  static void write(GeoMap map, Path folder, Note note) throws IOException {
    Grid grid = map.grid();
    Lattice lattice = Lattice.cells(grid);
    HeightRange range = HeightRange.of(map.height());
    range.writeRaw(map.height(), /* southFirst= */ false, folder.resolve("height.r16"));
    double spacing = Math.max(LEAST_SPACING, Math.min(MOST_SPACING, grid.cell()));
    double scale = spacing / grid.cell();
    int west = firstSample(grid.width());
    int north = firstSample(grid.height());
    note.say(lattice.describe(grid))
        .say(
            "To build the level in Godot 4, copy this folder into the project, attach"
                + " import_level.gd to a Node3D, and open the scene again. It uses the Terrain3D"
                + " add-on if the project has that, and else makes a plain mesh. For Godot 3, attach"
                + " import_level_godot3.gd to a Spatial. Delete the script that you do not need.")
        .say(
            "Or, for the terrain alone, open addons/terrain_3d/tools/importer.tscn and select the"
                + " Importer. Leave its vertex spacing at 1.")
        .field("Region Size", REGION_SIZE)
        .field("Height File Name", "height.r16")
        .field("Color File Name", "ground.png")
        .field("Import Position", west, north)
        .field("R16 Range", range.low(), range.high())
        .field("R16 Size", grid.width(), grid.height())
        .field("Import Scale", scale)
        .field("Height Offset", 0)
        .say("Set this on the Terrain3D node that uses the data.")
        .field("Vertex Spacing", spacing)
        .say("East is +X and north is -Z. Terrain3D pads its last regions itself.")
        .field("Metres in a unit", 1 / scale);
    if (scale != 1) {
      note.say("Terrain3D takes no spacing outside 0.25 to 100, so the whole level is to scale.");
    }
    Surface surface = new Surface(map);
    surface.writePictures(lattice, folder, "");
    Colours bare = BareGround.of(map);
    Png.write(
        lattice,
        BufferedImage.TYPE_4BYTE_ABGR,
        (x, y, band) -> band < 3 ? Colours.part(bare.get(x, y), band) : NEUTRAL_ALPHA,
        folder.resolve("ground.png"));
    surface.describe(note);
    note.say(
        "Terrain3D reads a colour map's alpha as roughness. That of ground.png is one half, which"
            + " changes nothing; texture.png has none, and makes the ground as rough as can be.");
    Coordinate origin = new Coordinate((0.5 - west) * grid.cell(), (0.5 - north) * grid.cell());
    Level.write(
        map,
        new Frame(Frame.Axes.UP_SOUTH, origin, scale),
        Map.of(
            "samples", List.of(grid.width(), grid.height()),
            "range", List.of(scale * range.low(), scale * range.high()),
            "position", List.of(spacing * west, 0, spacing * north),
            "spacing", spacing,
            "regionSize", REGION_SIZE),
        folder,
        note);
    writeScripts(folder);
  }

  /** At the origin if the map fits from there, and else at the edge of Terrain3D's world. */
  private static int firstSample(int samples) {
    int reach = REGIONS_FROM_ORIGIN * REGION_SIZE;
    return samples <= reach ? 0 : -reach;
  }

  private static void writeScripts(Path folder) throws IOException {
    Level.copyScript("import_level.gd", folder);
    String script = Level.script("import_level.gd");
    for (Map.Entry<String, String> name : GODOT_3.entrySet()) {
      script = script.replace(name.getKey(), name.getValue());
    }
    Files.writeString(folder.resolve("import_level_godot3.gd"), script);
  }
}
