package org.mapremix.rasterize.export;

import java.io.IOException;
import java.nio.file.Path;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.export.scene.Scene;

/** The whole map as one 3D scene. */
final class GltfScene {
  private GltfScene() {}

  static void write(GeoMap map, Path folder, Note note, Progress progress) throws IOException {
    Grid grid = map.grid();
    double error = Scene.write(map, folder.resolve("map.glb"), progress);
    note.say(
            "map.glb needs no settings. A unit is a metre, +Y is up, east is +X and north is -Z."
                + " The origin is the map's middle at sea level. Raise the camera's far clipping"
                + " distance to see it whole.")
        .field("Size X, Z", grid.widthMetres(), grid.heightMetres())
        .field("Chunk size", Scene.CHUNK * grid.cell())
        .field("Greatest height error", Math.ceil(100 * error - 1e-6) / 100)
        .say(
            "Its groups are terrain, roads, railways, bridges, sea, lakes, rivers, buildings and roofs, where"
                + " the map has them. Roads and lakes are set into the terrain, which has holes"
                + " there, and so are the rivers of a coarse map: give them collision too.");
    if (!map.features().places().isEmpty()) {
      note.say("The group places has an empty node for each name, with its kind in the extras.");
    }
    if (!map.features().trees().isEmpty()) {
      note.say(
          "An importer that has EXT_mesh_gpu_instancing shows the group trees; delete plain-trees"
              + " there, which it shrinks to nothing. Any other shows plain-trees instead, and one"
              + " tree for each node of trees.");
    }
  }
}
