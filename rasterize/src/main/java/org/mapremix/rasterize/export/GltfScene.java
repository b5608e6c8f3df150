package org.mapremix.rasterize.export;

import java.io.IOException;
import java.nio.file.Path;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.rasterize.preview.GroundColours;

/** The whole map as one 3D scene: textured terrain, water, roads and extruded buildings. */
final class GltfScene {
  /** On a side of the terrain: two million triangles, which any viewer can still turn. */
  static final int MOST_VERTICES = 1025;

  /** The largest texture that every graphics card takes. */
  private static final int MOST_PIXELS = 4096;

  private static final int SEA = 0x3d7ca8;
  private static final int FRESH_WATER = 0x4b8db8;
  private static final int ASPHALT = 0x5c5a58;
  private static final int PLASTER = 0xe9e2d3;
  private static final int TILES = 0xa8553f;
  private static final double GLOSSY = 0.35;
  private static final double MATT = 0.9;

  private GltfScene() {}

  static void write(GeoMap map, Path folder, Note note, int mostVertices) throws IOException {
    Grid grid = map.grid();
    Terrain terrain = new Terrain(map, mostVertices);
    Scenery scenery = new Scenery(map, terrain);
    Mesh walls = new Mesh();
    Mesh roofs = new Mesh();
    scenery.buildings(walls, roofs);

    Glb scene = new Glb(map.info().attribution());
    scene.add(
        "terrain", terrain.mesh(), terrain.textureCoordinates(), Images.png(texture(map).image()));
    scene.add("sea", scenery.sea(), SEA, GLOSSY);
    scene.add("lakes", scenery.lakes(), FRESH_WATER, GLOSSY);
    scene.add("rivers", scenery.rivers(), FRESH_WATER, GLOSSY);
    scene.add("roads", scenery.roads(), ASPHALT, MATT);
    scene.add("buildings", walls, PLASTER, MATT);
    scene.add("roofs", roofs, TILES, MATT);
    scene.write(folder.resolve("map.glb"));

    note.say(terrain.lattice().describe(grid))
        .say(
            "map.glb needs no settings. A unit is a metre, +Y is up, east is +X and north is -Z."
                + " The origin is the map's middle at sea level.")
        .field("Size X, Z", grid.widthMetres(), grid.heightMetres())
        .say(
            "Its nodes are terrain, sea, lakes, rivers, roads, buildings and roofs, where the map has"
                + " them. Raise the camera's far clipping distance to see it whole.");
  }

  private static Colours texture(GeoMap map) {
    Colours colours = GroundColours.of(map);
    int width = Math.min(MOST_PIXELS, colours.width());
    int height = Math.min(MOST_PIXELS, colours.height());
    return width == colours.width() && height == colours.height()
        ? colours
        : Colours.of(
            colours.bands().stream().map(band -> Resampling.resize(band, width, height)).toList());
  }
}
